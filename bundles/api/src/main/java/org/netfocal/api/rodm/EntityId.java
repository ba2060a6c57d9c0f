package org.netfocal.api.rodm;

/** The ID of a class or an object. It survives a restart, but not a cold start. */
public sealed interface EntityId extends Entity, Value permits ClassId, ObjectId {
  /** The class itself, or the object's class. */
  ClassId classId();
}
