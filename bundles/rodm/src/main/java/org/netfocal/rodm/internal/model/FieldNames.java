package org.netfocal.rodm.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldId;

/** Every name that a field has had. */
public final class FieldNames {
  private final Map<String, FieldName> byText = new HashMap<>();
  private final List<@Nullable FieldName> byId =
      new ArrayList<>(Collections.nCopies(SystemField.FIRST_USER_ID, null));

  public @Nullable FieldName find(Field field) {
    return field instanceof FieldId id
        ? numbered(id.value())
        : byText.get(((Field.Name) field).name());
  }

  public @Nullable FieldName numbered(int id) {
    return id > 0 && id < byId.size() ? byId.get(id) : null;
  }

  public FieldName of(SystemField field) {
    return requireNonNull(byId.get(field.id()));
  }

  public int nextId() {
    return byId.size();
  }

  void add(FieldName name) {
    byText.put(name.text(), name);
    if (name.id().value() == byId.size()) {
      byId.add(name);
    } else {
      byId.set(name.id().value(), name);
    }
  }

  void removeLast() {
    byText.remove(requireNonNull(byId.remove(byId.size() - 1)).text());
  }
}
