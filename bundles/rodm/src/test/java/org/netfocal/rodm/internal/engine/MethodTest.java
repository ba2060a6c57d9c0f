package org.netfocal.rodm.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netfocal.testkit.TestAuthority.ADMIN;
import static org.netfocal.testkit.TestAuthority.VIEWER;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.netfocal.api.rodm.Answer;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.Recipient;
import org.netfocal.api.rodm.Reply;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Subscription;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.InitializationMethod;
import org.netfocal.api.rodm.method.MethodContext;

class MethodTest extends RodmFixture {
  private static final Field ASYNC_ERROR = Field.named("EKG_LastAsyncError");

  private final List<String> events = new CopyOnWriteArrayList<>();

  @Test
  void aChangeMethodRunsInPlaceOfTheStoreOnTheEntityAccessed() {
    attach(
        DEVICE,
        STATUS,
        Subfield.CHANGE,
        "DOUBLE",
        call -> call.store(Value.of(2 * ((Value.Int) call.trigger().newValue()).value())));

    assertThat(set(CORE, STATUS, 4)).isEqualTo("0/142");
    set(CORE, STATUS, 5);

    assertThat(List.of(number(CORE, STATUS), number(DEVICE, STATUS))).containsExactly(10, 0);
    assertThat(subfield(CORE, STATUS, Subfield.PREV_VAL)).isEqualTo(Value.of(8));
  }

  @Test
  void nullMethMasksAnInheritedMethod() {
    attach(DEVICE, STATUS, Subfield.CHANGE, "REFUSE", call -> call.setReturnCode(8, 50_000));
    write(tx -> tx.changeSubfield(EDGE, STATUS, Subfield.CHANGE, MethodSpec.NULL));

    assertThat(set(CORE, STATUS, 1)).isEqualTo("8/50000");
    assertThat(set(EDGE, STATUS, 1)).isEqualTo("0/142");
  }

  @Test
  void aMethodCanOnlyRaiseItsCodeAndKeepsWhatItDid() {
    attach(
        CORE,
        ACTION,
        Subfield.VALUE,
        "CODES",
        call -> {
          call.changeField(CORE, LIMIT, Value.of(1));
          call.setReturnCode(8, 50_001);
          call.setReturnCode(8, 50_002);
          call.setReturnCode(4, 50_003);
        });

    assertThat(invoke()).isEqualTo("8/50001");
    assertThat(number(CORE, LIMIT)).isEqualTo(1);
  }

  @Test
  void aQueryMethodAnswersForTheFieldButNotForItsSubfield() {
    attach(
        DEVICE,
        STATUS,
        Subfield.QUERY,
        "ANSWER",
        call -> call.respond(call.shortLivedParameters().items().get(0)));

    Answer<Value> answer =
        read(view -> view.queryField(CORE, STATUS, SelfDefining.of(Value.of(42))));

    assertThat(answer.value()).isEqualTo(Value.of(42));
    assertThat(subfield(CORE, STATUS, Subfield.VALUE)).isEqualTo(Value.of(0));
  }

  @Test
  void aQueryMethodChangesNothingForAViewer() {
    attach(DEVICE, STATUS, Subfield.QUERY, "REFRESH", call -> call.store(Value.of(7)));

    assertFails("8/18", () -> rodm.read(VIEWER, view -> view.queryField(CORE, STATUS)));
    assertThat(number(CORE, STATUS)).isZero();
    assertThat(write(tx -> tx.queryField(CORE, STATUS)).value()).isEqualTo(Value.of(7));
  }

  @Test
  void theObjectsSubscriptionsRunFirstAndThenThoseOfItsOwnClassOnly() {
    watch(DEVICE, STATUS, "GRANDPA");
    watch(ROUTER, STATUS, "CLASS");
    watch(CORE, STATUS, "OLDER");
    watch(CORE, STATUS, "NEWER");

    set(CORE, STATUS, 1);
    write(tx -> tx.changeSubfield(CORE, STATUS, Subfield.VALUE, Value.of(2)));
    set(ROUTER, STATUS, 3);

    assertThat(events)
        .containsExactly("OLDER core-1", "NEWER core-1", "CLASS core-1", "CLASS Router");
  }

