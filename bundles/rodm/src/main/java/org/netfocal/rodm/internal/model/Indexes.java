package org.netfocal.rodm.internal.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.FieldScope;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Value;

/** For each indexed field, the entities that hold each key as a local value. */
public final class Indexes {
  private static final String CASELESS_FIELD = "DisplayResourceName";

  /** Several entities with one key. A single entity stands in the index by itself. */
  private record Several(Set<Node> nodes) {}

  /** A key is a String for a CharVar, and Bytes for an item of an IndexList. */
  private final Map<FieldName, Map<Object, Object>> byField = new HashMap<>();

  private final Map<FieldName, Integer> definitions = new HashMap<>();

  /** Whether any class indexes a field of this name. */
  public boolean covers(FieldName field) {
    return definitions.getOrDefault(field, 0) > 0;
  }

  /** The objects whose field has the key, be it their own value or an inherited one. */
  public List<ObjectId> locate(FieldName field, String text, Bytes bytes) {
    Map<Object, Object> index = byField.getOrDefault(field, Map.of());
    List<ObjectId> found = new ArrayList<>();
    for (Object key : List.of(fold(field, text), bytes)) {
      Object entry = index.get(key);
      if (entry instanceof Several several) {
        several.nodes().forEach(node -> collect(node, field.value(), found));
      } else if (entry instanceof Node node) {
        collect(node, field.value(), found);
      }
    }
    Collections.sort(found);
    return found;
  }

  void countDefinitions(Collection<FieldDef> fields, int step) {
    for (FieldDef field : fields) {
      if (field.scope() == FieldScope.PUBLIC_INDEXED) {
        definitions.merge(field.name(), step, Integer::sum);
      }
    }
  }

  void replace(Node node, FieldName field, @Nullable Object before, @Nullable Object after) {
    Map<Object, Object> index = byField.computeIfAbsent(field, unused -> new HashMap<>());
    List<?> oldKeys = keys(field, before);
    List<?> newKeys = keys(field, after);
    // A change to a list mostly keeps its first items, whose entries may hold millions of objects.
    int kept = 0;
    while (kept < Math.min(oldKeys.size(), newKeys.size())
        && oldKeys.get(kept).equals(newKeys.get(kept))) {
      kept++;
    }
    for (Object key : oldKeys.subList(kept, oldKeys.size())) {
      index.computeIfPresent(key, (unused, entry) -> without(entry, node));
    }
    for (Object key : newKeys.subList(kept, newKeys.size())) {
      index.merge(key, node, Indexes::with);
    }
  }

  private static void collect(Node holder, Slot slot, List<ObjectId> found) {
    if (holder instanceof ClassNode parent) {
      parent
          .objects()
          .all()
          .filter(object -> object.get(slot) == null)
          .forEach(object -> found.add(object.id()));
      parent.subclasses().stream()
          .filter(child -> child.get(slot) == null)
          .forEach(child -> collect(child, slot, found));
    } else {
      found.add(((ObjectNode) holder).id());
    }
  }

  private static Object with(Object entry, Object node) {
    Several several =
        entry instanceof Several already
            ? already
            : new Several(new HashSet<>(List.of((Node) entry)));
    several.nodes().add((Node) node);
    return several;
  }

  private static @Nullable Object without(Object entry, Node node) {
    if (entry instanceof Several several) {
      several.nodes().remove(node);
      return several.nodes().isEmpty() ? null : several;
    }
    return null;
  }

  private static List<?> keys(FieldName field, @Nullable Object content) {
    Value value = content == null ? null : Stamped.valueOf(content);
    if (value instanceof Value.CharVar chars && !chars.text().isEmpty()) {
      return List.of(fold(field, chars.text()));
    }
    return value instanceof ListValue.IndexList list ? list.items() : List.of();
  }

  private static String fold(FieldName field, String text) {
    return field.text().equals(CASELESS_FIELD) ? text.toLowerCase(Locale.ROOT) : text;
  }
}
