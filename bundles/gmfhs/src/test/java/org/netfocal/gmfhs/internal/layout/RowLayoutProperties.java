package org.netfocal.gmfhs.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.netfocal.api.layout.Drawing.SYMBOL_RADIUS;
import static org.netfocal.gmfhs.internal.layout.TestView.at;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.netfocal.api.layout.LayoutLink;
import org.netfocal.api.layout.ObjectParameters;
import org.netfocal.api.layout.Point;
import org.netfocal.api.layout.ViewLayout;

/** The rules of the hierarchy, the tree and the grid, in a new picture and after changes. */
class RowLayoutProperties {
  private static final double CELL = 5 * SYMBOL_RADIUS;

  private static ToDoubleFunction<Point> level(int orientation) {
    return orientation == 0 ? Point::y : Point::x;
  }

  private static ToDoubleFunction<Point> along(int orientation) {
    return orientation == 0 ? Point::x : point -> -point.y();
  }

  @Property(tries = 60, seed = "1")
  void aHierarchyHasARowForEachRankAndATackpointInEachRowSkipped(
      @ForAll @IntRange(max = 1) int orientation,
      @ForAll @IntRange(min = 2, max = 50) int spacing,
      @ForAll long seed) {
    Random random = new Random(seed);
    TestView view =
        TestView.anything(random).link("a", "b").with(TestView.rows(orientation, spacing, 0));
    view.changeAll(any -> at(1 << random.nextInt(6), 0));
    Picture picture = view.draw(ViewLayout.HIERARCHICAL);
    for (int step = 0; step < 4; step++) {
      List<Integer> ranks =
          view.nodes.keySet().stream()
              .map(id -> view.of(id).hierarchicalPriority())
              .distinct()
              .sorted()
              .toList();
      double top =
          picture.drawing().positions().values().stream()
              .mapToDouble(level(orientation))
              .min()
              .orElseThrow();
      ToDoubleFunction<Point> row =
          at -> (level(orientation).applyAsDouble(at) - top) / (spacing * SYMBOL_RADIUS);
      for (String id : view.nodes.keySet()) {
        assertThat(row.applyAsDouble(picture.at(id)))
            .isCloseTo(ranks.indexOf(view.of(id).hierarchicalPriority()), within(1e-6));
      }
      for (LayoutLink link : view.links) {
        assertStepsRowByRow(picture, link, row);
      }
      view.node("new" + step, at(1 + random.nextInt(32), 0)).link("a", "new" + step);
      picture = view.redraw(ViewLayout.HIERARCHICAL, picture);
    }
  }

  private static void assertStepsRowByRow(
      Picture picture, LayoutLink link, ToDoubleFunction<Point> row) {
    long from = Math.round(row.applyAsDouble(picture.at(link.from())));
    long to = Math.round(row.applyAsDouble(picture.at(link.to())));
    if (Math.abs(to - from) > 1) {
      assertThat(picture.bends(link).stream().map(at -> Math.round(row.applyAsDouble(at))))
          .isEqualTo(
              LongStream.range(1, Math.abs(to - from))
                  .mapToObj(n -> from + n * Long.signum(to - from))
                  .toList());
      for (Point bend : picture.bends(link)) {
        assertThat(picture.drawing().positions().values())
            .allMatch(at -> at.distanceTo(bend) > SYMBOL_RADIUS);
      }
    }
  }

  @Property(tries = 40, seed = "2")
  void aTreeIsSquareWithoutCrossingsUnlessRowSpacingIsGiven(
      @ForAll boolean hierarchy, @ForAll boolean outOfRange, @ForAll long seed) {
    TestView view =
        TestView.tree(new Random(seed), 100).with(TestView.rows(0, outOfRange ? 51 : 0, 0));
    Picture picture = view.draw(hierarchy ? ViewLayout.HIERARCHICAL : ViewLayout.TREE);

    assertThat(picture.extent(Point::y) / picture.extent(Point::x)).isBetween(0.95, 1.05);
    assertThat(picture.crossings(view.links)).isZero();
    assertThat(picture.problems()).isEmpty();
  }

