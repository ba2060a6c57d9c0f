package org.netfocal.gmfhs.internal;

import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.Page;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.api.security.Role;
import org.netfocal.api.status.Explanation;
import org.netfocal.api.status.ResourceActions;
import org.netfocal.api.status.ResourceDetails;
import org.netfocal.api.status.ResourceKey;
import org.netfocal.api.status.StatusAnalysis;
import org.netfocal.gmfhs.internal.aggregation.Aggregator;
import org.netfocal.gmfhs.internal.aggregation.Paths;
import org.netfocal.gmfhs.internal.aggregation.Thresholds;
import org.netfocal.gmfhs.internal.alerts.AlertHistory;
import org.netfocal.gmfhs.internal.model.DataModel;
import org.netfocal.gmfhs.internal.model.Fields;
import org.netfocal.gmfhs.internal.model.ModelClass;
import org.netfocal.gmfhs.internal.model.ModelReader;
import org.netfocal.gmfhs.internal.model.Trait;
import org.netfocal.gmfhs.internal.model.UserFlags;
import org.netfocal.gmfhs.internal.span.Clearance;
import org.netfocal.gmfhs.internal.span.SpanControl;

/** What an operator asks about one resource, and does to it. */
public final class ActionService implements ResourceActions, StatusAnalysis {
  private static final int HIGHEST_PRIORITY = 9;
  private static final List<Field.Name> SHOWN =
      List.of(
          Fields.PRIORITY,
          Fields.DEGRADED,
          Fields.SEVERELY_DEGRADED,
          Fields.UNSATISFACTORY,
          Fields.TOTAL_COUNT,
          Fields.SUSPENDED_COUNT,
          Fields.XCPT_COUNT,
          Fields.PRIORITY_XCPT_COUNT,
          Fields.UNKNOWN_COUNT);

  private final Supplier<Rodm> rodm;
  private final Supplier<Authority> authority;
  private final Aggregator aggregator;
  private final SpanControl spans;
  private final Clock clock;

  public ActionService(
      Supplier<Rodm> rodm,
      Supplier<Authority> authority,
      Aggregator aggregator,
      SpanControl spans,
      Clock clock) {
    this.rodm = rodm;
    this.authority = authority;
    this.aggregator = aggregator;
    this.spans = spans;
    this.clock = clock;
  }

  @Override
  public Explanation explain(Caller caller, ResourceKey resource, int limit) {
    return read(
        caller,
        (view, visible) ->
            aggregator
                .analysis(view, visible)
                .explain(find(view, resource, visible), Page.checkLimit(limit)));
  }

  @Override
  public Page<Change> impact(Caller caller, ResourceKey resource, int limit) {
    return read(
        caller,
        (view, visible) ->
            aggregator
                .analysis(view, visible)
                .impact(find(view, resource, visible), Page.checkLimit(limit)));
  }

  @Override
  public ResourceDetails details(Caller caller, ResourceKey resource) {
    return read(caller, (view, visible) -> describe(view, find(view, resource, visible)));
  }

  @Override
  public Page<ResourceDetails> suspended(Caller caller, int limit) {
    return read(
        caller,
        (view, visible) ->
            aggregator
                .analysis(view, visible)
                .suspended(Page.checkLimit(limit), id -> describe(view, id)));
  }

  @Override
  public ResourceDetails act(Caller caller, ResourceKey resource, Action action, String note) {
    if (note.length() > MAX_NOTE) {
      throw new InvalidInputException("the note is longer than " + MAX_NOTE + " characters");
    }
    Clearance clearance = spans.clearance(caller);
    return change(
        caller,
        resource,
        action.name().toLowerCase(Locale.ROOT).replace('_', ' '),
        (tx, object) -> {
          Trait trait = new ModelReader(tx).trait(object);
          int flag =
              switch (action) {
                case MARK, UNMARK -> UserFlags.MARKED;
                case CLEAR_ALERT -> UserFlags.ALERT_PENDING;
                case SUSPEND, SUSPEND_UNTIL_SATISFACTORY, RESUME -> UserFlags.SUSPENDED;
              };
          int wanted =
              switch (action) {
                case MARK, SUSPEND -> flag;
                case SUSPEND_UNTIL_SATISFACTORY -> UserFlags.SUSPENSION;
                case UNMARK, CLEAR_ALERT, RESUME -> 0;
              };
          boolean suspension = flag == UserFlags.SUSPENDED;
          if (suspension && trait == Trait.NEITHER) {
            throw new InvalidInputException(resource + " has no status, so is never suspended");
          }
          if (suspension && trait == Trait.AGGREGATE) {
            requireUpdateBelow(caller, clearance, tx, object);
          }
          ResourceDetails.Note written =
              new ResourceDetails.Note(UserFlags.name(flag), caller.name(), clock.instant(), note);
          UserFlags.note(tx, object, written);
          UserFlags.set(tx, object, suspension ? UserFlags.SUSPENSION : flag, wanted);
          if (action == Action.RESUME && trait == Trait.AGGREGATE) {
            resumeBelow(tx, object, written);
          }
        });
  }

  @Override
  public ResourceDetails setThresholds(
      Caller caller,
      ResourceKey aggregate,
      @Nullable Integer degraded,
      @Nullable Integer severelyDegraded,
      @Nullable Integer unsatisfactory) {
    return change(
        caller,
        aggregate,
        "set thresholds %s, %s, %s"
            .formatted(degraded, severelyDegraded, unsatisfactory)
            .replace("null", "same"),
        (tx, object) -> {
          if (new ModelReader(tx).trait(object) != Trait.AGGREGATE) {
            throw new InvalidInputException(aggregate + " is no aggregate, so has no thresholds");
          }
          setThreshold(tx, object, Fields.DEGRADED, degraded);
          setThreshold(tx, object, Fields.SEVERELY_DEGRADED, severelyDegraded);
          setThreshold(tx, object, Fields.UNSATISFACTORY, unsatisfactory);
        });
  }

