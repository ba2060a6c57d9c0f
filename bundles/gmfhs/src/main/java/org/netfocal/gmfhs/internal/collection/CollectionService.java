package org.netfocal.gmfhs.internal.collection;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.LimitExceededException;
import org.netfocal.api.Page;
import org.netfocal.api.collection.CollectionInfo;
import org.netfocal.api.collection.CollectionKind;
import org.netfocal.api.collection.CollectionManager;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldInfo;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.gmfhs.internal.span.Clearance;
import org.netfocal.gmfhs.internal.span.SpanControl;

/** Reads and writes collection definitions for users. The {@link Collector} does the rest. */
public final class CollectionService implements CollectionManager {
  private static final int FIELD_LENGTH = 32_767;

  private final Supplier<Rodm> rodm;
  private final Supplier<Authority> authority;
  private final SpanControl spans;
  private final Collector collector;

  public CollectionService(
      Supplier<Rodm> rodm, Supplier<Authority> authority, SpanControl spans, Collector collector) {
    this.spans = spans;
    this.rodm = rodm;
    this.authority = authority;
    this.collector = collector;
  }

  @Override
  public Page<CollectionInfo> list(Caller caller, int limit) {
    Page.checkLimit(limit);
    return read(
        caller, view -> page(Definition.all(view), limit, d -> collector.describe(view, d)));
  }

  @Override
  public Optional<CollectionInfo> find(Caller caller, CollectionKind kind, String name) {
    return read(
        caller, view -> Definition.find(view, kind, name).map(d -> collector.describe(view, d)));
  }

  @Override
  public Page<String> preview(Caller caller, String specification, int limit) {
    Page.checkLimit(limit);
    requireFits(specification);
    Clearance clearance = spans.clearance(caller);
    return read(
        caller,
        view ->
            page(
                new Rule(view, specification)
                    .select(view).stream().filter(object -> clearance.sees(view, object)).toList(),
                limit,
                object -> view.name(object.classId()) + "." + view.name(object)));
  }

  @Override
  public CollectionInfo define(
      Caller caller,
      CollectionKind kind,
      String name,
      String specification,
      Map<String, String> fields) {
    requireFits(specification);
    change(
        caller,
        "defined the " + kind.label() + " collection " + name,
        tx -> {
          ObjectId id = tx.createObject(Definition.classOf(kind), name).value();
          fields.forEach((field, value) -> setField(tx, id, field, value));
          String rest = specification;
          for (Field field : Definition.SPECIFICATION) {
            int length = Math.min(rest.length(), FIELD_LENGTH);
            tx.changeField(id, field, Value.of(rest.substring(0, length)));
            rest = rest.substring(length);
          }
          Definition definition = new Definition(kind, id);
          definition.check(tx);
          return pull(tx, definition);
        });
    return find(caller, kind, name)
        .orElseThrow(() -> new InvalidInputException("the collection " + name + " was deleted"));
  }

  @Override
  public Optional<CollectionInfo> trigger(Caller caller, CollectionKind kind, String name) {
    change(
        caller,
        "triggered the " + kind.label() + " collection " + name,
        tx -> Definition.find(tx, kind, name).map(found -> pull(tx, found)).isPresent());
    return find(caller, kind, name);
  }

  @Override
  public boolean delete(Caller caller, CollectionKind kind, String name) {
    return change(
        caller,
        "deleted the " + kind.label() + " collection " + name,
        tx -> Definition.find(tx, kind, name).map(d -> tx.deleteObject(d.id())).isPresent());
  }

  private static boolean pull(Transaction tx, Definition definition) {
    tx.changeField(definition.id(), Definition.TRIGGER, Value.of(1));
    return true;
  }

  private static void setField(Transaction tx, ObjectId id, String name, String text) {
    List<FieldInfo> settable =
        tx.queryEntityStructure(id).stream()
            .filter(field -> field.type() == DataType.CHAR_VAR || field.type() == DataType.INTEGER)
            .filter(field -> !field.system() && !field.name().matches("CollectionSpec.|Trigger"))
            .toList();
    FieldInfo field =
        settable.stream()
            .filter(each -> each.name().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        name
                            + " is not one of the fields "
                            + settable.stream().map(FieldInfo::name).toList()));
    try {
      boolean number = field.type() == DataType.INTEGER;
      tx.changeField(id, field.id(), number ? Value.of(Integer.parseInt(text)) : Value.of(text));
    } catch (NumberFormatException e) {
      throw new InvalidInputException(field.name() + "=" + text + " is not a whole number");
    }
  }

  private static void requireFits(String specification) {
    int longest = FIELD_LENGTH * Definition.SPECIFICATION.size();
    if (specification.length() > longest) {
      throw new LimitExceededException(
          "the specification is longer than the limit of " + longest + " characters");
    }
  }

  private static <T, R> Page<R> page(List<T> all, int limit, Function<T, R> shown) {
    return new Page<>(all.size(), all.stream().limit(limit).map(shown).toList());
  }

  private <T> T read(Caller caller, Function<RodmView, T> work) {
    authority.get().require(caller, Role.VIEWER, "read collections");
    return rodm.get().read(caller, work);
  }

  private boolean change(Caller caller, String audited, Predicate<Transaction> work) {
    authority.get().require(caller, Role.OPERATOR, "change collections");
    boolean changed =
        rodm.get()
            .writeUnaudited(
                caller,
                tx -> {
                  collector.requireOpen(tx);
                  return work.test(tx);
                });
    if (changed) {
      authority.get().audit(caller, audited);
    }
    return changed;
  }
}
