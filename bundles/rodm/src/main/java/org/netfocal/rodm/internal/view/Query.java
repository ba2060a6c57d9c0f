package org.netfocal.rodm.internal.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldInfo;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.rodm.RodmView;

/** RODMView's simple and compound queries. */
final class Query {
  static final int DEFAULT_LINES = 5_000;

  private static final int WORK_PER_READ = 2_000;

  private final Rodm rodm;
  private final Invocation invocation;
  private final Operands operands;
  private final Targets target;
  private final String wild;
  private final Condition where;
  private final Condition having;
  private final @Nullable String traverse;
  private final EntityReport report;
  private final LimitedLines answer;
  private final List<String> unsaid = new ArrayList<>();
  private final Set<ObjectId> reached = new HashSet<>();
  private final Deque<ObjectId> linked = new ArrayDeque<>();
  private int work;
  private long found;

  Query(Rodm rodm, Invocation invocation) {
    this.rodm = rodm;
    this.invocation = invocation;
    this.operands =
        invocation
            .operands()
            .allow(
                1,
                Targets.keywordsAnd(
                    "WHERE",
                    "TRAVERSE",
                    "HAVING",
                    "DETAIL",
                    "SUBFIELDS",
                    "IDS",
                    "WILDCARD",
                    "LIMIT"));
    this.target = new Targets(operands, "");
    this.wild = operands.keywords().getOrDefault("WILDCARD", "*");
    this.traverse = operands.optional("TRAVERSE");
    if (wild.length() != 1) {
      throw new InvalidInputException("WILDCARD must be one character");
    }
    if (traverse == null && operands.optional("HAVING") != null) {
      throw new InvalidInputException("HAVING is about linked objects; give TRAVERSE=field too");
    }
    this.where = new Condition("WHERE", operands.optional("WHERE"), wild);
    this.having = new Condition("HAVING", operands.optional("HAVING"), wild);
    this.report = new EntityReport(operands, wantedFields());
    this.answer = new LimitedLines(invocation, DEFAULT_LINES);
  }

  int run() {
    if (answer.upToLimit(this::search) != 0) {
      return Outcome.WARNING;
    }
    invocation.say(found == 0 ? "NFC762W Nothing matches" : "EKGV0000I Found " + found + " (0/0)");
    return found == 0 ? Outcome.WARNING : 0;
  }

  private void search() {
    List<ClassId> classes = rodm.read(invocation.caller(), this::classes);
    Wildcard objects = pattern("OBJECT");
    String exact = objects.exact();
    for (ClassId id : classes) {
      if (target.hasId("OBJECT")) {
        read(view -> consider(view, view.id(target.entity())));
      } else if (!target.has("OBJECT")) {
        read(view -> view.exists(id) && consider(view, id));
      } else if (exact != null) {
        read(
            view -> view.findObject(id, exact).map(object -> consider(view, object)).orElse(false));
      } else {
        walk(id, objects);
      }
    }
  }

  private void walk(ClassId id, Wildcard objects) {
    ObjectWalk walk = new ObjectWalk(id, Long.MAX_VALUE);
    boolean more = true;
    while (more) {
      more =
          read(
              view ->
                  walk.resume(
                      view,
                      object ->
                          objects.matches(view.name(object)) ? consider(view, object) : hasRoom()));
    }
  }

  private List<ClassId> classes(RodmView view) {
    where.checkFields(view);
    having.checkFields(view);
    if (traverse != null) {
      view.queryFieldId(traverse);
    }
    if (target.hasId("OBJECT")) {
      return List.of(view.id(target.entity()).classId());
    }
    Wildcard names = pattern("CLASS");
    if (target.hasId("CLASS") || names.exact() != null) {
      return List.of(view.id(target.parent()).classId());
    }
    return view.classTree(Entity.UNIVERSAL_CLASS).stream()
        .filter(id -> names.matches(view.name(id)))
        .toList();
  }

  /** Returns whether this read may go on. */
  private boolean consider(RodmView view, EntityId entity) {
    if (!where.holds(view, entity)) {
      return hasRoom();
    }
    if (traverse == null) {
      show(view, entity);
    } else if (entity instanceof ObjectId && view.hasField(entity, Field.named(traverse))) {
      for (ObjectLink link : view.links(entity, Field.named(traverse))) {
        work++;
        if (reached.add(link.object())) {
          linked.add(link.object());
        }
      }
    }
    return hasRoom();
  }

  private boolean showLinked(RodmView view) {
    while (!linked.isEmpty() && hasRoom()) {
      ObjectId object = linked.remove();
      if (view.exists(object) && having.holds(view, object)) {
        show(view, object);
      }
    }
    return !linked.isEmpty();
  }

  private void show(RodmView view, EntityId entity) {
    List<String> lines = report.lines(view, entity);
    found += lines.isEmpty() ? 0 : 1;
    work += lines.size();
    unsaid.addAll(lines);
  }

  private boolean hasRoom() {
    return ++work < WORK_PER_READ;
  }

  /** Reads, and then shows the objects that were reached through links. */
  private boolean read(Predicate<RodmView> reader) {
    boolean more = readOnce(reader);
    while (!linked.isEmpty()) {
      readOnce(this::showLinked);
    }
    return more;
  }

  private boolean readOnce(Predicate<RodmView> reader) {
    if (Thread.currentThread().isInterrupted()) {
      throw new UnavailableException("the query was cancelled");
    }
    work = 0;
    boolean more = rodm.read(invocation.caller(), reader::test);
    unsaid.forEach(answer);
    unsaid.clear();
    return more;
  }

  private Predicate<FieldInfo> wantedFields() {
    if (target.hasId("FIELD")) {
      Field id = target.field();
      return field -> id.equals(field.id());
    }
    Wildcard names = pattern("FIELD");
    return field -> names.matches(field.name());
  }

  private Wildcard pattern(String keyword) {
    return Wildcard.of(operands.keywords().getOrDefault(keyword, wild), wild);
  }
}
