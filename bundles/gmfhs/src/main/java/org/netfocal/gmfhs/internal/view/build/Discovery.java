package org.netfocal.gmfhs.internal.view.build;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.view.ViewKind;
import org.netfocal.api.view.ViewResource;
import org.netfocal.gmfhs.internal.model.DataModel;
import org.netfocal.gmfhs.internal.model.Fields;
import org.netfocal.gmfhs.internal.model.ModelReader;
import org.netfocal.gmfhs.internal.model.Trait;
import org.netfocal.gmfhs.internal.view.build.ViewInformation.Relations;

/** Finds the members of a view: the first of the two steps that build one. */
final class Discovery {
  private final SourceReader reader;
  private final Subject subject;
  private final ViewInformation information;

  Discovery(SourceReader reader, Subject subject, ViewInformation information) {
    this.reader = reader;
    this.subject = subject;
    this.information = information;
  }

  /** Whether the selected resource can have this kind of dynamic view at all. */
  boolean isEnabled() {
    ObjectId selected = subject.object();
    Optional<Relations> relations = information.of(selected);
    return relations.isPresent()
        && switch (subject.kind()) {
          case FAILING -> reader.has(selected, Fields.AGGREGATION_CHILD);
          case CHILDREN_II, CHILDREN_III ->
              relations.get().upstream().stream().anyMatch(field -> reader.has(selected, field));
          default -> true;
        };
  }

  /** Whether a dynamic view is worth offering, told without building it. */
  boolean showsSomething() {
    ObjectId selected = subject.object();
    return isEnabled()
        && switch (subject.kind()) {
          case FAILING -> reader.number(selected, Fields.XCPT_COUNT, 0) > 0;
          case CHILDREN_II, CHILDREN_III -> true;
          case DETAIL_LOGICAL, DETAIL_PHYSICAL -> parts().findAny().isPresent();
          default ->
              information.of(selected).orElseThrow().all().stream()
                  .anyMatch(field -> reader.linked(selected, field).findAny().isPresent());
        };
  }

  void addMembers(Found found) {
    if (subject.kind() == ViewKind.EXCEPTION) {
      new ExceptionView(reader, subject.object()).addMembers(found);
    } else if (subject.predefined()) {
      addAll(reader.linked(subject.object(), ViewFields.CONTAINS_OBJECTS), found);
    } else {
      switch (subject.kind()) {
        case FAILING -> addFailing(found);
        case DETAIL_LOGICAL, DETAIL_PHYSICAL -> addAll(parts(), found);
        default -> addClosure(found);
      }
    }
  }

  private void addAll(Stream<ObjectId> members, Found found) {
    members.filter(this::canBeShown).forEach(member -> found.add(member, 0));
  }

  private Stream<ObjectId> parts() {
    boolean logical = subject.kind() == ViewKind.DETAIL_LOGICAL;
    Field.Name pointer = logical ? ViewFields.CONTAINS_LOGICAL : ViewFields.CONTAINS_PHYSICAL;
    String field = reader.text(subject.object(), pointer).strip();
    return reader.linked(subject.object(), Field.named(field));
  }

  /** Breadth first, so that HopCount cuts by the shortest path. */
  private void addClosure(Found found) {
    int hopCount = information.of(subject.object()).orElseThrow().hopCount();
    found.add(subject.object(), 0);
    List<ObjectId> level = List.of(subject.object());
    for (int depth = 1; !level.isEmpty() && (hopCount <= 0 || depth <= hopCount); depth++) {
      level = nextLevel(level, depth, found);
    }
  }

  private List<ObjectId> nextLevel(List<ObjectId> level, int depth, Found found) {
    List<ObjectId> next = new ArrayList<>();
    for (ObjectId member : level) {
      for (Field.Name field : information.of(member).orElseThrow().all()) {
        reader
            .linked(member, field)
            .forEach(
                other -> {
                  if (canBeShown(other) && found.add(other, depth)) {
                    next.add(other);
                  }
                });
      }
    }
    return next;
  }

  /**
   * Enters only the aggregates that count an exception, and each of them once. A healthy resource
   * is not noted as a source: when it fails, the count of its parent changes.
   */
  private void addFailing(Found found) {
    SourceReader plain = SourceReader.plain(reader.view());
    ModelReader model = new ModelReader(reader.view());
    Set<ObjectId> entered = new HashSet<>(Set.of(subject.object()));
    Deque<ObjectId> waiting = new ArrayDeque<>(entered);
    while (!waiting.isEmpty() && !found.isCutShort()) {
      ObjectId aggregate = waiting.remove();
      if (reader.number(aggregate, Fields.XCPT_COUNT, 0) == 0) {
        continue;
      }
      for (ObjectId child : reader.linked(aggregate, Fields.AGGREGATION_CHILD).toList()) {
        Trait trait = model.trait(child);
        if (trait == Trait.AGGREGATE && entered.add(child)) {
          waiting.add(child);
        } else if (trait == Trait.REAL && isFailing(plain, child) && canBeShown(child)) {
          found.offer(child);
        }
      }
    }
    // One may recover as another fails, which leaves every count as it was.
    found.depths().keySet().forEach(member -> isFailing(reader, member));
  }

  private static boolean isFailing(SourceReader reader, ObjectId real) {
    Set<ViewResource.Flag> flags = Appearance.flags(reader, real);
    return flags.contains(ViewResource.Flag.EXCEPTION)
        && !flags.contains(ViewResource.Flag.SUSPENDED)
        && priority(reader, real) != DataModel.DISABLED;
  }

  private static int priority(SourceReader reader, ObjectId real) {
    int own = reader.number(real, Fields.PRIORITY, DataModel.TYPE_DEFAULT);
    return own != DataModel.TYPE_DEFAULT
        ? own
        : Appearance.type(reader, real)
            .map(type -> reader.number(type, Fields.DEFAULT_PRIORITY, 0))
            .orElse(0);
  }

  private boolean canBeShown(ObjectId object) {
    return information.of(object).isPresent();
  }
}