  @Override
  public ResourceDetails setPriority(Caller caller, ResourceKey real, int priority) {
    if (priority < DataModel.TYPE_DEFAULT || priority > HIGHEST_PRIORITY) {
      throw new InvalidInputException("the priority is " + priority + "; give -2 to 9");
    }
    return change(
        caller,
        real,
        "set priority " + priority,
        (tx, object) -> {
          if (new ModelReader(tx).trait(object) != Trait.REAL) {
            throw new InvalidInputException(real + " is no real resource, so has no priority");
          }
          tx.changeField(object, Fields.PRIORITY, Value.of(priority));
        });
  }

  /** The flag passes to the real resources below, and their spans may differ from its own. */
  private static void requireUpdateBelow(
      Caller caller, Clearance clearance, RodmView view, ObjectId aggregate) {
    for (ObjectId real : Paths.realsBelow(view, aggregate)) {
      if (!clearance.mayUpdate(view, real)) {
        throw new NotAuthorizedException(
            caller,
            Role.ADMIN,
            "suspend or resume "
                + new ModelReader(view).displayName(aggregate)
                + " without UPDATE access to every real resource below it");
      }
    }
  }

  /** Also resumes those that were suspended one by one. */
  private static void resumeBelow(Transaction tx, ObjectId aggregate, ResourceDetails.Note note) {
    UserFlags.set(tx, aggregate, UserFlags.CHILD_SUSPENDED, 0);
    for (ObjectId real : Paths.realsBelow(tx, aggregate)) {
      UserFlags.note(tx, real, note);
      UserFlags.set(tx, real, UserFlags.SUSPENSION, 0);
    }
  }

  private static void setThreshold(
      Transaction tx, ObjectId aggregate, Field.Name field, @Nullable Integer value) {
    if (value == null) {
      return;
    }
    if (!Thresholds.isValid(value)) {
      throw new InvalidInputException(
          field.name()
              + " is "
              + value
              + "; give a count, -1, -2, or -100 to -200 for a percentage");
    }
    tx.changeField(aggregate, field, Value.of(value));
  }

  private <T> T read(Caller caller, BiFunction<RodmView, Predicate<ObjectId>, T> query) {
    authority.get().require(caller, Role.VIEWER, "look at resources");
    Clearance clearance = spans.clearance(caller);
    return rodm.get().read(caller, view -> query.apply(view, id -> clearance.sees(view, id)));
  }

  private ResourceDetails change(
      Caller caller, ResourceKey key, String what, BiConsumer<Transaction, ObjectId> work) {
    authority.get().require(caller, Role.OPERATOR, "change a resource");
    Clearance clearance = spans.clearance(caller);
    ObjectId changed =
        rodm.get()
            .writeUnaudited(
                caller,
                tx -> {
                  ObjectId object = find(tx, key, id -> clearance.sees(tx, id));
                  if (!clearance.mayUpdate(tx, object)) {
                    throw new NotAuthorizedException(
                        caller, Role.ADMIN, "change " + key + " without UPDATE access to its span");
                  }
                  work.accept(tx, object);
                  return object;
                });
    authority.get().audit(caller, "resource " + key + ": " + what);
    return rodm.get().read(caller, view -> describe(view, changed));
  }

  private static ObjectId find(RodmView view, ResourceKey key, Predicate<ObjectId> visible) {
    ModelReader model = new ModelReader(view);
    String className = key.className();
    List<ObjectId> found =
        className == null
            ? byName(view, key.name())
            : view.findObject(Entity.ofClass(className), key.name()).stream().toList();
    List<ObjectId> resources =
        found.stream()
            .filter(id -> model.trait(id) != Trait.NEITHER || model.isA(id, ModelClass.SHADOW))
            .filter(visible)
            .toList();
    if (resources.isEmpty()) {
      throw new InvalidInputException("there is no resource " + key);
    }
    if (resources.size() > 1) {
      throw new InvalidInputException(
          resources.size()
              + " resources are named "
              + key
              + "; give the class and the object, such as "
              + view.name(resources.get(0).classId())
              + " and "
              + view.name(resources.get(0)));
    }
    return resources.get(0);
  }

  /** By display name, or failing that by object name. */
  private static List<ObjectId> byName(RodmView view, String name) {
    List<ObjectId> displayed = view.locate(Fields.DISPLAY_NAME, Value.of(name));
    return !displayed.isEmpty()
        ? displayed
        : view.classTree(Entity.UNIVERSAL_CLASS).stream()
            .flatMap(each -> view.findObject(each, name).stream())
            .toList();
  }

  private static ResourceDetails describe(RodmView view, ObjectId object) {
    ModelReader model = new ModelReader(view);
    Map<String, Integer> fields = new LinkedHashMap<>();
    SHOWN.stream()
        .filter(field -> view.hasField(object, field))
        .forEach(field -> fields.put(field.name(), model.number(object, field, 0)));
    return new ResourceDetails(
        model.resource(object),
        UserFlags.names(UserFlags.of(view, object)),
        UserFlags.notes(view, object),
        fields,
        AlertHistory.of(view, object));
  }
}
