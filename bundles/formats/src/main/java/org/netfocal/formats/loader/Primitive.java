package org.netfocal.formats.loader;

/**
 * One step of a load.
 *
 * @param subject all that it acts on, such as the class and the new object of HAS_INSTANCE. An
 *     object-independent method is its object in {@link Address#METHODS}.
 * @param operand a value, the type of a new field, a parent, the other end of a link, or {@link
 *     Literal#NOTHING}
 */
public record Primitive(Verb verb, Address subject, Literal operand) {
  public Primitive(Verb verb, Address subject) {
    this(verb, subject, Literal.NOTHING);
  }

  public static Primitive parent(String child, String parent) {
    return new Primitive(
        Verb.HAS_PARENT,
        Address.of(child),
        new Literal.Reference(LoaderType.CLASSID, Address.of(parent)));
  }

  /** IS_LINKED_TO or IS_NOT_LINKED_TO. */
  public static Primitive link(Verb verb, Address one, Address other) {
    return new Primitive(verb, one, new Literal.Reference(LoaderType.OBJECTLINK, other));
  }

  /** The parent of HAS_PARENT, or the other end of a link. */
  public Address other() {
    return ((Literal.Reference) operand).address();
  }
}
