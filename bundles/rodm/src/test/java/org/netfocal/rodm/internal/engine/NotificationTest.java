package org.netfocal.rodm.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netfocal.testkit.TestAuthority.ADMIN;
import static org.netfocal.testkit.TestAuthority.VIEWER;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.Notification;
import org.netfocal.api.rodm.NotificationQueue;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Recipient;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Session;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Subscription;
import org.netfocal.api.rodm.Value;
import org.netfocal.rodm.internal.function.RodmSettings;

class NotificationTest extends RodmFixture {
  private static final Entity QUEUE = Entity.ofObject("EKG_NotificationQueue", "admin.Q");
  private static final Entity USER = Entity.ofObject("EKG_User", "admin");
  private static final Recipient RECIPIENT = new Recipient("", "Q", Bytes.ofHex("CAFE"));
  private static final Value ALWAYS = small(1);
  private static final Value ONCE = small(2);
  private static final Value NEW_VALUES = small(1);
  private static final Value EVERY_WRITE = small(2);

  @BeforeEach
  void installSuppliedMethods() {
    List.of("EKGNOTF", "EKGNEQL", "EKGNLST", "EKGNTHD", "EKGMIMV", "EKGCTIM")
        .forEach(this::install);
  }

  @Test
  void aBlockTellsWhatChangedAndSurvivesARestart() throws InterruptedException {
    assertThat(subscribe(ROUTER, "EKGNOTF", ALWAYS, NEW_VALUES)).isEqualTo("4/173");
    assertThat(subscribe(ROUTER, "EKGNOTF", ALWAYS, NEW_VALUES)).isEqualTo("4/112");
    setEach(1, 1, 2);
    restart();

    NotificationQueue.Taken taken = queue().take().orElseThrow();
    restart();

    assertThat(taken.countBefore()).isEqualTo(2);
    assertThat(taken.notification())
        .isEqualTo(
            new Notification(
                taken.notification().sequence(),
                Notification.Kind.METHOD,
                clock.instant(),
                new Notification.Source(read(view -> view.id(CORE)), "Router", "core-1"),
                "Status",
                Subfield.NOTIFY,
                "admin",
                new Recipient("admin", "Q", Bytes.ofHex("CAFE")),
                "EKGNOTF",
                SelfDefining.of(
                    small(1),
                    Value.of(1),
                    small(2),
                    Value.of(0),
                    small(3),
                    Value.TimeStamp.of(clock.instant()))));
    assertThat(drain()).containsExactly(2);
  }

  @Test
  void theOptionsChooseEveryWriteOrOnlyOnce() {
    subscribe(CORE, "EKGNOTF", ALWAYS, EVERY_WRITE);
    subscribe(ROUTER, "EKGNOTF", ONCE, NEW_VALUES);

    setEach(0, 1, 2);

    assertThat(drain()).containsExactly(0, 1, 1, 2);
    assertThat(subfield(ROUTER, STATUS, Subfield.NOTIFY))
        .isEqualTo(new ListValue.Subscriptions(List.of()));
  }

  @Test
  void equalAndListCompareWithOtherFields() {
    FieldId other = write(tx -> tx.createField(DEVICE, "Other", DataType.INTEGER)).value();
    set(DEVICE, LIMIT, 2);
    set(CORE, other, 4);
    subscribe(CORE, "EKGNEQL", ALWAYS, NEW_VALUES, id(LIMIT));
    subscribe(CORE, "EKGNLST", ALWAYS, NEW_VALUES, Value.of(2), id(LIMIT), other);

    setEach(1, 2, 3, 4);

    assertThat(drain()).containsExactly(2, 2, 4);
  }

