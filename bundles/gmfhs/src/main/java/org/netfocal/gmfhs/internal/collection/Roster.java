package org.netfocal.gmfhs.internal.collection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.collection.CollectionKind;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmView;

/** The triggered collections, indexed by what each must hear of. It never changes once made. */
final class Roster {
  static final Roster EMPTY = new Roster(Map.of(), Map.of());

  private final Map<ClassId, CollectionKind> definitionClasses;
  private final Map<ObjectId, LiveCollection> byDefinition;
  private final Map<ObjectId, LiveCollection> byResult = new HashMap<>();
  private final Map<ClassId, List<LiveCollection>> byClass = new HashMap<>();
  private final Map<FieldId, List<LiveCollection>> byField = new HashMap<>();

  private Roster(
      Map<ClassId, CollectionKind> definitionClasses, Map<ObjectId, LiveCollection> byDefinition) {
    this.definitionClasses = definitionClasses;
    this.byDefinition = byDefinition;
    for (LiveCollection live : byDefinition.values()) {
      ObjectId result = live.result();
      if (result != null) {
        byResult.put(result, live);
      }
      live.watched().keySet().forEach(owner -> add(byClass, owner, live));
      live.watched().values().stream()
          .flatMap(Set::stream)
          .distinct()
          .forEach(field -> add(byField, field, live));
    }
  }

  static Roster of(RodmView view, Map<ObjectId, LiveCollection> byDefinition) {
    Map<ClassId, CollectionKind> classes = new HashMap<>();
    for (CollectionKind kind : CollectionKind.values()) {
      view.findClass(Definition.classOf(kind).name()).ifPresent(id -> classes.put(id, kind));
    }
    return new Roster(classes, byDefinition);
  }

  /** A copy, by the ID of the definition. */
  Map<ObjectId, LiveCollection> copy() {
    return new LinkedHashMap<>(byDefinition);
  }

  Collection<LiveCollection> all() {
    return Collections.unmodifiableCollection(byDefinition.values());
  }

  /** Null unless the object is a definition. */
  @Nullable CollectionKind kindOf(ObjectId object) {
    return definitionClasses.get(object.classId());
  }

  @Nullable LiveCollection definedBy(ObjectId definition) {
    return byDefinition.get(definition);
  }

  @Nullable LiveCollection filling(ObjectId result) {
    return byResult.get(result);
  }

  List<LiveCollection> watching(ClassId owner) {
    return byClass.getOrDefault(owner, List.of());
  }

  List<LiveCollection> watching(FieldId field) {
    return byField.getOrDefault(field, List.of());
  }

  private static <K> void add(Map<K, List<LiveCollection>> index, K key, LiveCollection live) {
    index.computeIfAbsent(key, any -> new ArrayList<>()).add(live);
  }
}
