package org.netfocal.rodm.internal.unload;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.FieldInfo;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.loader.UnloadReport;
import org.netfocal.api.rodm.loader.UnloadRequest;
import org.netfocal.api.security.Caller;
import org.netfocal.formats.loader.Address;
import org.netfocal.formats.loader.Literal;
import org.netfocal.formats.loader.LoaderType;
import org.netfocal.formats.loader.Primitive;
import org.netfocal.formats.loader.StatementWriter;
import org.netfocal.formats.loader.Subfields;
import org.netfocal.formats.loader.ToLiteral;
import org.netfocal.formats.loader.Verb;
import org.netfocal.rodm.internal.view.ObjectWalk;

/**
 * One run of the unload function. It writes NetView's five parts one after another, so that nothing
 * is named before it is made, and it formats and sends between its short reads.
 */
public final class Unload {
  private static final int WORK_PER_READ = 2_000;
  private static final List<Subfield> WRITABLE =
      List.of(Subfield.VALUE, Subfield.QUERY, Subfield.CHANGE);

  private final Rodm rodm;
  private final Caller caller;
  private final UnloadRequest request;
  private final Consumer<String> lines;
  private final StatementWriter writer;
  private final Selection selection;
  private final long epoch;
  private final List<Runnable> unwritten = new ArrayList<>();
  private final Set<String> methods = new HashSet<>();
  private int work;
  private long classes;
  private long fields;
  private long objects;
  private long values;
  private long links;
  private long staleIds;

  private Unload(
      Rodm rodm, Caller caller, UnloadRequest request, Consumer<String> lines, RodmView view) {
    this.rodm = rodm;
    this.caller = caller;
    this.request = request;
    this.lines = request.reportOnly() ? line -> {} : lines;
    this.writer = new StatementWriter(lines);
    this.selection = new Selection(view, request);
    this.epoch = view.epoch();
  }

  /** Fails as {@link #run} would at its start. */
  public static void check(Rodm rodm, Caller caller, UnloadRequest request) {
    rodm.read(caller, view -> new Selection(view, request));
  }

  public static UnloadReport run(
      Rodm rodm, Caller caller, UnloadRequest request, Consumer<String> lines) {
    return rodm.read(caller, view -> new Unload(rodm, caller, request, lines, view)).allParts();
  }

  private UnloadReport allParts() {
    lines.accept(StatementWriter.HEADING);
    lines.accept("-- CLASSES");
    eachClass(this::structure);
    lines.accept("-- OBJECTS");
    for (ClassId id : selection.classes()) {
      selection.close(id, eachObject(id, this::object, () -> {}));
    }
    lines.accept("-- CLASSVAL");
    eachClass(this::localValues);
    lines.accept("-- OBJVAL");
    selection.classes().forEach(id -> eachObject(id, this::localValues, () -> {}));
    lines.accept("-- LINKS");
    LinkOrder order = new LinkOrder(selection);
    for (ClassId id : selection.classes()) {
      eachObject(id, (view, object) -> linkFields(view, object, order), () -> dueLinks(order));
    }
    UnloadReport report = new UnloadReport(classes, fields, objects, values, links, staleIds);
    for (String count : report.toString().split(", ", -1)) {
      lines.accept("-- " + count);
    }
    lines.accept("-- End of the unload");
    return report;
  }

  private void eachClass(BiConsumer<RodmView, ClassId> visitor) {
    for (ClassId id : selection.classes()) {
      read(
          view -> {
            if (view.exists(id)) {
              visitor.accept(view, id);
            }
            return false;
          });
    }
  }

  /** Returns the number of the last object. */
  private long eachObject(ClassId id, BiConsumer<RodmView, ObjectId> visitor, Runnable afterRead) {
    ObjectWalk walk = new ObjectWalk(id, selection.lastNumber(id));
    boolean more = true;
    while (more) {
      more =
          read(
              view ->
                  walk.resume(
                      view,
                      object -> {
                        if (selection.has(view, object)) {
                          visitor.accept(view, object);
                        }
                        return ++work < WORK_PER_READ;
                      }));
      afterRead.run();
    }
    return walk.reached();
  }

  private boolean read(Predicate<RodmView> reader) {
    work = 0;
    boolean more =
        rodm.read(
            caller,
            view -> {
              if (view.epoch() != epoch || Thread.currentThread().isInterrupted()) {
                throw new UnavailableException("the unload was cut short; run it again");
              }
              return reader.test(view);
            });
    if (!request.reportOnly()) {
      unwritten.forEach(Runnable::run);
    }
    unwritten.clear();
    return more;
  }

