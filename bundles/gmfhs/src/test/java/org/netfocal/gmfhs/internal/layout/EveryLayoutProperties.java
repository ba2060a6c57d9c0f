package org.netfocal.gmfhs.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netfocal.api.layout.Drawing.SYMBOL_RADIUS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.netfocal.api.layout.Drawing;
import org.netfocal.api.layout.ObjectParameters;
import org.netfocal.api.layout.Point;
import org.netfocal.api.layout.ViewLayout;

/** What holds for all nine layouts. */
class EveryLayoutProperties {
  private static final double TOUCHING = 2 * SYMBOL_RADIUS - Picture.CLOSE;

  @Property(tries = 500, seed = "1")
  void anyGraphIsDrawnWithoutOverlapAndAlwaysAlike(
      @ForAll @IntRange(min = 1, max = 9) int type, @ForAll long seed) {
    TestView view = TestView.anything(new Random(seed));
    Picture picture = view.draw(type);

    assertThat(picture.drawing().positions().keySet()).isEqualTo(view.nodes.keySet());
    assertThat(picture.closest()).isGreaterThan(TOUCHING);
    assertThat(view.draw(type)).isEqualTo(picture);
  }

  @Property(tries = 500, seed = "2")
  void anUnchangedViewDoesNotMove(@ForAll @IntRange(min = 1, max = 9) int type, @ForAll long seed) {
    TestView view = TestView.anything(new Random(seed));
    Picture before = view.draw(type);

    assertThat(view.redraw(type, before).movedSince(before)).isZero();
  }

  @Property(tries = 200, seed = "3")
  void noChangeOfGraphOrLayoutTypeMakesAnOverlap(
      @ForAll @IntRange(min = 1, max = 9) int type, @ForAll long seed) {
    Random random = new Random(seed);
    TestView view = TestView.anything(random).link("a", "b");
    Picture picture = view.draw(1 + random.nextInt(9));
    for (int step = 0; step < 12; step++) {
      view.node(
          random.nextBoolean() ? "new" + step : view.anyNode(random),
          TestView.anyParameters(random));
      view.link(view.anyNode(random), view.anyNode(random), TestView.anyParameters(random));
      if (step % 3 == 0) {
        view.remove(view.anyNode(random));
      }
      picture = view.redraw(type, picture);

      assertThat(picture.closest()).isGreaterThan(TOUCHING);
    }
  }

  @Property(tries = 9, seed = "4")
  void nearlyEverySmallChangeMovesAtMostThreeNodes(@ForAll @IntRange(min = 1, max = 9) int type) {
    List<Long> moved = new ArrayList<>();
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      TestView view = TestView.tree(random, 150);
      if (type == ViewLayout.GRID) {
        view.changeAll(any -> ObjectParameters.NONE);
      }
      Picture before = view.draw(type);
      for (int change = 0; change < 20; change++) {
        String node = view.anyNode(random);
        if (change % 2 == 1 && view.below(node).isEmpty()) {
          view.remove(node);
        } else {
          view.leaf("new" + change, node, random);
        }
        Picture after = view.redraw(type, before);
        moved.add(after.movedSince(before));
        before = after;
      }
    }

    assertThat(moved).filteredOn(count -> count > 3).hasSizeLessThanOrEqualTo(moved.size() / 50);
  }

  @Property(tries = 9, seed = "5")
  void aSpineTenThousandDeepStaysInProportion(@ForAll @IntRange(min = 1, max = 9) int type) {
    int depth = 10_000;
    TestView view = new TestView().with(TestView.ends("s0", "s1", "s0"));
    for (int level = 0; level < depth; level++) {
      view.node("s" + level, new ObjectParameters(level + 1, 0, level / 3 + 1, level == 0, 0));
      if (level > 0) {
        view.link("s" + (level - 1), "s" + level);
      }
      if (level % 4 == 0) {
        view.link("s" + level, "leaf" + level);
      }
    }
    Picture picture = view.draw(type);

    assertThat(picture.closest()).isGreaterThan(TOUCHING);
    assertThat(Math.max(picture.extent(Point::x), picture.extent(Point::y)))
        .isLessThan(depth * 20 * SYMBOL_RADIUS);
  }

  @Property(tries = 9, seed = "6")
  void selfAndParallelLinksCanBeToldApart(@ForAll @IntRange(min = 1, max = 9) int type) {
    TestView view = new TestView().link("a", "b", "a", "b", "b", "b");
    Picture picture = view.draw(type);

    assertThat(view.links.stream().map(picture::bends)).doesNotHaveDuplicates();
    assertThat(picture.bends(view.links.get(3))).hasSize(2);
  }

  @Property(tries = 9, seed = "7")
  void anEmptyViewHasNothingToComplainOf(@ForAll @IntRange(min = 1, max = 9) int type) {
    assertThat(new TestView().draw(type).drawing())
        .isEqualTo(new Drawing(Map.of(), Map.of(), List.of()));
  }
}