  @Test
  void thresholdsAreAnUpperBoundALowerBoundOrARange() {
    FieldId low = write(tx -> tx.createField(DEVICE, "Low", DataType.INTEGER)).value();
    set(DEVICE, low, 2);
    set(DEVICE, LIMIT, 4);
    subscribe(CORE, "EKGNTHD", ALWAYS, NEW_VALUES, Value.of(3), low, id(LIMIT));
    setEach(1, 2, 3, 4, 5);
    assertThat(drain()).containsExactly(1, 5);

    write(tx -> tx.deleteNotifySubscription(CORE, STATUS, Recipient.ofQueue("*"), null, null));
    subscribe(CORE, "EKGNTHD", ALWAYS, NEW_VALUES, Value.of(1), id(LIMIT));
    subscribe(CORE, "EKGNTHD", ONCE, NEW_VALUES, Value.of(2), low);
    setEach(0, 1, 4, 6);
    assertThat(drain()).containsExactly(0, 6);
  }

  @Test
  void badParametersReachTheCallerButTheChangeStands() {
    subscribe(CORE, "EKGNEQL", ALWAYS, NEW_VALUES, Value.of(5));
    subscribe(EDGE, "EKGNEQL", ALWAYS, NEW_VALUES, id(SITE));

    assertThat(write(tx -> tx.changeField(CORE, STATUS, Value.of(5))).outcome())
        .hasToString("8/32768");
    assertThat(set(EDGE, STATUS, 5)).isEqualTo("8/32772");
    assertThat(number(CORE, STATUS)).isEqualTo(5);
  }

  @Test
  void aValueTooLargeForABlockIsLeftOut() {
    Field notes =
        write(tx -> tx.createField(DEVICE, "Notes", DataType.CHAR_VAR, Subfield.NOTIFY)).value();
    write(
        tx ->
            tx.addNotifySubscription(
                CORE, notes, new Subscription(MethodSpec.of("EKGNOTF"), RECIPIENT)));

    write(tx -> tx.changeField(CORE, notes, Value.of("x".repeat(32_767))));

    assertThat(queue().take().orElseThrow().notification().data()).isEqualTo(SelfDefining.EMPTY);
  }

  @Test
  void incrementAddsOneFieldToAnother() {
    set(CORE, LIMIT, -3);
    MethodSpec increment = MethodSpec.of("EKGMIMV", id(STATUS), id(LIMIT));
    write(tx -> tx.changeField(DEVICE, ACTION, increment));

    write(
        tx ->
            List.of(
                tx.triggerNamedMethod(CORE, ACTION, SelfDefining.EMPTY),
                tx.triggerNamedMethod(CORE, ACTION, SelfDefining.EMPTY)));

    assertThat(number(CORE, STATUS)).isEqualTo(-6);
  }

  @Test
  void aChangeCanStartAnObjectIndependentMethod() throws InterruptedException {
    install(
        new Scripted(
            "COPY",
            call -> call.changeField(EDGE, LIMIT, call.shortLivedParameters().items().get(0))));
    FieldId arguments =
        write(tx -> tx.createField(DEVICE, "Arguments", DataType.SELF_DEFINING)).value();
    MethodSpec trigger = MethodSpec.of("EKGCTIM", id(SITE), arguments);
    write(
        tx ->
            List.of(
                tx.changeField(CORE, SITE, Value.of("COPY")),
                tx.changeField(CORE, arguments, SelfDefining.of(Value.of(11))),
                tx.changeSubfield(CORE, STATUS, Subfield.CHANGE, trigger)));

    set(CORE, STATUS, 1);
    rodm.awaitIdle();

    assertThat(List.of(number(EDGE, LIMIT), number(CORE, STATUS))).containsExactly(11, 0);
  }

  @Test
  void aFullOrInactiveQueueDropsAndCounts() throws InterruptedException {
    settings = RodmSettings.parse("RODM", "true", "2", "100");
    restart();
    subscribe(CORE, "EKGNOTF");
    setEach(1, 2);
    assertThat(set(CORE, STATUS, 3)).isEqualTo("4/158");
    assertThat(drain()).containsExactly(1, 2);

    set(QUEUE, Field.named("EKG_Maximum_Q_Entries"), 0);
    assertThat(set(CORE, STATUS, 4)).isEqualTo("4/158");
    write(tx -> tx.changeField(QUEUE, Field.named("EKG_Status"), small(0)));
    assertThat(set(CORE, STATUS, 5)).isEqualTo("4/181");

    assertThat(rodm.figures())
        .contains(Figure.dropped("queue_full", 2), Figure.dropped("queue_inactive", 1));
  }

