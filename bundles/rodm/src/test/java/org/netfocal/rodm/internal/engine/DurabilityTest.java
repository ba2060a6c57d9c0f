package org.netfocal.rodm.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.testkit.TestAuthority.ADMIN;
import static org.netfocal.testkit.TestAuthority.OPERATOR;
import static org.netfocal.testkit.TestAuthority.VIEWER;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Session;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.store.Batch;
import org.netfocal.api.store.StoreFullException;
import org.netfocal.api.store.Table;

class DurabilityTest extends RodmFixture {
  @Test
  void aFullDiskUndoesTheTransactionAndSaysSo() {
    store.setFull(true);

    assertThatThrownBy(
            () ->
                write(
                    tx -> {
                      tx.changeField(CORE, STATUS, Value.of(1));
                      return tx.deleteObject(EDGE);
                    }))
        .isInstanceOf(StoreFullException.class);

    assertThat(number(CORE, STATUS)).isZero();
    assertThat(number(EDGE, STATUS)).isZero();
    assertThat(authority.changes()).isEmpty();
    store.setFull(false);
    assertThat(set(CORE, STATUS, 1)).isEqualTo("0/142");
  }

  @Test
  void rodmStartsAndIsReadOnAFullDisk() throws InterruptedException {
    set(CORE, STATUS, 1);
    store.setFull(true);

    restart();

    assertThat(number(CORE, STATUS)).isEqualTo(1);
  }

  @Test
  void aCommitterGetsOneBatchWithOneKeyForEachChangedField() throws InterruptedException {
    List<Batch> batches = new ArrayList<>();
    Consumer<Batch> committer =
        batch -> {
          batches.add(batch);
          store.write(batch);
        };

    rodm.write(
        ADMIN,
        committer,
        tx ->
            IntStream.range(0, 50)
                .mapToObj(i -> tx.changeField(CORE, STATUS, Value.of(i)))
                .toList());
    rodm.write(ADMIN, committer, tx -> tx.queryField(CORE, STATUS));
    restart();

    assertThat(batches).extracting(batch -> batch.changes().size()).containsExactly(1, 0);
    assertThat(number(CORE, STATUS)).isEqualTo(49);
  }

  @Test
  void hooksFollowTheFateOfTheirPartOfTheTransaction() {
    List<String> events = new ArrayList<>();

    write(
        tx -> {
          tx.afterCommit(() -> events.add("outer committed"));
          tx.onRollback(() -> events.add("outer undone"));
          assertFails(
              "8/66",
              () ->
                  write(
                      inner -> {
                        inner.afterCommit(() -> events.add("inner committed"));
                        inner.onRollback(() -> events.add("inner undone"));
                        inner.changeField(EDGE, STATUS, Value.of(1));
                        return inner.changeField(EDGE, STATUS, Value.of("text"));
                      }));
          return tx.changeField(CORE, STATUS, Value.of(1));
        });

    assertThat(events).containsExactly("inner undone", "outer committed");
    assertThat(List.of(number(CORE, STATUS), number(EDGE, STATUS))).containsExactly(1, 0);
  }

  @Test
  void idsAreNotGivenTwiceEvenAcrossARestart() throws InterruptedException {
    EntityId edge = read(view -> view.id(EDGE));
    ClassId gone = write(tx -> tx.createClass(DEVICE, "Gone").value());
    long transaction =
        write(
            tx -> {
              tx.deleteObject(EDGE);
              tx.deleteClass(gone);
              return tx.transactionId().value();
            });
    long epoch = read(RodmView::epoch);

    restart();

    assertThat(write(tx -> tx.createObject(ROUTER, "edge.1")).value()).isNotEqualTo(edge);
    assertThat(write(tx -> tx.createClass(DEVICE, "Gone")).value()).isNotEqualTo(gone);
    assertThat(write(Transaction::transactionId).value()).isGreaterThan(transaction);
    assertThat((Object) read(RodmView::epoch)).isNotEqualTo(epoch);
  }

