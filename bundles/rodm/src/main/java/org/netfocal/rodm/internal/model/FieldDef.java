package org.netfocal.rodm.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.FieldScope;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Value;

/**
 * A field as one class defines it.
 *
 * @param system which of RODM's own fields it is; null for a user's
 */
public record FieldDef(
    FieldName name,
    ClassNode owner,
    DataType type,
    FieldScope scope,
    Set<Subfield> subfields,
    @Nullable SystemField system) {
  private static final Map<DataType, Value> NULLS = new EnumMap<>(DataType.class);

  static {
    for (DataType type : DataType.values()) {
      NULLS.put(type, type.nullValue());
    }
  }

  public FieldDef {
    Set<Subfield> all = EnumSet.of(Subfield.VALUE);
    all.addAll(subfields);
    subfields = Collections.unmodifiableSet(all);
  }

  public boolean has(Subfield subfield) {
    return subfields.contains(subfield);
  }

  public boolean isPrivate() {
    return scope == FieldScope.PRIVATE;
  }

  /** Whether it is changed by link and unlink. */
  public boolean isLink() {
    return type.isLink() && !isComputed();
  }

  public boolean isComputed() {
    return system != null && system.access() == SystemField.Access.COMPUTED;
  }

  public boolean keepsHistory() {
    return has(Subfield.PREV_VAL) || has(Subfield.TIMESTAMP);
  }

  public FieldDef withSubfields(Set<Subfield> others) {
    return new FieldDef(name, owner, type, scope, others, system);
  }

  public DataType typeOf(Subfield subfield) {
    return switch (subfield) {
      case VALUE, PREV_VAL -> type;
      case QUERY, CHANGE -> DataType.METHOD_SPEC;
      case NOTIFY -> DataType.SUBSCRIPT_SPEC_LIST;
      case TIMESTAMP -> DataType.TIME_STAMP;
    };
  }

  public Value nullOf(Subfield subfield) {
    return requireNonNull(NULLS.get(typeOf(subfield)));
  }
}
