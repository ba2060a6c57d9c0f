package org.netfocal.rodm.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.FieldScope;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Value;

/**
 * RODM's data in memory, and the changes made to it since the last commit. It knows no rules: the
 * functions check before they change. Any number of threads may read it, or one may change it.
 */
public final class Model {
  private static final int TICKETS_RESERVED = 1 << 20;

  private final long epoch = ThreadLocalRandom.current().nextLong();
  private final Map<String, ClassNode> classesByName = new HashMap<>();
  private final List<@Nullable ClassNode> classesById = new ArrayList<>();
  private final FieldNames fieldNames = new FieldNames();
  private final Indexes indexes = new Indexes();
  private final References references = new References();
  private final Blocks blocks = new Blocks();
  private final ValuePool pool = new ValuePool();
  private List<Change> pending = new ArrayList<>();
  private Counters counters = Counters.INITIAL;
  private long nextTicket = 1;
  private long nextLink = 1;
  private long objectCount;
  private long linkCount;
  private boolean torn;

  Model() {}

  /** The change that gives a class a field, or replaces its definition. */
  public static Change defining(FieldDef field) {
    Map<FieldName, FieldDef> after = new LinkedHashMap<>(field.owner().defined());
    after.put(field.name(), field);
    return new Change.FieldsSet(field.owner(), field.owner().defined(), after);
  }

  /** The change that takes a definition from its class. */
  public static Change undefining(FieldDef field) {
    Map<FieldName, FieldDef> after = new LinkedHashMap<>(field.owner().defined());
    after.remove(field.name());
    return new Change.FieldsSet(field.owner(), field.owner().defined(), after);
  }

  public long epoch() {
    return epoch;
  }

  public FieldNames fieldNames() {
    return fieldNames;
  }

  public Indexes indexes() {
    return indexes;
  }

  public References references() {
    return references;
  }

  public Blocks blocks() {
    return blocks;
  }

  public Counters counters() {
    return counters;
  }

  public int classCount() {
    return classesByName.size();
  }

  public long objectCount() {
    return objectCount;
  }

  public long linkCount() {
    return linkCount;
  }

  public @Nullable ClassNode classNamed(String name) {
    return classesByName.get(name);
  }

  public @Nullable ClassNode classNumbered(int id) {
    return id > 0 && id < classesById.size() ? classesById.get(id) : null;
  }

  public ClassNode classOf(SystemClass system) {
    return requireNonNull(classNumbered(system.id()));
  }

  public FieldDef definition(SystemField field) {
    return requireNonNull(classOf(field.owner()).field(fieldNames.of(field)));
  }

  /** The one object of EKG_System. */
  public ObjectNode systemObject() {
    return requireNonNull(classOf(SystemClass.SYSTEM).objects().numbered(1));
  }

  public @Nullable ObjectNode object(ObjectId id) {
    ClassNode parent = classNumbered(id.classId().value());
    return parent == null ? null : parent.objects().numbered(id.number());
  }

  public @Nullable Node find(Entity entity) {
    if (entity instanceof ObjectId id) {
      return object(id);
    }
    if (entity instanceof Entity.ObjectName name) {
      ClassNode parent = classNamed(name.className());
      return parent == null ? null : parent.objects().named(name.name());
    }
    return entity instanceof ClassId id
        ? classNumbered(id.value())
        : classNamed(((Entity.ClassName) entity).name());
  }

  /** An equal value that other entities may hold already. */
  public Value share(Value value) {
    return pool.share(value);
  }

  /** A number for a transaction or a notification, higher than any before. */
  public long ticket() {
    return nextTicket++;
  }

  /** Sees to it that the coming commit keeps the tickets given so far from being given again. */
  public void reserveTickets() {
    if (nextTicket > counters.ticketLimit()) {
      count(counters.withTicketLimit(nextTicket + TICKETS_RESERVED));
    }
  }

  public void count(Counters next) {
    make(new Change.Counted(counters, next));
  }

  public void set(Node node, Slot slot, @Nullable Object content) {
    Object before = node.get(slot);
    if (!Objects.equals(before, content)) {
      make(new Change.SlotSet(node, slot, before, content));
    }
  }

  public void link(End one, End other) {
    make(new Change.Linked(new Link(nextLink, one, other)));
  }

  /** Applies a change as part of the running transaction. */
  public void make(Change change) {
    boolean wasTorn = torn;
    torn = true;
    change.apply(this);
    pending.add(change);
    torn = wasTorn;
  }

  /** Applies a change that is stored already. */
  public void restore(Change change) {
    change.apply(this);
  }

  /**
   * Whether an error, such as a lack of memory, struck in the middle of a change. Such a model must
   * be loaded again.
   */
  public boolean isTorn() {
    return torn;
  }

  /** The point to which {@link #rollBack} can return. */
  public int mark() {
    return pending.size();
  }

  /** Whether the model itself has changed since the mark. */
  public boolean changedSince(int mark) {
    for (int i = mark; i < pending.size(); i++) {
      if (!(pending.get(i) instanceof Change.Hook)) {
        return true;
      }
    }
    return false;
  }

  public List<Change> pending() {
    return Collections.unmodifiableList(pending);
  }

  public void rollBack(int mark) {
    while (pending.size() > mark && !torn) {
      torn = true;
      pending.remove(pending.size() - 1).undo(this);
      torn = false;
    }
  }

  /** Ends a transaction that is stored, and runs what waited for that. */
  public void committed() {
    List<Change> done = pending;
    pending = new ArrayList<>();
    for (Change change : done) {
      if (change instanceof Change.ObjectSet set) {
        set.object().markStored();
      } else if (change instanceof Change.Hook hook && hook.onCommit()) {
        hook.run();
      }
    }
  }

  /** Takes up the counters that were stored. */
  public void resume(Counters stored) {
    counters = stored;
    nextTicket = stored.ticketLimit();
  }

  void setCounters(Counters next) {
    counters = next;
  }

  void fill(Node node, Slot slot, @Nullable Object before, @Nullable Object after) {
    node.put(slot, after);
    references.replace(node, slot, before, after);
    FieldDef field = slot.kind() == Slot.Kind.VALUE ? node.field(slot.field()) : null;
    if (field != null && field.scope() == FieldScope.PUBLIC_INDEXED) {
      indexes.replace(node, slot.field(), before, after);
    }
  }

  void define(ClassNode node, Map<FieldName, FieldDef> fields) {
    indexes.countDefinitions(node.defined().values(), -1);
    indexes.countDefinitions(fields.values(), 1);
    node.define(fields);
  }

  void place(ObjectNode object, boolean present) {
    if (present) {
      object.parent().objects().add(object);
    } else {
      object.parent().objects().remove(object);
    }
    objectCount += present ? 1 : -1;
  }

  void place(ClassNode node, boolean present) {
    while (classesById.size() <= node.id().value()) {
      classesById.add(null);
    }
    classesById.set(node.id().value(), present ? node : null);
    ClassNode parent = node.parent();
    if (present) {
      classesByName.put(node.name(), node);
      if (parent != null) {
        parent.adopt(node);
      }
    } else {
      classesByName.remove(node.name());
      requireNonNull(parent).disown(node);
    }
  }

  void countLink(Link link, int step) {
    linkCount += step;
    nextLink = Math.max(nextLink, link.sequence() + 1);
  }
}
