package org.netfocal.gmfhs.internal.aggregation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.netfocal.api.Page;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.status.DisplayStatus;
import org.netfocal.api.status.Explanation;
import org.netfocal.api.status.Explanation.Rule;
import org.netfocal.api.status.Resource;
import org.netfocal.api.status.StatusAnalysis;
import org.netfocal.gmfhs.internal.aggregation.AggregationRules.Ruling;
import org.netfocal.gmfhs.internal.model.ExceptionState;
import org.netfocal.gmfhs.internal.model.ModelReader;
import org.netfocal.gmfhs.internal.model.Trait;
import org.netfocal.gmfhs.internal.tables.MappingTable;
import org.netfocal.gmfhs.internal.tables.StatusMapping;

/** Explains statuses and foresees them, from the counts as they stand in one read. */
public final class Analysis {
  private static final String HIDDEN = "(outside your span)";

  private final RodmView view;
  private final ModelReader model;
  private final Hierarchy hierarchy;
  private final RuleInputs inputs;
  private final Predicate<ObjectId> visible;

  Analysis(RodmView view, Hierarchy hierarchy, MappingTable table, Predicate<ObjectId> visible) {
    this.view = view;
    this.model = new ModelReader(view);
    this.hierarchy = hierarchy;
    this.inputs = new RuleInputs(view, table);
    this.visible = visible;
  }

  public Explanation explain(ObjectId object, int limit) {
    Member member = member(object);
    if (member.trait() != Trait.AGGREGATE) {
      Page<Resource> none = new Page<>(0, List.of());
      return new Explanation(
          model.resource(object), Rule.REPORTED, ofReal(object), none, new Page<>(0, List.of()));
    }
    Ruling ruling = inputs.rule(object, member.below());
    Map<ObjectId, ObjectId> cameFrom = new HashMap<>(Map.of(object, object));
    List<ObjectId> children = step(List.of(object), ruling, 0, cameFrom);
    List<ObjectId> reals = new ArrayList<>();
    List<ObjectId> level = children;
    for (int depth = 1; !level.isEmpty(); depth++) {
      level.stream().filter(each -> member(each).trait() == Trait.REAL).forEach(reals::add);
      level = step(level, ruling, depth, cameFrom);
    }
    return new Explanation(
        model.resource(object),
        ruling.rule(),
        reason(ruling, member.below()),
        page(children, limit, model::resource),
        page(reals, limit, real -> cause(Paths.back(cameFrom, real))));
  }

  public Page<StatusAnalysis.Change> impact(ObjectId object, int limit) {
    Set<ObjectId> failing = new LinkedHashSet<>(Paths.realsBelow(view, object));
    Map<ObjectId, Counts> differences = new HashMap<>();
    Map<ObjectId, Integer> statuses = new LinkedHashMap<>();
    for (UpwardOrder.Step step :
        new UpwardOrder(failing, each -> hierarchy.parents(model, each)).steps()) {
      Member member = member(step.object());
      Counts offered = member.offered();
      if (failing.contains(step.object())) {
        offered = failed(step.object());
      } else if (member.trait() == Trait.AGGREGATE) {
        Counts below = member.below().plus(differences.getOrDefault(step.object(), Counts.NONE));
        int status = inputs.rule(step.object(), below).status();
        if (status != member.status()) {
          statuses.put(step.object(), status);
        }
        offered = below.oneLevelUp();
      }
      Counts difference = offered.minus(member.offered());
      step.parents().forEach(parent -> differences.merge(parent, difference, Counts::plus));
    }
    return page(
        statuses.keySet(),
        limit,
        each ->
            new StatusAnalysis.Change(model.resource(each), requireNonNull(statuses.get(each))));
  }

  /** The real resources whose suspended flag is on, by name. */
  public <T> Page<T> suspended(int limit, Function<ObjectId, T> shown) {
    List<ObjectId> found =
        hierarchy.members().ids().stream()
            .filter(id -> member(id).trait() == Trait.REAL && member(id).offered().suspended() > 0)
            .filter(model::isSuspended)
            .sorted(
                Comparator.comparing((ObjectId id) -> member(id).name()).thenComparing(id -> id))
            .toList();
    return page(found, limit, shown);
  }

