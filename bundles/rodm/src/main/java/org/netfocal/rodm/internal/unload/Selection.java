package org.netfocal.rodm.internal.unload;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.loader.UnloadRequest;
import org.netfocal.formats.loader.Address;

/** The classes and objects of an unload. */
final class Selection {
  /** Each class with the number of its last object, once its objects have been written. */
  private final Map<ClassId, Long> classes = new LinkedHashMap<>();

  private final Map<ClassId, Integer> ranks = new HashMap<>();
  private final Set<ClassId> withoutObjects = new HashSet<>();
  private final Set<String> objectNames;

  /** Refuses a name that names nothing. */
  Selection(RodmView view, UnloadRequest request) {
    Set<ClassId> wanted = new HashSet<>();
    for (String name : request.classes()) {
      ClassId start = view.id(Entity.ofClass(name)).classId();
      wanted.addAll(request.subclasses() ? view.classTree(start) : List.of(start));
    }
    List<ClassId> all = view.classTree(Entity.UNIVERSAL_CLASS);
    if (request.classes().isEmpty()) {
      wanted.addAll(request.subclasses() ? all : all.subList(0, 1));
    }
    for (ClassId id : all) {
      ranks.put(id, ranks.size());
      if (wanted.contains(id)) {
        classes.put(id, Long.MAX_VALUE);
      }
      // Users, queues and the system object belong to one appliance.
      if (view.isSystem(id) && !id.equals(all.get(0)) && !view.name(id).equals(Address.METHODS)) {
        withoutObjects.add(id);
      }
    }
    objectNames = Set.copyOf(request.objects());
    for (String name : objectNames) {
      if (classes.keySet().stream().noneMatch(id -> view.findObject(id, name).isPresent())) {
        throw new RodmException(
            Reason.NO_SUCH_OBJECT.warning(), "no class of the unload has an object " + name);
      }
    }
    if (!objectNames.isEmpty()) {
      keepClassesAboveObjects(view);
    }
  }

  /** Parents before their children. */
  List<ClassId> classes() {
    return List.copyOf(classes.keySet());
  }

  /** The highest number of an object of the class that belongs to the unload. */
  long lastNumber(ClassId id) {
    return withoutObjects.contains(id) ? 0 : classes.getOrDefault(id, 0L);
  }

  /** Leaves out objects that are created from now on, as no statement creates them. */
  void close(ClassId id, long lastNumber) {
    classes.put(id, lastNumber);
  }

  boolean has(RodmView view, ObjectId object) {
    return object.number() <= lastNumber(object.classId())
        && (objectNames.isEmpty() || objectNames.contains(view.name(object)));
  }

  /** Whether one object is written before another. */
  boolean precedes(ObjectId one, ObjectId other) {
    int order = ranks.getOrDefault(one.classId(), 0) - ranks.getOrDefault(other.classId(), 0);
    return order == 0 ? one.number() < other.number() : order < 0;
  }

  /** Whether the object is of a selected class, but came after the unload had passed. */
  boolean cameLate(ObjectId object) {
    ClassId id = object.classId();
    return !withoutObjects.contains(id)
        && object.number() > classes.getOrDefault(id, Long.MAX_VALUE);
  }

  private void keepClassesAboveObjects(RodmView view) {
    List<ClassId> holders =
        classes.keySet().stream()
            .filter(
                id -> objectNames.stream().anyMatch(name -> view.findObject(id, name).isPresent()))
            .toList();
    classes.keySet().removeIf(id -> holders.stream().noneMatch(holder -> view.isA(holder, id)));
  }
}
