package org.netfocal.gmfhs.internal.collection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.FieldInfo;
import org.netfocal.api.rodm.FieldScope;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Value;

/** A specification bound to the classes and fields of RODM, which judges one object at a time. */
final class Rule {
  private record Condition(ClassId owner, FieldId field, List<Predicate<Value>> tests) {
    boolean holds(RodmView view, ObjectId object) {
      if (!owner.equals(object.classId())) {
        return false;
      }
      Value value = view.value(object, field);
      for (Predicate<Value> test : tests) {
        if (test.test(value)) {
          return true;
        }
      }
      return false;
    }
  }

  private final List<Specification.Step> steps;
  private final List<Condition> conditions = new ArrayList<>();
  private final Map<ClassId, Set<FieldId>> watched = new LinkedHashMap<>();

  /** Fails with the place in the text and the cause. */
  Rule(RodmView view, String specification) {
    steps = Specification.parse(specification).steps();
    for (Specification.Step step : steps) {
      if (step instanceof Specification.Leaf leaf) {
        try {
          Condition condition = bind(view, leaf);
          conditions.add(condition);
          watched.computeIfAbsent(condition.owner(), id -> new HashSet<>()).add(condition.field());
        } catch (InvalidInputException e) {
          throw Specification.error(leaf.position(), e.getMessage());
        }
      }
    }
  }

  /** The classes whose own objects can match, each with the fields that decide. */
  Map<ClassId, Set<FieldId>> watched() {
    return Collections.unmodifiableMap(watched);
  }

  boolean matches(RodmView view, ObjectId object) {
    boolean[] stack = new boolean[conditions.size()];
    int height = 0;
    int next = 0;
    for (Specification.Step step : steps) {
      if (step instanceof Specification.Leaf) {
        stack[height++] = conditions.get(next++).holds(view, object);
      } else if (step == Specification.Conjunction.AND) {
        height--;
        stack[height - 1] &= stack[height];
      } else {
        height--;
        stack[height - 1] |= stack[height];
      }
    }
    return stack[0];
  }

  /** All that match, class by class and oldest first. */
  List<ObjectId> select(RodmView view) {
    List<ObjectId> found = new ArrayList<>();
    for (ClassId owner : watched.keySet()) {
      for (ObjectId object : view.objects(owner)) {
        if (matches(view, object)) {
          found.add(object);
        }
      }
    }
    return found;
  }

  private static Condition bind(RodmView view, Specification.Leaf leaf) {
    ClassId owner =
        view.findClass(leaf.className())
            .orElseThrow(() -> new InvalidInputException("there is no class " + leaf.className()));
    Field name = Field.named(leaf.field());
    if (!view.hasField(owner, name)) {
      throw new InvalidInputException(leaf.className() + " has no field " + leaf.field());
    }
    FieldInfo field = view.queryFieldStructure(owner, name);
    if (field.scope() == FieldScope.PRIVATE && !field.system()) {
      throw new InvalidInputException(leaf.field() + " is private, so objects do not have it");
    }
    // MyName is a short name on a class, and an object name on its objects.
    DataType type = field.name().equals("MyName") ? DataType.OBJECT_NAME : field.type();
    return new Condition(
        owner,
        field.id(),
        leaf.values().stream().map(value -> Comparisons.of(type, leaf.operator(), value)).toList());
  }
}
