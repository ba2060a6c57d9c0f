package org.netfocal.rodm.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.testkit.TestAuthority.ADMIN;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.netfocal.api.NetFocalException;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.FieldScope;
import org.netfocal.api.rodm.LinkEnd;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reply;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.RodmMethod;
import org.netfocal.api.security.Caller;
import org.netfocal.rodm.internal.function.RodmSettings;
import org.netfocal.testkit.MemoryStore;
import org.netfocal.testkit.TestAuthority;
import org.netfocal.testkit.TestClock;

/**
 * An engine on a store in memory, with a small model: Device, its subclass Router, and two routers.
 */
abstract class RodmFixture {
  static final Entity DEVICE = Entity.ofClass("Device");
  static final Entity ROUTER = Entity.ofClass("Router");
  static final Entity CORE = Entity.ofObject("Router", "core-1");
  static final Entity EDGE = Entity.ofObject("Router", "edge.1");
  static final Entity METHODS = Entity.ofClass("EKG_Method");
  static final Entity SYSTEM = Entity.ofObject("EKG_System", "EKG_System");
  static final Field STATUS = Field.named("Status");
  static final Field LIMIT = Field.named("Limit");
  static final Field SITE = Field.named("Site");
  static final Field PEERS = Field.named("Peers");
  static final Field UPLINK = Field.named("Uplink");
  static final Field ACTION = Field.named("Action");

  final MemoryStore store = new MemoryStore();
  final TestAuthority authority = new TestAuthority();
  final TestClock clock = new TestClock();
  RodmSettings settings = RodmSettings.DEFAULT;
  boolean heapIsLow;
  RodmEngine rodm;

  @BeforeEach
  void buildModel() throws InterruptedException {
    start();
    rodm.write(
        Caller.component("test"),
        tx -> {
          tx.createClass(Entity.UNIVERSAL_CLASS, "Device");
          tx.createClass(DEVICE, "Router");
          tx.createField(DEVICE, "Status", DataType.INTEGER, Subfield.values());
          tx.createField(DEVICE, "Limit", DataType.INTEGER);
          tx.createField(DEVICE, "Site", DataType.CHAR_VAR, FieldScope.PUBLIC_INDEXED, Set.of());
          tx.createField(
              DEVICE,
              "Peers",
              DataType.OBJECT_LINK_LIST,
              Subfield.CHANGE,
              Subfield.NOTIFY,
              Subfield.TIMESTAMP);
          tx.createField(DEVICE, "Uplink", DataType.OBJECT_LINK, Subfield.CHANGE, Subfield.NOTIFY);
          tx.createField(DEVICE, "Action", DataType.METHOD_SPEC);
          tx.createObject(ROUTER, "core-1");
          return tx.createObject(ROUTER, "edge.1");
        });
  }

  @AfterEach
  void closeEngine() {
    rodm.close();
  }

  /** A new engine that knows only what the store holds. */
  void restart() throws InterruptedException {
    rodm.close();
    start();
  }

  private void start() throws InterruptedException {
    rodm = new RodmEngine(store, () -> authority, settings, clock, () -> heapIsLow);
    rodm.startInBackground();
    rodm.awaitIdle();
  }

  <T> T read(Function<RodmView, T> work) {
    return rodm.read(ADMIN, work);
  }

  <T> T write(Function<Transaction, T> work) {
    return rodm.write(ADMIN, work);
  }

  <T> List<T> readList(Function<RodmView, List<T>> work) {
    return read(work);
  }

  <T> List<T> writeList(Function<Transaction, List<T>> work) {
    return write(work);
  }

  /**
   * The codes of a function, be they returned or thrown, in a transaction that commits either way.
   */
  String codes(Function<Transaction, Object> function) {
    return write(
            tx -> {
              try {
                return function.apply(tx) instanceof Reply reply ? reply.outcome() : Outcome.OK;
              } catch (NetFocalException e) {
                return Outcome.of(e);
              }
            })
        .toString();
  }

  static void assertFails(String codes, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOfSatisfying(
            NetFocalException.class, e -> assertThat(Outcome.of(e)).hasToString(codes));
  }

  String set(Entity entity, Field field, int value) {
    return codes(tx -> tx.changeField(entity, field, Value.of(value)));
  }

  int number(Entity entity, Field field) {
    return read(view -> view.intValue(entity, field));
  }

  Value subfield(Entity entity, Field field, Subfield subfield) {
    return read(view -> view.querySubfield(entity, field, subfield).value());
  }

  FieldId id(Field field) {
    return read(view -> view.queryFieldId(field.toString()));
  }

  void install(String method) {
    write(tx -> tx.createObject(METHODS, method));
  }

  void install(RodmMethod method) {
    rodm.addMethod(method);
    install(method.name());
  }

  static LinkEnd end(Entity object, Field field) {
    return new LinkEnd(object, field);
  }
}