  @Test
  void aListenerHearsOnlyOfStoredBlocksThatFindTheQueueEmpty() throws InterruptedException {
    subscribe(CORE, "EKGNOTF");
    AtomicInteger signals = new AtomicInteger();
    Runnable cancel = queue().listen(signals::incrementAndGet);

    store.setFull(true);
    assertFails("12/122", () -> setEach(9));
    store.setFull(false);
    setEach(1, 2);
    assertThat(drain()).containsExactly(1, 2);
    setEach(3);
    drain();
    cancel.run();
    setEach(4);
    rodm.awaitIdle();

    assertThat(signals).hasValue(2);
  }

  @Test
  void aReaderWaitsForABlockWhichStaysUntilItIsAcknowledged() throws Exception {
    subscribe(CORE, "EKGNOTF");
    assertThat(queue().peek(10, Duration.ZERO)).isEmpty();
    FutureTask<List<Notification>> reader =
        new FutureTask<>(() -> queue().peek(1, Duration.ofMinutes(1)));
    new Thread(reader).start();

    setEach(1, 2);

    assertThat(reader.get()).hasSize(1);
    assertThat(number(QUEUE, Field.named("EKG_MessagesOnQueue"))).isEqualTo(2);
    queue().acknowledge(reader.get().get(0).sequence());
    assertThat(drain()).containsExactly(2);
    assertFails("4/54", () -> rodm.queue(VIEWER, "Q").take());
  }

  @Test
  void aDeletionIsNotifiedWithTheNameTheObjectHad() {
    write(tx -> tx.addDeletionSubscription(EDGE, RECIPIENT, SelfDefining.of(Value.of("mine"))));
    write(tx -> tx.addDeletionSubscription(CORE, RECIPIENT, SelfDefining.EMPTY));
    write(tx -> tx.deleteDeletionSubscription(CORE, RECIPIENT, null));
    assertThat(
            ((ListValue<?>) subfield(QUEUE, Field.named("EKG_SubscribedForDelete"), Subfield.VALUE))
                .items())
        .hasSize(1);

    write(tx -> List.of(tx.deleteObject(CORE), tx.deleteObject(EDGE)));

    Notification block = queue().take().orElseThrow().notification();
    assertThat(List.of(block.kind(), block.source().objectName(), block.data()))
        .containsExactly(
            Notification.Kind.OBJECT_DELETED, "edge.1", SelfDefining.of(Value.of("mine")));
    assertThat(queue().take()).isEmpty();
  }

  @Test
  void deletingAQueueEndsItsSubscriptions() {
    subscribe(CORE, "EKGNOTF");
    setEach(1);

    assertThat(codes(tx -> tx.deleteObject(QUEUE))).isEqualTo("0/0");

    assertThat(codes(tx -> tx.deleteNotifySubscription(CORE, STATUS, RECIPIENT, null, null)))
        .isEqualTo("8/113");
    assertThat(codes(tx -> tx.id(USER))).isEqualTo("4/54");
    assertThat(rodm.figures())
        .filteredOn(figure -> figure.name().equals("notifications_queued"))
        .extracting(Figure::value)
        .containsExactly(0L);
  }

  @Test
  void aQueueForAnUnknownUserStartsInactive() {
    write(
        tx ->
            tx.addNotifySubscription(
                CORE,
                STATUS,
                new Subscription(
                    MethodSpec.of("EKGNOTF"), new Recipient("viewer1", "Q", Bytes.EMPTY))));
    assertThat(set(CORE, STATUS, 1)).isEqualTo("4/181");

    write(
        tx ->
            tx.changeField(
                Entity.ofObject("EKG_NotificationQueue", "viewer1.Q"),
                Field.named("EKG_Status"),
                small(1)));
    setEach(2);

    assertThat(rodm.queue(VIEWER, "Q").take().orElseThrow().notification().causedBy())
        .isEqualTo("admin");
  }

