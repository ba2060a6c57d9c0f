package org.netfocal.rodm.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netfocal.testkit.TestAuthority.ADMIN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.netfocal.api.rodm.Answer;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.store.StoreFullException;
import org.netfocal.rodm.internal.engine.ReferenceModel.Place;
import org.netfocal.testkit.MemoryStore;
import org.netfocal.testkit.TestAuthority;
import org.netfocal.testkit.TestClock;

class ReferenceModelProperties {
  private static final int TRANSACTIONS = 80;

  @Property(tries = 60, seed = "20260302", shrinking = ShrinkingMode.OFF)
  void randomTransactionsAgreeWithTheReferenceThroughRestartsAndFailedWrites(@ForAll long seed) {
    Random random = new Random(seed);
    MemoryStore store = new MemoryStore();
    ReferenceModel committed = new ReferenceModel();
    try (RodmEngine rodm = RodmEngine.started(store, new TestAuthority(), new TestClock())) {
      for (int i = 0; i < TRANSACTIONS; i++) {
        ReferenceModel attempt = committed.copy();
        store.setFull(random.nextInt(6) == 0);
        try {
          rodm.write(ADMIN, tx -> runSteps(tx, attempt, random));
          committed = attempt;
        } catch (StoreFullException e) {
          Statistics.collect("failed write");
        }
        if (random.nextInt(5) == 0) {
          rodm.warmStart(ADMIN);
        }
        ReferenceModel expected = committed;
        rodm.read(ADMIN, view -> compare(view, expected));
      }
    }
    Statistics.coverage(
        seen ->
            Stream.of(
                    "failed write",
                    "0/26",
                    "0/142",
                    "4/40",
                    "4/41",
                    "4/72",
                    "4/75",
                    "4/92",
                    "4/97",
                    "4/110",
                    "8/52",
                    "8/54",
                    "8/56",
                    "8/60",
                    "8/65",
                    "8/66",
                    "8/73",
                    "8/74",
                    "8/87",
                    "8/90",
                    "8/93",
                    "8/94",
                    "8/103",
                    "8/111",
                    "8/141")
                .forEach(codes -> seen.check(codes).count(count -> count > 0)));
  }

  private static Outcome runSteps(Transaction tx, ReferenceModel reference, Random random) {
    RandomSteps steps = new RandomSteps(random);
    for (int left = 1 + random.nextInt(8); left > 0; left--) {
      RandomSteps.Step step = steps.next(reference);
      String codes = tx.executeFunctionList(List.of(step.onRodm())).outcome().toString();
      assertThat(codes).as(step.description()).isEqualTo(step.onReference().apply(reference));
      Statistics.collect(codes);
    }
    return Outcome.OK;
  }

  private static Outcome compare(RodmView view, ReferenceModel reference) {
    for (String entity : reference.entities()) {
      if (!ReferenceModel.isObject(entity)) {
        compareChildren(view, reference, entity);
      }
      RandomSteps.FIELDS.forEach(field -> compareField(view, reference, new Place(entity, field)));
    }
    for (Value key : RandomSteps.TEXTS) {
      assertThat(locate(view, key))
          .containsExactlyInAnyOrderElementsOf(reference.locate("text", key));
    }
    return Outcome.OK;
  }

  private static void compareChildren(RodmView view, ReferenceModel reference, String parent) {
    List<String> children = new ArrayList<>();
    view.subclasses(Entity.ofClass(parent)).stream()
        .filter(child -> !view.isSystem(child))
        .forEach(child -> children.add(view.name(child)));
    view.objects(Entity.ofClass(parent)).forEach(object -> children.add(name(view, object)));
    assertThat(children)
        .isEqualTo(
            reference.children(parent).stream()
                .sorted(Comparator.comparing(ReferenceModel::isObject))
                .toList());
  }

  private static void compareField(RodmView view, ReferenceModel reference, Place place) {
    Entity entity = RandomSteps.entity(place.entity());
    Field field = Field.named(place.field());
    String definer =
        view.hasField(entity, field)
            ? view.name(view.queryFieldStructure(entity, field).definedOn())
            : null;
    assertThat(definer).as("%s", place).isEqualTo(reference.definer(place));
    if (definer == null) {
      return;
    }
    if (!reference.definition(place).type().isLink()) {
      assertThat(view.queryField(entity, field))
          .as("%s", place)
          .isEqualTo(
              new Answer<>(
                  reference.cell(place).value(),
                  new Outcome(0, reference.isLocal(place) ? 0 : 143)));
    } else if (ReferenceModel.isObject(place.entity())) {
      List<Place> farEnds = new ArrayList<>();
      view.links(entity, field)
          .forEach(
              link ->
                  farEnds.add(
                      new Place(name(view, link.object()), view.queryFieldName(link.field()))));
      assertThat(farEnds)
          .as("%s", place)
          .isEqualTo(reference.farEnds(place))
          .hasSize(view.linkCount(entity, field));
    }
    if (reference.definition(place).history()) {
      assertThat(view.querySubfield(entity, field, Subfield.PREV_VAL).value())
          .as("%s", place)
          .isEqualTo(reference.cell(place).previous());
    }
  }

  private static List<String> locate(RodmView view, Value key) {
    try {
      // RODM's own objects inherit what the root defines, and the reference has none of them.
      return view.locate(Field.named("text"), key).stream()
          .map(object -> name(view, object))
          .filter(name -> !name.startsWith("EKG_"))
          .toList();
    } catch (RodmException notIndexed) {
      return List.of();
    }
  }

  private static String name(RodmView view, ObjectId object) {
    return view.name(object.classId()) + "/" + view.name(object);
  }
}