  @Test
  void aLinkAsksBothEndsThenNotifiesObjectsBeforeClasses() {
    attach(
        DEVICE,
        PEERS,
        Subfield.CHANGE,
        "ASK",
        call -> events.add("ASK " + call.name(call.entity())));
    watch(ROUTER, PEERS, "CLASS");
    watch(EDGE, PEERS, "TWO");
    watch(CORE, PEERS, "ONE");

    write(tx -> tx.link(end(CORE, PEERS), end(EDGE, PEERS)));
    write(tx -> tx.unlinkNoTrigger(end(CORE, PEERS), end(EDGE, PEERS)));

    assertThat(events)
        .containsExactly(
            "ASK core-1", "ASK edge.1", "ONE core-1", "TWO edge.1", "CLASS core-1", "CLASS edge.1");
  }

  @Test
  void anyCodeFromAChangeMethodVetoesALink() {
    attach(EDGE, UPLINK, Subfield.CHANGE, "VETO", call -> call.setReturnCode(4, 50_000));

    assertThat(codes(tx -> tx.link(end(CORE, PEERS), end(EDGE, UPLINK)))).isEqualTo("8/220");
    assertThat(subfield(EDGE, UPLINK, Subfield.VALUE)).isEqualTo(ObjectLink.NULL);
    assertThat(codes(tx -> tx.linkNoTrigger(end(CORE, PEERS), end(EDGE, UPLINK)))).isEqualTo("0/0");
  }

  @Test
  void aClassTellsOfItsChildren() {
    watch(DEVICE, Field.named("MyObjectChildren"), "OBJECTS");
    watch(DEVICE, Field.named("WhatIAm"), "KIND");

    write(tx -> List.of(tx.createObject(DEVICE, "a"), tx.createObject(DEVICE, "b")));

    assertThat(events).containsExactly("OBJECTS Device", "KIND Device", "OBJECTS Device");
  }

  @Test
  void aMethodThatThrowsLosesOnlyItsOwnChanges() {
    attach(
        CORE,
        ACTION,
        Subfield.VALUE,
        "THROWS",
        call -> {
          call.changeField(CORE, LIMIT, Value.of(9));
          throw new IllegalStateException("broken");
        });

    Answer<List<Reply>> list =
        write(
            tx ->
                tx.executeFunctionList(
                    List.of(
                        t -> t.changeField(CORE, STATUS, Value.of(1)),
                        t -> t.triggerNamedMethod(CORE, ACTION, SelfDefining.EMPTY))));

    assertThat(list.outcome()).hasToString("12/194");
    assertThat(List.of(number(CORE, STATUS), number(CORE, LIMIT))).containsExactly(1, 0);
  }

  @Test
  void aNotifyMethodThatThrowsLeavesTheChangeAndTheOtherSubscribers() {
    install(
        new Scripted(
            "THROWS",
            call -> {
              throw new AssertionError("broken");
            }));
    write(
        tx ->
            tx.addNotifySubscription(
                CORE, STATUS, new Subscription(MethodSpec.of("THROWS"), Recipient.ofQueue("Q"))));
    watch(CORE, STATUS, "LATER");

    assertThat(write(tx -> tx.changeField(CORE, STATUS, Value.of(1))).outcome())
        .hasToString("4/24");

    assertThat(number(CORE, STATUS)).isEqualTo(1);
    assertThat(events).containsExactly("LATER core-1");
  }

  @Test
  void aMethodThatCallsItselfIsRefused() {
    attach(
        CORE,
        STATUS,
        Subfield.CHANGE,
        "AGAIN",
        call -> call.changeField(CORE, STATUS, Value.of(1)));
    install(new Scripted("PING", call -> call.triggerMethod("PONG", SelfDefining.EMPTY)));
    install(new Scripted("PONG", call -> call.triggerMethod("PING", SelfDefining.EMPTY)));

    assertThat(set(CORE, STATUS, 1)).isEqualTo("8/80");
    assertThat(codes(tx -> tx.triggerMethod("PING", SelfDefining.EMPTY))).isEqualTo("8/80");
  }

