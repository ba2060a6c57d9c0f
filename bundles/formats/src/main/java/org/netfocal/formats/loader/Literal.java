package org.netfocal.formats.loader;

import java.util.List;

/** A typed value as a file has it. Names in it become IDs only when it is loaded. */
public sealed interface Literal {
  /** No parameters; also the operand of a primitive that takes none. */
  Literal NOTHING = new Items(LoaderType.SELFDEFINING, List.of());

  LoaderType type();

  /** A string or a name. */
  record Text(LoaderType type, String text) implements Literal {}

  /** Bytes, as an even number of hex digits in capitals. */
  record Hex(LoaderType type, String digits) implements Literal {}

  /** An INTEGER or a SMALLINT. */
  record Whole(LoaderType type, int number) implements Literal {}

  /** A finite number. */
  record Floating(double number) implements Literal {
    @Override
    public LoaderType type() {
      return LoaderType.FLOATING;
    }
  }

  /** A CLASSID, OBJECTID, FIELDID or OBJECTLINK, or one entry of a CLASSLINKLIST. */
  record Reference(LoaderType type, Address address) implements Literal {}

  /**
   * A list, or a value of several parts. A METHODSPEC holds a METHODNAME and a METHODPARAMETERLIST;
   * a RECIPIENTSPEC an APPLICATIONID, a SUBSCRIBEID and an ANONYMOUSVAR; a SUBSCRIPTSPEC a
   * METHODSPEC and a RECIPIENTSPEC.
   */
  record Items(LoaderType type, List<Literal> items) implements Literal {
    public Items {
      items = List.copyOf(items);
    }
  }

  /** A type alone, as in the definition of a field. */
  record Bare(LoaderType type) implements Literal {}
}
