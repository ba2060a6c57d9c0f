package org.netfocal.gmfhs.internal.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netfocal.api.view.ViewKind.CHILDREN;
import static org.netfocal.api.view.ViewKind.EXCEPTION;
import static org.netfocal.api.view.ViewKind.FAILING;
import static org.netfocal.api.view.ViewKind.NETWORK;
import static org.netfocal.api.view.ViewKind.PHYSICAL;
import static org.netfocal.testkit.TestAuthority.ADMIN;
import static org.netfocal.testkit.TestAuthority.VIEWER;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.LinkEnd;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.view.ViewId;
import org.netfocal.api.view.ViewResource;
import org.netfocal.api.view.ViewUpdate;
import org.netfocal.api.view.Watch;

/** Whatever changes, the reader of an open view comes to see what a new view would show. */
class OpenViewProperties {
  private static final List<Entity> REALS =
      Stream.of("QUAY.SERVER", "QUAY.LINE", "QUAY.CRANE1", "QUAY.SPARE", "GATE.DESK", "GATE.SCALE")
          .<Entity>map(name -> Entity.ofObject(Harbour.REAL, name))
          .toList();
  private static final List<ViewId> VIEWS =
      List.of(
          new ViewId(NETWORK, "OVERVIEW"),
          new ViewId(NETWORK, "QUAYSIDE"),
          new ViewId(EXCEPTION, "FAULTS"),
          new ViewId(FAILING, "PORT"),
          new ViewId(FAILING, "GATE"),
          new ViewId(PHYSICAL, Harbour.REAL, "GATE.DESK"),
          new ViewId(CHILDREN, "HOST1"));

  /** What a client holds. */
  private static final class Screen {
    final Map<String, ViewResource> resources = new HashMap<>();
    final Set<String> lines = new HashSet<>();

    void apply(ViewUpdate update) {
      if (update instanceof ViewUpdate.Rebuilt rebuilt) {
        resources.clear();
        lines.clear();
        rebuilt.view().resources().forEach(each -> resources.put(each.id(), each));
        rebuilt.view().links().forEach(it -> lines.add(it.id() + " " + it.from() + " " + it.to()));
      } else if (update instanceof ViewUpdate.StatusChanged changed) {
        changed.resources().forEach(each -> resources.replace(each.id(), each));
      }
    }
  }

  @Property(seed = "11", tries = 12, shrinking = ShrinkingMode.OFF)
  void updatesAddUpToAFreshView(@ForAll long seed) throws InterruptedException {
    Random random = new Random(seed);
    try (Harbour harbour = new Harbour()) {
      List<Watch<ViewUpdate>> watches =
          VIEWS.stream().map(id -> harbour.views.open(VIEWER, id)).toList();
      List<Screen> screens = Stream.generate(Screen::new).limit(VIEWS.size()).toList();
      for (int step = 0; step < 40; step++) {
        for (int index = 0; index < VIEWS.size(); index++) {
          Screen screen = screens.get(index);
          watches.get(index).next(Duration.ZERO).ifPresent(screen::apply);
          Screen fresh = new Screen();
          fresh.apply(new ViewUpdate.Rebuilt(harbour.views.build(VIEWER, VIEWS.get(index))));
          assertThat(screen.resources).as("%s", VIEWS.get(index)).isEqualTo(fresh.resources);
          assertThat(screen.lines).as("%s", VIEWS.get(index)).isEqualTo(fresh.lines);
        }
        harbour.rodm.write(ADMIN, tx -> change(tx, random).worse(change(tx, random)));
      }
    }
  }

  private static Outcome change(Transaction tx, Random random) {
    Entity one = REALS.get(random.nextInt(REALS.size()));
    Entity other = REALS.get((REALS.indexOf(one) + 1 + random.nextInt(5)) % REALS.size());
    Bytes flags = Bytes.ofHex(List.of("00", "80", "20").get(random.nextInt(3)) + "000000");
    Entity view = Entity.ofObject("Network_View_Class", "QUAYSIDE");
    Entity gate = Entity.ofObject(Harbour.AGGREGATE, "GATE");
    return switch (random.nextInt(11)) {
      case 0 -> set(tx, one, "UserStatus", Value.of(flags));
      case 1 -> set(tx, one, "AggregationPriorityValue", Value.of(random.nextInt(3) - 2));
      case 2 -> set(tx, one, "DisplayResourceName", Value.of("name " + random.nextInt(9)));
      case 3 -> toggle(tx, one, "PhysicalConnPP", other, "PhysicalConnPP");
      case 4 -> toggle(tx, one, "ChildAccess", other, "ParentAccess");
      case 5 -> toggle(tx, one, "ContainedInView", view, "ContainsObjects");
      case 6 -> toggle(tx, one, "AggregationParent", gate, "AggregationChild");
      default -> set(tx, one, "DisplayStatus", Value.of(random.nextBoolean() ? 130 : 129));
    };
  }

  private static Outcome set(Transaction tx, Entity object, String field, Value value) {
    return tx.changeField(object, Field.named(field), value);
  }

  private static Outcome toggle(Transaction tx, Entity one, String near, Entity other, String far) {
    LinkEnd here = new LinkEnd(one, Field.named(near));
    LinkEnd there = new LinkEnd(other, Field.named(far));
    return tx.isLinked(here, there) ? tx.unlink(here, there) : tx.link(here, there);
  }
}
