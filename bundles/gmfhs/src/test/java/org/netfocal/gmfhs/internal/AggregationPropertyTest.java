package org.netfocal.gmfhs.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.gmfhs.internal.Rig.end;
import static org.netfocal.testkit.TestAuthority.VIEWER;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.gmfhs.internal.devices.DeviceLimits;
import org.netfocal.testkit.TestAuthority;

class AggregationPropertyTest {
  private static final int REALS = 6;
  private static final int AGGREGATES = 6;
  private static final List<String> THRESHOLDS =
      List.of("ThresholdDegraded", "ThresholdSeverelyDegraded", "ThresholdUnsatisfactory");

  private Random random;

  @Property(seed = "5357", tries = 60)
  void theIncrementalResultIsThatOfARecount(@ForAll long seed) {
    random = new Random(seed);
    try (Rig rig = new Rig()) {
      rig.tables.replace(TestAuthority.ADMIN, "DUIFSMT", NaiveRecount.TABLE.getBytes(UTF_8));
      rig.asUser(this::createMissingObjects);
      for (int round = 0; round < 60; round++) {
        switch (random.nextInt(12)) {
          case 0 -> changeWhileTheDiskIsFull(rig);
          case 1 -> changeWhileGmfhsIsAway(rig);
          case 2 -> loopForAWhile(rig);
          case 3 ->
              rig.asUser(
                  tx -> {
                    changeSome(tx);
                    tx.triggerMethod(
                        random.nextBoolean() ? "DUIFFAWS" : "DUIFRFDS", SelfDefining.EMPTY);
                    changeSome(tx);
                  });
          default -> rig.asUser(this::changeSome);
        }
        rig.asUser(tx -> compare(rig, tx));
      }
    }
  }

  private void changeWhileTheDiskIsFull(Rig rig) {
    rig.store.setFull(true);
    Consumer<Transaction> change = tx -> Rig.create(tx, Rig.real("LOST"));
    assertThatThrownBy(() -> rig.asUser(change.andThen(this::changeSome)))
        .isInstanceOf(UnavailableException.class);
    rig.store.setFull(false);
  }

  private void changeWhileGmfhsIsAway(Rig rig) {
    rig.stopGmfhs();
    rig.asUser(this::changeSome);
    rig.startGmfhs(new DeviceLimits(0, 0));
  }

  /** Other links go only upward in number, so a link downward may close any number of loops. */
  private void loopForAWhile(Rig rig) {
    Entity high = Rig.aggregate("A" + (3 + random.nextInt(3)));
    Entity low = Rig.aggregate("A" + random.nextInt(3));
    rig.asUser(tx -> Rig.link(tx, high, low));
    rig.asUser(this::changeSome);
    rig.asUser(tx -> Rig.unlink(tx, high, low));
  }

  private void changeSome(Transaction tx) {
    for (int i = random.nextInt(6); i >= 0; i--) {
      change(tx);
    }
  }

  private void change(Transaction tx) {
    Entity real = Rig.real("R" + random.nextInt(REALS));
    int level = random.nextInt(AGGREGATES);
    Entity aggregate = Rig.aggregate("A" + level);
    Entity type = Entity.ofObject(Rig.TYPES, "T" + random.nextInt(2));
    Entity realOrClass = random.nextInt(8) == 0 ? Entity.ofClass(Rig.REALS) : real;
    String threshold = THRESHOLDS.get(random.nextInt(3));
    switch (random.nextInt(17)) {
      case 0, 1, 2 -> set(tx, realOrClass, "DisplayStatus", 129, 130, 130, 131, 132, 153, 160);
      case 3 -> set(tx, realOrClass, "AggregationPriorityValue", -2, -1, 0, 1, 2, 3, 9);
      case 4 -> set(tx, aggregate, threshold, -2, -1, 0, 1, 2, 4, -125, -150, -200);
      case 5 -> set(tx, type, "Default" + threshold, -1, 1, 3);
      case 6 -> set(tx, type, "DefaultAggregationPriorityValue", -1, 0, 0, 2);
      case 7 ->
          set(
              tx,
              Entity.ofClass("Global_Aggregation_Parameters_Class"),
              "UnknownThreshold",
              50,
              100);
      case 8 -> {
        String flags =
            List.of("00000000", "20000000", "60000000", "80000000").get(random.nextInt(4));
        tx.changeField(
            random.nextInt(3) == 0 ? aggregate : real,
            Field.named("UserStatus"),
            Value.of(Bytes.ofHex(flags)));
      }
      case 9, 10 -> toggleType(tx, random.nextBoolean() ? real : aggregate, type);
      case 11, 12, 13 -> toggleLink(tx, real, aggregate);
      case 14, 15 -> {
        if (level > 0) {
          toggleLink(tx, Rig.aggregate("A" + random.nextInt(level)), aggregate);
        }
      }
      default -> {
        Rig.delete(tx, random.nextBoolean() ? real : aggregate);
        createMissingObjects(tx);
      }
    }
  }

  private void set(Transaction tx, Entity entity, String field, int... choices) {
    Value value = Value.of(choices[random.nextInt(choices.length)]);
    tx.changeSubfield(entity, Field.named(field), Subfield.VALUE, value);
  }

  private void toggleLink(Transaction tx, Entity child, Entity parent) {
    if (!tx.isLinked(end(child, "AggregationParent"), end(parent, "AggregationChild"))) {
      Rig.link(tx, child, parent);
    } else if (random.nextBoolean()) {
      Rig.unlink(tx, child, parent);
    }
  }

  private static void toggleType(Transaction tx, Entity resource, Entity type) {
    Optional<ObjectId> linked = tx.linked(resource, Field.named("DisplayResourceType"));
    if (linked.isPresent()) {
      tx.unlink(end(resource, "DisplayResourceType"), end(linked.get(), "Resources"));
    } else {
      tx.link(end(type, "Resources"), end(resource, "DisplayResourceType"));
    }
  }

  private void createMissingObjects(Transaction tx) {
    IntStream.range(0, 2).forEach(i -> Rig.create(tx, Entity.ofObject(Rig.TYPES, "T" + i)));
    IntStream.range(0, REALS).forEach(i -> Rig.create(tx, Rig.real("R" + i)));
    for (int i = 0; i < AGGREGATES; i++) {
      if (!tx.exists(Rig.aggregate("A" + i))) {
        Rig.create(tx, Rig.aggregate("A" + i));
        toggleType(tx, Rig.aggregate("A" + i), Entity.ofObject(Rig.TYPES, "T0"));
      }
    }
  }

  private static void compare(Rig rig, RodmView view) {
    for (int i = 0; i < AGGREGATES; i++) {
      Entity aggregate = Rig.aggregate("A" + i);
      new NaiveRecount(view, aggregate)
          .fields()
          .forEach(
              (field, expected) ->
                  assertThat(view.intValue(aggregate, Field.named(field)))
                      .as("%s of %s", field, aggregate)
                      .isEqualTo(expected));
    }
    assertThat(rig.resources.list(VIEWER, null, null, 100).items())
        .hasSize(REALS + AGGREGATES)
        .allMatch(
            each ->
                each.status()
                    == view.intValue(
                        Entity.ofObject(each.className(), each.objectName()),
                        Field.named("DisplayStatus")));
  }
}