  @Test
  void aMethodThatOverflowsTheStackLeavesTheModelWhole() {
    install(new Scripted("DEEP", MethodTest::createForEver));
    long epoch = read(RodmView::epoch);

    assertThat(codes(tx -> tx.triggerMethod("DEEP", SelfDefining.EMPTY))).isEqualTo("12/194");

    assertThat(read(RodmView::epoch).longValue()).isEqualTo(epoch);
    assertThat(
            readList(view -> List.of(view.objectCount(ROUTER), (long) view.linkCount(CORE, PEERS))))
        .containsExactly(2L, 0L);
  }

  @Test
  void anObjectSpecificMethodReachesOtherEntitiesOnlyByAnAction() throws InterruptedException {
    attach(
        CORE,
        ACTION,
        Subfield.VALUE,
        "REACH",
        call -> {
          assertFails("8/18", () -> call.changeField(EDGE, STATUS, Value.of(1)));
          assertFails("8/18", () -> call.createObject(ROUTER, "new"));
          call.queueAction(tx -> tx.changeField(EDGE, STATUS, Value.of(2)));
        });

    assertThat(invoke()).isEqualTo("0/0");
    rodm.awaitIdle();

    assertThat(number(EDGE, STATUS)).isEqualTo(2);
  }

  @Test
  void anActionOfAFailedTransactionNeverRuns() throws InterruptedException {
    attach(
        CORE,
        ACTION,
        Subfield.VALUE,
        "LATER",
        call -> {
          call.changeField(CORE, LIMIT, Value.of(1));
          call.queueAction(tx -> tx.deleteObject(EDGE));
        });
    store.setFull(true);
    assertFails("12/122", this::invoke);
    store.setFull(false);
    rodm.awaitIdle();

    assertThat(number(EDGE, STATUS)).isZero();
  }

  @Test
  void anActionThatFailsIsReportedInLastAsyncError() throws InterruptedException {
    attach(
        CORE,
        ACTION,
        Subfield.VALUE,
        "BAD",
        call -> call.queueAction(tx -> tx.createClass(DEVICE, "Switch")));

    invoke();
    rodm.awaitIdle();

    assertThat(asyncError())
        .endsWith("no asynchronous action may call EKG_CreateClass (RODM 8/192)");
  }

  @Test
  void actionsThatQueueThemselvesComeToAnEnd() throws InterruptedException {
    install(
        new Scripted(
            "LOOP",
            call -> {
              call.queueAction(tx -> tx.triggerMethod("LOOP", SelfDefining.EMPTY));
              call.changeField(CORE, LIMIT, Value.of(call.intValue(CORE, LIMIT) + 1));
            }));

    write(tx -> tx.triggerMethod("LOOP", SelfDefining.EMPTY));
    rodm.awaitIdle();

    assertThat(number(CORE, LIMIT)).isEqualTo(100);
    assertThat(asyncError()).endsWith("(RODM 8/80)");
  }

  @Test
  void aMethodComesAndGoesWithItsBundle() throws InterruptedException {
    assertThat(codes(tx -> tx.createObject(METHODS, "HOT"))).isEqualTo("12/63");
    assertThat(codes(tx -> tx.changeField(CORE, ACTION, MethodSpec.of("HOT")))).isEqualTo("8/81");
    attach(CORE, ACTION, Subfield.VALUE, "HOT", call -> call.respond(Value.of("first")));
    Function<Transaction, Object> refresh =
        tx ->
            tx.triggerNamedMethod(
                Entity.ofObject("EKG_Method", "HOT"),
                Field.named("EKG_Refresh"),
                SelfDefining.EMPTY);

    restart();
    assertThat(List.of(invoke(), codes(refresh))).containsExactly("12/63", "12/63");

    Scripted second = new Scripted("HOT", call -> call.respond(Value.of("second")));
    rodm.addMethod(second);
    assertThat(write(tx -> tx.triggerNamedMethod(CORE, ACTION, SelfDefining.EMPTY)).value())
        .isEqualTo(SelfDefining.of(Value.of("second")));
    assertThat(codes(refresh)).isEqualTo("0/0");
    rodm.removeMethod(second);
    assertThat(invoke()).isEqualTo("12/63");
  }