  @Test
  void aStoppedRodmRefusesCallsUntilItIsStarted() {
    set(CORE, STATUS, 1);
    Session session = rodm.connect(ADMIN, "app");

    rodm.stop(ADMIN, false);
    assertFails("4/6", () -> number(CORE, STATUS));
    assertThat(rodm.problem()).contains("RODM is stopped; RODMSTART starts it");
    rodm.warmStart(ADMIN);

    assertThat(number(CORE, STATUS)).isEqualTo(1);
    assertThat(rodm.problem()).isEmpty();
    assertFails("8/14", () -> session.read(RodmView::epoch));
  }

  @Test
  void anEngineThatHasNotLoadedSaysSo() {
    try (RodmEngine loading = new RodmEngine(store, () -> authority, settings)) {
      assertThat(loading.problem()).contains("RODM is loading its model");
      assertFails("4/2", () -> loading.read(ADMIN, RodmView::epoch));
    }
  }

  @Test
  void aDamagedStoreIsReportedAndLeftAlone() throws InterruptedException {
    Table table = new Table("rodm-model", 1, Table.Use.READ_AT_START);
    byte[] key = HexFormat.of().parseHex("050000000000000001");
    store.write(new Batch().put(table, key, new byte[] {1}));

    restart();

    assertThat(rodm.problem().orElseThrow())
        .startsWith(
            "RODM could not load its model: the stored model is damaged at key 050000000000000001");
    store.write(new Batch().delete(table, key));
    rodm.warmStart(ADMIN);
    assertThat(number(CORE, STATUS)).isZero();
  }

  @Test
  void aColdStartDeletesTheModelForGood() throws InterruptedException {
    long transaction =
        write(
            tx -> {
              tx.createObject(ROUTER, null);
              return tx.transactionId().value();
            });

    rodm.coldStart(ADMIN);
    restart();

    assertThat(
            readList(
                view -> view.classTree(Entity.UNIVERSAL_CLASS).stream().map(view::name).toList()))
        .containsExactly(
            "UniversalClass",
            "EKG_SystemDataParent",
            "EKG_System",
            "EKG_User",
            "EKG_NotificationQueue",
            "EKG_Method");
    assertThat(readList(view -> view.findField("Status").stream().toList())).isEmpty();
    assertThat(write(Transaction::transactionId).value()).isGreaterThan(transaction);
    String firstName = write(tx -> tx.name(tx.createObject(Entity.UNIVERSAL_CLASS, null).value()));
    assertThat(firstName).isEqualTo("EKG0000001");
  }

  @Test
  void aCheckpointIsRecordedInTheSystemObject() throws InterruptedException {
    Value.TransId id = rodm.checkpoint(OPERATOR);
    restart();

    assertThat(subfield(SYSTEM, Field.named("EKG_LastCheckpointID"), Subfield.VALUE)).isEqualTo(id);
    assertThat(subfield(SYSTEM, Field.named("EKG_LastCheckpointResult"), Subfield.VALUE))
        .isEqualTo(SelfDefining.of(Value.of(0), Value.of(0), id));
  }

  @Test
  void aFullHeapRefusesGrowthButNotChangesOrDeletions() {
    set(CORE, STATUS, 1);
    heapIsLow = true;

    assertFails(
        "12/122",
        () ->
            write(
                tx ->
                    IntStream.range(0, 10_000)
                        .mapToObj(i -> tx.createObject(DEVICE, null))
                        .toList()));

    assertThat(readList(view -> List.of(view.objectCount(DEVICE)))).containsExactly(0L);
    assertThat(codes(tx -> tx.createObject(DEVICE, "one"))).isEqualTo("12/122");
    assertThat(set(CORE, STATUS, 2)).isEqualTo("0/0");
    assertThat(codes(tx -> tx.deleteObject(EDGE))).isEqualTo("0/0");
    heapIsLow = false;
    assertThat(codes(tx -> tx.createObject(DEVICE, "one"))).isEqualTo("0/0");
  }