  @Test
  void subscribingNeedsANotifySubfieldAndAnInstalledMethod() {
    Subscription subscription = new Subscription(MethodSpec.of("EKGNOTF"), RECIPIENT);

    assertThat(codes(tx -> tx.addNotifySubscription(CORE, LIMIT, subscription))).isEqualTo("8/76");
    assertThat(codes(tx -> tx.addNotifySubscription(CORE, Field.named("MyName"), subscription)))
        .isEqualTo("8/77");
    assertThat(subscribe(CORE, "ABSENT")).isEqualTo("8/81");
    assertThat(
            codes(
                tx ->
                    tx.addNotifySubscription(
                        CORE,
                        STATUS,
                        new Subscription(subscription.method(), Recipient.ofQueue("NINELONG9")))))
        .isEqualTo("8/22");
  }

  @Test
  void byDefaultADisconnectPurgesEverything() {
    assertThat(disconnectWithStopMode(1)).hasToString("0/0");

    assertThat(codes(tx -> tx.id(QUEUE))).isEqualTo("4/54");
    assertThat(codes(tx -> tx.id(USER))).isEqualTo("4/54");
  }

  @Test
  void stopModeTwoPurgesOnlyTheBlocks() {
    assertThat(disconnectWithStopMode(2)).hasToString("0/180");
    setEach(2);

    assertThat(drain()).containsExactly(2);
  }

  @Test
  void stopModeThreeKeepsEverythingUntilItIsChanged() {
    disconnectWithStopMode(3);
    setEach(2);
    assertThat(drain()).containsExactly(1, 2);

    set(USER, Field.named("EKG_StopMode"), 1);

    assertThat(codes(tx -> tx.id(QUEUE))).isEqualTo("4/54");
  }

  @Test
  void aRestartDisconnectsUsersAndKeepsThoseWithQueues() throws InterruptedException {
    rodm.connect(ADMIN, "admin");
    rodm.connect(ADMIN, "idle");
    subscribe(CORE, "EKGNOTF");
    assertFails("8/84", () -> rodm.connect(ADMIN, "idle"));
    assertThat(number(USER, Field.named("EKG_Status"))).isEqualTo(1);

    restart();

    assertThat(number(USER, Field.named("EKG_Status"))).isEqualTo(2);
    assertThat(codes(tx -> tx.id(Entity.ofObject("EKG_User", "idle")))).isEqualTo("4/54");
  }

  private Outcome disconnectWithStopMode(int mode) {
    Session session = rodm.connect(ADMIN, "admin");
    session.write(tx -> tx.changeField(USER, Field.named("EKG_StopMode"), Value.of(mode)));
    subscribe(CORE, "EKGNOTF");
    setEach(1);
    return session.disconnect();
  }

  private String subscribe(Entity entity, String method, Value... parameters) {
    return codes(
        tx ->
            tx.addNotifySubscription(
                entity, STATUS, new Subscription(MethodSpec.of(method, parameters), RECIPIENT)));
  }

  private void setEach(int... statuses) {
    IntStream.of(statuses).forEach(status -> set(CORE, STATUS, status));
  }

  private NotificationQueue queue() {
    return rodm.queue(ADMIN, "Q");
  }

  /** Empties the queue, and gives the new value that each block tells of. */
  private List<Integer> drain() {
    return Stream.generate(queue()::take)
        .takeWhile(Optional::isPresent)
        .map(
            taken -> ((Value.Int) taken.orElseThrow().notification().data().items().get(1)).value())
        .toList();
  }

  private static Value small(int number) {
    return new Value.Smallint((short) number);
  }
}