  @Test
  void aMethodInUseCannotBeRemoved() {
    Entity method = Entity.ofObject("EKG_Method", "USED");
    attach(CORE, STATUS, Subfield.CHANGE, "USED", call -> {});
    write(tx -> tx.changeField(EDGE, ACTION, MethodSpec.of("USED")));

    assertThat(number(method, Field.named("EKG_UsageCount"))).isEqualTo(2);
    assertThat(codes(tx -> tx.deleteObject(method))).isEqualTo("8/108");

    write(
        tx -> List.of(tx.revertToInherited(CORE, STATUS, Subfield.CHANGE), tx.deleteObject(EDGE)));
    assertThat(codes(tx -> tx.deleteObject(method))).isEqualTo("0/0");
    assertThat(codes(tx -> tx.deleteObject(method))).isEqualTo("4/81");
  }

  @Test
  void onlyAnObjectIndependentMethodTakesLongParameters() {
    attach(
        CORE,
        ACTION,
        Subfield.VALUE,
        "ECHO",
        call -> call.shortLivedParameters().items().forEach(call::respond));
    SelfDefining parameters = SelfDefining.of(Value.of("x".repeat(250)));

    assertThat(write(tx -> tx.triggerMethod("ECHO", parameters)).value()).isEqualTo(parameters);
    assertThat(codes(tx -> tx.triggerNamedMethod(CORE, ACTION, parameters))).isEqualTo("8/136");
    assertThat(codes(tx -> tx.changeField(CORE, ACTION, new MethodSpec("ECHO", parameters))))
        .isEqualTo("8/135");
  }

  @Test
  void anInitializationMethodRunsOnArrivalAndAtEachStart() {
    rodm.addMethod(
        new InitializationMethod() {
          @Override
          public String name() {
            return "INIT";
          }

          @Override
          public void initialize(MethodContext context) {
            context.createClass(Entity.UNIVERSAL_CLASS, "Start" + events.size());
            events.add("ran");
          }
        });

    rodm.warmStart(ADMIN);

    assertThat(
            readList(
                view -> view.subclasses(Entity.UNIVERSAL_CLASS).stream().map(view::name).toList()))
        .containsExactly("EKG_SystemDataParent", "Device", "Start0", "Start1");
  }

  @SuppressWarnings("InfiniteRecursion") // That is the test.
  private static void createForEver(MethodContext call) {
    call.link(end(CORE, PEERS), end(call.createObject(ROUTER, null).value(), UPLINK));
    createForEver(call);
  }

  private void attach(
      Entity entity, Field field, Subfield subfield, String name, Consumer<MethodContext> script) {
    install(new Scripted(name, script));
    write(tx -> tx.changeSubfield(entity, field, subfield, MethodSpec.of(name)));
  }

  private void watch(Entity entity, Field field, String name) {
    install(new Scripted(name, call -> events.add(name + " " + call.name(call.entity()))));
    write(
        tx ->
            tx.addNotifySubscription(
                entity, field, new Subscription(MethodSpec.of(name), Recipient.ofQueue("Q"))));
  }

  private String invoke() {
    return codes(tx -> tx.triggerNamedMethod(CORE, ACTION, SelfDefining.EMPTY));
  }

  private String asyncError() {
    return ((Value.AnonymousVar) subfield(SYSTEM, ASYNC_ERROR, Subfield.VALUE)).bytes().text();
  }
}