  @Test
  void runningOutOfMemoryUndoesTheTransaction() {
    assertFails(
        "12/122",
        () ->
            write(
                tx -> {
                  tx.changeField(CORE, STATUS, Value.of(1));
                  throw new OutOfMemoryError("simulated");
                }));

    assertThat(number(CORE, STATUS)).isZero();
  }

  @Test
  void eachRoleHasItsLevels() {
    assertThat(rodm.read(VIEWER, view -> view.queryField(CORE, STATUS)).value())
        .isEqualTo(Value.of(0));
    assertFails("8/9", () -> rodm.write(VIEWER, tx -> tx.changeField(CORE, STATUS, Value.of(1))));
    assertFails("8/9", () -> rodm.checkpoint(VIEWER));
    assertThat(rodm.write(OPERATOR, tx -> tx.createObject(ROUTER, "new")).outcome())
        .isEqualTo(Outcome.OK);
    assertFails("8/9", () -> rodm.write(OPERATOR, tx -> tx.createClass(DEVICE, "Switch")));
    assertFails("8/9", () -> rodm.write(OPERATOR, tx -> tx.createObject(METHODS, "EKGNOTF")));
    assertFails(
        "8/9",
        () ->
            rodm.write(
                OPERATOR,
                tx ->
                    tx.triggerNamedMethod(
                        Entity.ofObject("EKG_Method", "NullMeth"),
                        Field.named("EKG_Refresh"),
                        SelfDefining.EMPTY)));
    assertFails("8/9", () -> rodm.stop(OPERATOR, true));
    assertFails("8/9", () -> rodm.coldStart(OPERATOR));
    assertFails("8/127", () -> rodm.connect(OPERATOR, "admin"));
  }

  @Test
  void aViewersSessionChangesNothing() {
    try (Session session = rodm.connect(VIEWER, VIEWER.name())) {
      assertFails("8/9", () -> session.write(tx -> tx.deleteObject(CORE)));
      long users = session.read(view -> view.objectCount(Entity.ofClass("EKG_User")));
      assertThat(users).isZero();
    }
    assertThat(authority.changes()).isEmpty();
  }

  @Test
  void aUsersTransactionIsAuditedOnce() {
    rodm.write(
        OPERATOR,
        tx -> {
          tx.deleteObject(tx.id(EDGE));
          tx.changeField(CORE, STATUS, Value.of(1));
          return rodm.write(OPERATOR, inner -> inner.changeField(CORE, LIMIT, Value.of(1)));
        });
    rodm.write(OPERATOR, tx -> tx.createObject(ROUTER, "core-1"));
    rodm.writeUnaudited(OPERATOR, tx -> tx.changeField(CORE, STATUS, Value.of(2)));

    assertThat(authority.changes())
        .containsExactly("oper1 changed RODM: EKG_DeleteObject Router.edge.1, and 2 more");
  }

  @Test
  void aTransactionCannotBeKeptOrBegunInsideARead() {
    Transaction kept = write(tx -> tx);

    assertFails("8/14", () -> kept.deleteObject(CORE));
    assertFails("8/18", () -> read(view -> write(tx -> tx.deleteObject(CORE))));
  }

  @Test
  void readersNeverSeeHalfATransaction() throws Exception {
    CompletableFuture<Void> writer =
        CompletableFuture.runAsync(
            () ->
                IntStream.rangeClosed(1, 2000)
                    .forEach(
                        i ->
                            write(
                                tx ->
                                    List.of(
                                        tx.changeField(CORE, LIMIT, Value.of(i)),
                                        tx.changeField(EDGE, LIMIT, Value.of(-i))))));

    Set<Integer> sums = new HashSet<>();
    do {
      sums.add(read(view -> view.intValue(CORE, LIMIT) + view.intValue(EDGE, LIMIT)));
    } while (!writer.isDone());

    writer.get();
    assertThat(sums).containsExactly(0);
  }
}
