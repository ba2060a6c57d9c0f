package org.netfocal.api.status;

import org.jspecify.annotations.Nullable;

/**
 * Names a resource.
 *
 * @param className null to go by the display name
 * @param name the object's name in that class, or else its display name
 */
public record ResourceKey(@Nullable String className, String name) {
  @Override
  public String toString() {
    return className == null ? name : className + "." + name;
  }
}
