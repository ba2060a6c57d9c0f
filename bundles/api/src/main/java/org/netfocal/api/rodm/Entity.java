package org.netfocal.api.rodm;

/** A class or an object, by name or by ID. An ID is quicker, and is never given out twice. */
public sealed interface Entity permits Entity.ClassName, Entity.ObjectName, EntityId {
  /** The root of the class tree. */
  ClassName UNIVERSAL_CLASS = new ClassName("UniversalClass");

  static ClassName ofClass(String name) {
    return new ClassName(name);
  }

  static ObjectName ofObject(String className, String name) {
    return new ObjectName(className, name);
  }

  /** A class by its name. */
  record ClassName(String name) implements Entity {
    @Override
    public String toString() {
      return name;
    }
  }

  /** An object by its name, which is unique in its class. Either name may hold periods. */
  record ObjectName(String className, String name) implements Entity {
    @Override
    public String toString() {
      return className + "." + name;
    }
  }
}
