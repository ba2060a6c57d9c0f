package org.netfocal.gmfhs.internal.collection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.gmfhs.internal.collection.Site.AGGREGATES;
import static org.netfocal.gmfhs.internal.collection.Site.REALS;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.collection.CollectionKind;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.testkit.TestAuthority;

/** Holds incremental membership against a plain evaluation of the same rule over every object. */
class MembershipProperties {
  private static final Field STATUS = Field.named("DisplayStatus");
  private static final Field DATA = Field.named("DisplayResourceUserData");
  private static final Entity CLASS = Entity.ofClass(REALS);
  private static final List<String> WORDS = List.of("", "east", "East-2", "west");

  private record Facts(String name, int status, String data) {}

  /** A specification, and the same in plain Java. */
  private record Query(String text, Predicate<Facts> test) {}

  @Property(seed = "11", tries = 25)
  void membersAreThoseThatMatchAfterAnyChanges(@ForAll long seed) {
    Random random = new Random(seed);
    try (Site site = new Site()) {
      Map<CollectionKind, Query> queries = new EnumMap<>(CollectionKind.class);
      for (int step = 0; step < 80; step++) {
        for (CollectionKind kind : CollectionKind.values()) {
          if (step == 0 || random.nextInt(20) == 0) {
            queries.put(kind, query(random, 3));
            site.collections.define(
                TestAuthority.OPERATOR, kind, "C", queries.get(kind).text(), Map.of());
          }
        }
        changeOrFail(site, random);
        if (random.nextInt(40) == 0) {
          site.restart();
        }
        List<String> children = matching(site, queries.get(CollectionKind.AGGREGATE));
        assertThat(site.inView("C"))
            .containsExactlyInAnyOrderElementsOf(matching(site, queries.get(CollectionKind.VIEW)));
        assertThat(site.children("C")).containsExactlyInAnyOrderElementsOf(children);
        assertThat(site.linked(AGGREGATES, "C", "ComposedOfLogical"))
            .containsExactlyInAnyOrderElementsOf(children);
        assertThat(site.get(AGGREGATES, "C", "TotalRealResourceCount"))
            .isEqualTo(Value.of(children.size()));
      }
    }
  }

  private static void changeOrFail(Site site, Random random) {
    Consumer<Transaction> changes =
        tx -> IntStream.range(0, 1 + random.nextInt(4)).forEach(i -> change(tx, random));
    if (random.nextInt(6) > 0) {
      site.write(changes);
      return;
    }
    Consumer<Transaction> abandoned =
        changes.andThen(
            tx -> {
              tx.deleteObject(Entity.ofObject("Network_View_Collection_Class", "C"));
              throw new InvalidInputException("abandoned");
            });
    assertThatThrownBy(() -> site.write(abandoned)).hasMessage("abandoned");
  }

  private static void change(Transaction tx, Random random) {
    ObjectId object = tx.createObject(CLASS, "r" + random.nextInt(12)).value();
    Value word = Value.of(WORDS.get(random.nextInt(WORDS.size())));
    switch (random.nextInt(8)) {
      case 0 -> new Edits(tx).delete(object);
      case 1 -> tx.changeField(CLASS, DATA, word);
      case 2 -> tx.revertToInherited(object, DATA, Subfield.VALUE);
      case 3 -> tx.changeSubfield(object, DATA, Subfield.VALUE, word);
      case 4, 5, 6 -> tx.changeField(object, STATUS, Value.of(129 + random.nextInt(4)));
      default -> {}
    }
  }

  private static Query query(Random random, int depth) {
    if (depth > 0 && random.nextInt(3) > 0) {
      Query left = query(random, depth - 1);
      Query right = query(random, depth - 1);
      return random.nextBoolean()
          ? new Query(left.text() + right.text() + "|.AND.", left.test().and(right.test()))
          : new Query(left.text() + right.text() + "|.OR.", left.test().or(right.test()));
    }
    int status = 129 + random.nextInt(4);
    return switch (random.nextInt(5)) {
      case 0 -> leaf("DisplayStatus|" + status + "|.NE.", f -> f.status() != status);
      case 1 -> leaf("DisplayStatus|" + status + "|.LE.", f -> f.status() <= status);
      case 2 -> leaf("DisplayResourceUserData|E*|.CONTAINS.", f -> f.data().contains("ast"));
      case 3 -> leaf("DisplayResourceUserData||west|.EQ.", f -> !f.data().contains("ast"));
      default -> leaf("MyName|\\1|.EQ.", f -> f.name().contains("1"));
    };
  }

  private static Query leaf(String text, Predicate<Facts> test) {
    return new Query("|" + REALS + "|" + text, test);
  }

  private static List<String> matching(Site site, Query query) {
    return site.objects(REALS).stream()
        .filter(name -> query.test().test(site.read(view -> facts(view, name))))
        .toList();
  }

  private static Facts facts(RodmView view, String name) {
    Entity object = Entity.ofObject(REALS, name);
    return new Facts(name, view.intValue(object, STATUS), view.text(object, DATA));
  }
}