  private void structure(RodmView view, ClassId id) {
    Address owner = Address.of(view.name(id));
    List<FieldInfo> defined = view.definedFields(id);
    List<Primitive> definitions = defined.stream().map(field -> definition(owner, field)).toList();
    fields += defined.size();
    if (view.isSystem(id)) {
      definitions.forEach(this::write);
    } else {
      classes++;
      String parent = view.name(view.parent(id).orElseThrow());
      unwritten.add(() -> writer.managedObjectClass(owner.className(), parent, definitions));
    }
    for (FieldInfo field : defined) {
      for (Subfield subfield : Subfield.values()) {
        if (subfield != Subfield.VALUE && field.subfields().contains(subfield)) {
          write(new Primitive(Verb.HAS_SUBFIELD, address(owner, field, subfield)));
        }
      }
    }
    endParagraph();
  }

  private static Primitive definition(Address owner, FieldInfo field) {
    Verb verb =
        switch (field.scope()) {
          case PUBLIC -> Verb.HAS_FIELD;
          case PRIVATE -> Verb.HAS_PRV_FIELD;
          case PUBLIC_INDEXED -> Verb.HAS_INDEXED_FIELD;
        };
    return new Primitive(
        verb, owner.withField(field.name()), new Literal.Bare(LoaderType.of(field.type())));
  }

  private void object(RodmView view, ObjectId id) {
    Address object = new ToLiteral(view).address(id);
    if (object.className().equals(Address.METHODS)) {
      install(object.object());
    } else {
      objects++;
      write(new Primitive(Verb.HAS_INSTANCE, object));
    }
  }

  private void install(String method) {
    if (!method.equals(MethodSpec.NULL.method()) && methods.add(method)) {
      write(new Primitive(Verb.HAS_INSTANCE, Address.of(Address.METHODS, method, "")));
    }
  }

  /** Values are written to the subfield, so that no change method alters them on their way back. */
  private void localValues(RodmView view, EntityId id) {
    ToLiteral literals = new ToLiteral(view);
    Address owner = literals.address(id);
    for (FieldInfo field : localFields(view, id)) {
      for (Subfield subfield : WRITABLE) {
        if (field.local().contains(subfield)
            && !(subfield == Subfield.VALUE && field.type().isLink())) {
          Literal value = literals.literal(view.querySubfield(id, field.id(), subfield).value());
          literals.methods().stream()
              .filter(method -> view.exists(Entity.ofObject(Address.METHODS, method)))
              .forEach(this::install);
          write(new Primitive(Verb.SUBFIELD_HAS_VALUE, address(owner, field, subfield), value));
          values++;
        }
      }
    }
    staleIds += literals.staleIds();
    endParagraph();
  }

  private void linkFields(RodmView view, ObjectId object, LinkOrder order) {
    for (FieldInfo field : localFields(view, object)) {
      if (field.type().isLink() && field.local().contains(Subfield.VALUE)) {
        order.add(view, new ObjectLink(object, field.id()), linkWriter(view));
      }
    }
  }

  private void dueLinks(LinkOrder order) {
    while (order.hasWork()) {
      read(
          view -> {
            BiConsumer<ObjectLink, ObjectLink> linkWriter = linkWriter(view);
            while (order.hasWork() && work++ < WORK_PER_READ) {
              order.step(view, linkWriter);
            }
            return false;
          });
    }
  }

  private BiConsumer<ObjectLink, ObjectLink> linkWriter(RodmView view) {
    ToLiteral names = new ToLiteral(view);
    return (one, other) -> {
      links++;
      write(Primitive.link(Verb.IS_LINKED_TO, names.address(one), names.address(other)));
    };
  }

  /** By name, so that equal models give equal text whatever their IDs. */
  private static List<FieldInfo> localFields(RodmView view, EntityId id) {
    List<FieldInfo> fields = new ArrayList<>(view.localFields(id));
    fields.sort(Comparator.comparing(FieldInfo::name));
    return fields;
  }

  private static Address address(Address owner, FieldInfo field, Subfield subfield) {
    return owner.withField(field.name()).withSubfield(Subfields.name(subfield));
  }

  private void write(Primitive primitive) {
    work++;
    unwritten.add(() -> writer.primitive(primitive));
  }

  private void endParagraph() {
    if (request.spacious() && !unwritten.isEmpty()) {
      unwritten.add(() -> lines.accept(""));
    }
  }
}