  /** The path of each loop that a raw link has closed. */
  public List<String> loops() {
    return hierarchy.loops().stream()
        .map(link -> Loops.path(view, link.child(), link.parent()))
        .filter(path -> path.stream().allMatch(visible))
        .map(path -> Loops.describe(view, path))
        .sorted()
        .toList();
  }

  private Counts failed(ObjectId real) {
    int status = DisplayStatus.UNSATISFACTORY;
    StatusMapping mapping = inputs.mapping(real);
    return inputs.contribution(
        real, status, mapping.isException(status), mapping, inputs.typePriority(real));
  }

  /** The children of one level that hold something that the rule counted, and are new. */
  private List<ObjectId> step(
      List<ObjectId> level, Ruling ruling, int depth, Map<ObjectId, ObjectId> cameFrom) {
    List<ObjectId> next = new ArrayList<>();
    for (ObjectId parent : level) {
      if (member(parent).trait() != Trait.AGGREGATE) {
        continue;
      }
      for (ObjectId child : Paths.children(model, parent)) {
        if (counted(member(child).offered(), ruling, depth) > 0
            && !hierarchy.loops().contains(new AggregationLink(child, parent))
            && cameFrom.putIfAbsent(child, parent) == null) {
          next.add(child);
        }
      }
    }
    return next;
  }

  private static long counted(Counts counts, Ruling ruling, int depth) {
    return switch (ruling.rule()) {
      case REPORTED, NO_TYPE -> 0;
      case NO_RESOURCES -> counts.suspended();
      case UNKNOWN_THRESHOLD -> counts.unknown();
      case STATUS_GROUP -> counts.group(ruling.figure());
      case PRIORITY -> counts.criticalAbove(depth);
      default -> counts.exceptions();
    };
  }

  private static String reason(Ruling ruling, Counts counts) {
    String share = counted(counts, ruling, 0) + " of " + counts.active() + " ";
    String reaches = share + "in exception, which reaches Threshold";
    String threshold = Thresholds.describe(ruling.figure());
    return switch (ruling.rule()) {
      case NO_RESOURCES ->
          counts.total() == 0 ? "no real resource is below it" : "all below it is suspended";
      case NO_TYPE -> "a threshold is -2, and no resource type gives its default";
      case UNKNOWN_THRESHOLD ->
          share + "unknown, which reaches UnknownThreshold " + threshold + "%";
      case STATUS_GROUP -> share + "in status group " + (ruling.figure() + 1) + " of DUIFSMT";
      case UNSATISFACTORY_THRESHOLD -> reaches + "Unsatisfactory " + threshold;
      case SEVERELY_DEGRADED_THRESHOLD -> reaches + "SeverelyDegraded " + threshold;
      case DEGRADED_THRESHOLD -> reaches + "Degraded " + threshold;
      case PRIORITY -> share + "in exception with a priority that reaches this level";
      case REPORTED, BELOW_THRESHOLDS -> share + "in exception, which reaches no threshold";
    };
  }

  private String ofReal(ObjectId real) {
    ExceptionState state = ExceptionState.read(view, real);
    return "the status was reported; "
        + (state.isForced() ? "DUIFVCFT" : "DUIFSMT")
        + (state.isException() ? " makes it an exception" : " makes it no exception")
        + (member(real).offered().suspended() > 0 ? "; it is left out of aggregation" : "");
  }

  private Explanation.Cause cause(List<ObjectId> path) {
    return new Explanation.Cause(
        model.resource(path.get(path.size() - 1)),
        path.subList(1, path.size() - 1).stream()
            .map(each -> visible.test(each) ? member(each).name() : HIDDEN)
            .toList());
  }

  private <T> Page<T> page(Collection<ObjectId> all, int limit, Function<ObjectId, T> shown) {
    List<ObjectId> allowed = all.stream().filter(visible).toList();
    return new Page<>(allowed.size(), allowed.stream().limit(limit).map(shown).toList());
  }

  private Member member(ObjectId object) {
    return hierarchy.members().get(object);
  }
}
