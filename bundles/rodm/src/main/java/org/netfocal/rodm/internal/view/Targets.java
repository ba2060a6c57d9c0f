package org.netfocal.rodm.internal.view;

import java.util.List;
import java.util.stream.Stream;
import org.netfocal.api.command.Operands;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.formats.loader.ToValue;

/** Reads which class, object and field a command means. An ID goes before a name. */
final class Targets {
  private static final List<String> KEYWORDS =
      List.of("CLASS", "CLASSID", "OBJECT", "OBJECTID", "FIELD", "FIELDID");

  private final Operands operands;
  private final String suffix;

  /** The suffix ends each keyword, as in CLASS2. */
  Targets(Operands operands, String suffix) {
    this.operands = operands;
    this.suffix = suffix;
  }

  /** These keywords, and some more. */
  static String[] keywordsAnd(String... more) {
    return Stream.concat(KEYWORDS.stream(), Stream.of(more)).toArray(String[]::new);
  }

  boolean has(String keyword) {
    return operands.optional(keyword + suffix) != null || hasId(keyword);
  }

  boolean hasId(String keyword) {
    return operands.optional(keyword + "ID" + suffix) != null;
  }

  Entity entity() {
    if (hasId("OBJECT")) {
      return (ObjectId) ToValue.hex(DataType.OBJECT_ID, operands.required("OBJECTID" + suffix));
    }
    String object = operands.optional("OBJECT" + suffix);
    if (object == null) {
      return parent();
    }
    return Entity.ofObject(operands.required("CLASS" + suffix), object);
  }

  Entity parent() {
    return hasId("CLASS")
        ? new ClassId(operands.number("CLASSID" + suffix, 0))
        : Entity.ofClass(operands.required("CLASS" + suffix));
  }

  Field field() {
    return hasId("FIELD")
        ? new FieldId(operands.number("FIELDID" + suffix, 0))
        : Field.named(operands.required("FIELD" + suffix));
  }
}
