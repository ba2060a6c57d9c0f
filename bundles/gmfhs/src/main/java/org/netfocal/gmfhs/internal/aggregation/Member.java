package org.netfocal.gmfhs.internal.aggregation;

import org.netfocal.gmfhs.internal.model.Trait;

/**
 * What aggregation last made of an object.
 *
 * @param name its display name; empty if it is no resource
 * @param below the sum of what its children offer
 * @param offered what it adds to the counts of each of its parents
 */
record Member(Trait trait, String name, int status, Counts below, Counts offered) {
  /** Any object that takes no part. */
  static final Member OUTSIDER = new Member(Trait.NEITHER, "", 0, Counts.NONE, Counts.NONE);

  boolean isResource() {
    return trait != Trait.NEITHER;
  }
}