  @Property(tries = 60, seed = "3")
  void childrenAreOneRowOnInTheOrderOfTheirSequence(
      @ForAll @IntRange(max = 1) int orientation, @ForAll long seed) {
    Random random = new Random(seed);
    TestView view = TestView.tree(random, 50).with(TestView.rows(orientation, 6, 0));
    Picture picture = view.draw(ViewLayout.TREE);
    for (int step = 0; step < 8; step++) {
      Picture shown = picture;
      for (String parent : view.nodes.keySet()) {
        double next = level(orientation).applyAsDouble(shown.at(parent)) + 6 * SYMBOL_RADIUS;
        List<String> children = new ArrayList<>(view.below(parent));
        children.sort(
            Comparator.comparingDouble(id -> along(orientation).applyAsDouble(shown.at(id))));
        assertThat(children)
            .allMatch(id -> level(orientation).applyAsDouble(shown.at(id)) == next)
            .extracting(id -> view.of(id).layoutSequence())
            .isSorted();
      }
      assertThat(shown.crossings(view.links)).isZero();
      view.leaf("new" + step, view.anyNode(random), random);
      view.node("n" + (1 + random.nextInt(49)), at(0, random.nextInt(50)));
      picture = view.redraw(ViewLayout.TREE, picture);
    }
  }

  @Property(tries = 2, seed = "4")
  void nodesThatNoRootReachesAreInAGridAtTheBottom(@ForAll @IntRange(max = 1) int orientation) {
    TestView view = new TestView().node("root", TestView.root()).link("a", "root", "b");
    Picture picture =
        view.link("w", "x", "y", "z").with(TestView.rows(orientation, 0, 0)).draw(ViewLayout.TREE);
    double bottom = Math.max(picture.at("a").y(), picture.at("b").y());

    assertThat(picture.at("w").y()).isGreaterThan(bottom).isEqualTo(picture.at("x").y());
    assertThat(picture.at("y"))
        .isEqualTo(new Point(picture.at("w").x(), picture.at("w").y() + CELL));
  }

  @Property(tries = 80, seed = "5")
  void aGridKeepsGivenRowsAndColumnsAndItsWidth(
      @ForAll @IntRange(max = 1) int orientation,
      @ForAll @IntRange(min = 4, max = 9) int width,
      @ForAll long seed) {
    Random random = new Random(seed);
    TestView view = new TestView().with(TestView.rows(orientation, 0, width));
    Picture picture = view.draw(ViewLayout.GRID);
    for (int node = 1; node < 25; node++) {
      view.node(
          "n" + node,
          at(random.nextBoolean() ? node : 0, random.nextBoolean() ? 1 + random.nextInt(12) : 0));
      picture = node % 3 == 0 ? view.draw(ViewLayout.GRID) : view.redraw(ViewLayout.GRID, picture);
      for (String id : view.nodes.keySet()) {
        int row = view.of(id).hierarchicalPriority();
        int column = view.of(id).layoutSequence();
        assertThat(level(orientation).applyAsDouble(picture.at(id)) / CELL + 1)
            .isBetween(row == 0 ? 1.0 : row, row == 0 ? 99.0 : row);
        assertThat(along(orientation).applyAsDouble(picture.at(id)) / CELL + 1)
            .isBetween(column == 0 ? 1.0 : column, column == 0 ? (double) width : column);
      }
    }
  }

  @Example
  void aGridIsSquareByDefaultAndClosesUpWhenMostOfItHasGone() {
    TestView view = new TestView();
    IntStream.range(0, 100).forEach(node -> view.node("n" + node, ObjectParameters.NONE));
    Picture full = view.draw(ViewLayout.GRID);
    IntStream.range(1, 99).forEach(node -> view.remove("n" + node));

    assertThat(full.at("n99")).isEqualTo(new Point(9 * CELL, 9 * CELL));
    assertThat(view.redraw(ViewLayout.GRID, full).at("n99")).isEqualTo(new Point(CELL, 0));
  }

  @Example
  void aLinkGivesItsCellToEndsThatHaveNone() {
    TestView view = new TestView().node("own", at(1, 1)).node("free", at(0, 0));
    view.link("own", "heir", at(3, 3));
    view.nullNode("loose").link("free", "loose", at(5, 5));
    view.nullNode("one").nullNode("other").link("one", "other", at(7, 1));
    Picture picture = view.draw(ViewLayout.GRID);

    assertThat(Stream.of("own", "heir", "free", "loose", "one", "other").map(picture::at))
        .containsExactly(
            new Point(0, 0),
            new Point(2 * CELL, 2 * CELL),
            new Point(CELL, 0),
            new Point(4 * CELL, 4 * CELL),
            new Point(0, 6 * CELL),
            new Point(CELL, 6 * CELL));
    assertThat(picture.problems()).isEmpty();
  }
}
