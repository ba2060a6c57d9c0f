package org.netfocal.formats.loader;

/**
 * Names a class or an object, and perhaps a field and a subfield of it. A part that is not named is
 * empty, and so an address of a class's field has an empty object.
 */
public record Address(String className, String object, String field, String subfield) {
  /** The null value of an ID or a link. */
  public static final Address NOWHERE = new Address("", "", "", "");

  /** The class whose objects are the installed methods. */
  public static final String METHODS = "EKG_Method";

  public static Address of(String className) {
    return new Address(className, "", "", "");
  }

  public static Address of(String className, String object, String field) {
    return new Address(className, object, field, "");
  }

  public Address withField(String name) {
    return new Address(className, object, name, "");
  }

  public Address withSubfield(String name) {
    return new Address(className, object, field, name);
  }

  /** For messages: the parts with periods between them, and no quotes. */
  @Override
  public String toString() {
    return className
        + (object.isEmpty() && field.isEmpty() ? "" : "." + object)
        + (field.isEmpty() ? "" : "." + field)
        + (subfield.isEmpty() ? "" : "." + subfield);
  }
}
