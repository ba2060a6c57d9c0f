package org.netfocal.gmfhs.internal.collection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.collection.CollectionKind;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.gmfhs.internal.model.Fields;
import org.netfocal.gmfhs.internal.model.ModelClass;

/** An object of one of the two collection classes, and how it shapes the object that it makes. */
record Definition(CollectionKind kind, ObjectId id) {
  static final Field.Name TRIGGER = Field.named("Trigger");
  static final List<Field.Name> SPECIFICATION =
      IntStream.rangeClosed(1, 4).mapToObj(n -> Field.named("CollectionSpec" + n)).toList();

  private static final Field.Name LAYOUT = Field.named("LayoutType");
  private static final Entity.ClassName LAYOUTS =
      Entity.ofClass("Layout_Parameters_For_View_Class");
  private static final Edits.Relation DETAIL_LAYOUT =
      new Edits.Relation(
          Field.named("SelectedResource"), Field.named("DetailViewLayoutForSelectedResource"));

  /** A field of the result, and the names that it may have on the definition. */
  private record Copied(List<String> names) {
    static Copied of(String... names) {
      return new Copied(List.of(names));
    }
  }

  private static final List<Copied> TO_VIEW =
      List.of(Copied.of("Annotation"), Copied.of(LAYOUT.name()));
  private static final List<Copied> TO_AGGREGATE =
      List.of(
          Copied.of("DisplayResourceName"),
          Copied.of("DisplayResourceUserData"),
          Copied.of("DisplayResourceOtherData"),
          Copied.of("ThresholdDegraded", "DegradedThreshold"),
          Copied.of("ThresholdSeverelyDegraded", "SeverelyDegradedThreshold"),
          Copied.of("ThresholdUnsatisfactory", "UnsatisfactoryThreshold"));

  static Entity.ClassName classOf(CollectionKind kind) {
    return Entity.ofClass(
        kind == CollectionKind.VIEW
            ? "Network_View_Collection_Class"
            : "Aggregate_Collection_Class");
  }

  static Optional<Definition> find(RodmView view, CollectionKind kind, String name) {
    return view.findObject(classOf(kind), name).map(id -> new Definition(kind, id));
  }

  static List<Definition> all(RodmView view) {
    List<Definition> all = new ArrayList<>();
    for (CollectionKind kind : CollectionKind.values()) {
      if (view.exists(classOf(kind))) {
        view.objects(classOf(kind)).forEach(id -> all.add(new Definition(kind, id)));
      }
    }
    return all;
  }

  Entity resultClass() {
    return kind == CollectionKind.VIEW ? Edits.NETWORK_VIEWS : ModelClass.AGGREGATE.entity();
  }

  /** The first relation is the one that decides who is a member. */
  List<Edits.Relation> relations() {
    return kind == CollectionKind.VIEW
        ? List.of(Edits.Relation.VIEW)
        : List.of(Edits.Relation.AGGREGATION, Edits.Relation.LOGICAL);
  }

  String specification(RodmView view) {
    return SPECIFICATION.stream().map(field -> text(view, field)).collect(Collectors.joining());
  }

  /** Checks all that can be checked before anything is replaced. */
  Rule check(RodmView view) {
    Rule rule = new Rule(view, specification(view));
    for (ClassId owner : rule.watched().keySet()) {
      for (Edits.Relation relation : relations()) {
        if (!view.hasField(owner, relation.memberField())) {
          throw new InvalidInputException(
              "the objects of %s cannot be members, as they have no field %s"
                  .formatted(view.name(owner), relation.memberField()));
        }
      }
    }
    type(view);
    return rule;
  }

  /**
   * Gives the result the values that the definition holds itself.
   *
   * @param revert whether the other values go back to those of the result's class
   */
  void shape(Transaction tx, ObjectId result, boolean revert) {
    Edits edits = new Edits(tx);
    for (Copied copied : kind == CollectionKind.VIEW ? TO_VIEW : TO_AGGREGATE) {
      Field target = Field.named(copied.names().get(0));
      Optional<Value> value =
          copied.names().stream().flatMap(name -> own(tx, Field.named(name)).stream()).findFirst();
      if (value.isPresent()) {
        edits.set(result, target, value.get());
      } else if (target.equals(Fields.DISPLAY_NAME)) {
        edits.set(result, target, Value.of(tx.name(result)));
      } else if (revert && tx.isLocal(result, target)) {
        tx.revertToInherited(result, target, Subfield.VALUE);
      }
    }
    if (kind == CollectionKind.AGGREGATE) {
      type(tx).ifPresent(type -> edits.relateOnly(type, Edits.Relation.TYPE, result));
      if (own(tx, LAYOUT).orElse(null) instanceof Value.Int layout) {
        edits.relateOnly(layoutParameters(tx, layout), DETAIL_LAYOUT, result);
      }
    }
  }

  private static ObjectId layoutParameters(Transaction tx, Value.Int layout) {
    String name = "RCMLayoutParmViewType" + layout.value();
    return tx.findObject(LAYOUTS, name)
        .orElseGet(
            () -> {
              ObjectId created = tx.createObject(LAYOUTS, name).value();
              tx.changeField(created, LAYOUT, layout);
              return created;
            });
  }

  private Optional<ObjectId> type(RodmView view) {
    String name = text(view, Fields.TYPE).strip();
    return name.isEmpty() ? Optional.empty() : Optional.of(Edits.resourceType(view, name));
  }

  private Optional<Value> own(RodmView view, Field field) {
    return view.hasField(id, field) && view.isLocal(id, field)
        ? Optional.of(view.value(id, field))
        : Optional.empty();
  }

  private String text(RodmView view, Field field) {
    return view.hasField(id, field) && view.value(id, field) instanceof Value.CharVar value
        ? value.text()
        : "";
  }
}
