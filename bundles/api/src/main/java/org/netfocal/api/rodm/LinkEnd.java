package org.netfocal.api.rodm;

/**
 * A field of an object that is to be linked or unlinked.
 *
 * @param methodParameters the short-lived parameters for the methods at this end
 */
public record LinkEnd(Entity object, Field field, SelfDefining methodParameters) {
  public LinkEnd(Entity object, Field field) {
    this(object, field, SelfDefining.EMPTY);
  }
}
