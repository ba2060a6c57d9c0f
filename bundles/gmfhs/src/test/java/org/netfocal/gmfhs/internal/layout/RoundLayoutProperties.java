package org.netfocal.gmfhs.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.netfocal.api.layout.ObjectParameters.CLUSTER_LINK;
import static org.netfocal.api.layout.ObjectParameters.MERGE_LEAF;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.netfocal.api.layout.ObjectParameters;
import org.netfocal.api.layout.Point;
import org.netfocal.api.layout.ViewLayout;
import org.netfocal.api.layout.ViewParameters;

/** The rules of the radial layouts and the ellipse, in a new picture and after changes. */
class RoundLayoutProperties {
  /** Checks a rule on the first picture, and again after each of some changes. */
  private static void always(
      TestView view, int type, Consumer<String> change, Consumer<Picture> rule) {
    Picture picture = view.draw(type);
    rule.accept(picture);
    for (int step = 0; step < 8; step++) {
      change.accept("new" + step);
      picture = view.redraw(type, picture);
      rule.accept(picture);
    }
  }

  @Property(tries = 60, seed = "1")
  void nodesOfOneClusterShareACircle(@ForAll long seed) {
    Random random = new Random(seed);
    TestView view =
        TestView.tree(random, 60).with(TestView.radial(random.nextInt(2), random.nextInt(7)));
    always(
        view,
        ViewLayout.RADIAL_BY_CLUSTER,
        id -> {
          view.leaf(id, view.anyNode(random), random);
          view.node(view.anyNode(random), view.of(view.anyNode(random)));
        },
        picture ->
            assertThat(
                    view.nodes.keySet().stream()
                        .collect(Collectors.groupingBy(id -> view.of(id).clusterId()))
                        .values())
                .allMatch(picture::isCircle));
  }

  @Property(tries = 40, seed = "2")
  void clusterLinksMakeACircleThatOnlyMarkedLeavesJoin(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> circle = new ArrayList<>(List.of("c0"));
    TestView view = new TestView();
    Consumer<String> join =
        id -> {
          view.link(circle.get(random.nextInt(circle.size())), id, TestView.bits(CLUSTER_LINK));
          circle.add(id);
        };
    List.of("c1", "c2", "c3", "c4").forEach(join);
    view.node("merged", TestView.bits(MERGE_LEAF)).link("c1", "merged").link("c1", "plain");
    view.node("through", TestView.bits(MERGE_LEAF)).link("c2", "through", "beyond");
    always(
        view,
        ViewLayout.RADIAL_BY_LINK_TYPE,
        join,
        picture -> {
          assertThat(picture.isCircle(circle)).isTrue();
          assertThat(Stream.of("merged", "plain", "through"))
              .filteredOn(id -> picture.isCircle(List.of("c0", "c1", "c2", id)))
              .containsExactly("merged");
        });
  }

  @Property(tries = 60, seed = "3")
  void childrenGoClockwiseBySequence(
      @ForAll @IntRange(min = 3, max = 5) int type, @ForAll long seed) {
    Random random = new Random(seed);
    TestView view = new TestView().link("ring0", "ring1", "ring2", "ring0");
    view.with(TestView.ends("ring0", "ring1", "ring0"));
    // Enough stations that the main site stays where it is.
    IntStream.range(0, 60).forEach(station -> view.link("ring0", "station" + station));
    view.link("ring0", "n0");
    List<String> branch = new ArrayList<>(List.of("n0"));
    Consumer<String> grow =
        id -> {
          view.leaf(id, branch.get(random.nextInt(1 + branch.size() / 5)), random);
          view.node(branch.get(random.nextInt(branch.size())), TestView.at(1, random.nextInt(50)));
          branch.add(id);
        };
    IntStream.range(1, 40).forEach(node -> grow.accept("n" + node));
    always(
        view,
        type,
        grow,
        picture ->
            assertThat(branch)
                .allMatch(
                    id -> falls(view, picture.clockwise(picture.at(id), view.below(id))) <= 1));
  }

  /** How often the sequence falls on the way once round. */
  private static long falls(TestView view, List<String> round) {
    return IntStream.range(0, round.size())
        .filter(
            index ->
                view.of(round.get(index)).layoutSequence()
                    > view.of(round.get((index + 1) % round.size())).layoutSequence())
        .count();
  }

  @Property(tries = 60, seed = "4")
  void aTokenRingRunsClockwiseFromTheTop(
      @ForAll @IntRange(min = 3, max = 30) int size, @ForAll boolean broken, @ForAll long seed) {
    Random random = new Random(seed);
    List<String> ring = new ArrayList<>(IntStream.range(0, size).mapToObj(n -> "r" + n).toList());
    TestView view = new TestView();
    ring.forEach(id -> view.node(id, ObjectParameters.NONE));
    Collections.shuffle(ring, random);
    view.with(TestView.ends(ring.get(0), ring.get(1), null)).link(ring.toArray(String[]::new));
    if (!broken) {
      view.link(ring.get(size - 1), ring.get(0)).link(ring.get(2), "printer");
    }
    always(
        view,
        ViewLayout.TOKEN_RING,
        id -> {
          int place = 2 + random.nextInt(ring.size() - 2);
          view.links.removeIf(
              l -> l.from().equals(ring.get(place - 1)) && l.to().equals(ring.get(place)));
          view.link(ring.get(place - 1), id, ring.get(place));
          ring.add(place, id);
        },
        picture -> {
          Point centre = picture.centre(ring);
          assertThat(picture.isCircle(ring)).isTrue();
          assertThat(picture.at(ring.get(0)).x()).isCloseTo(centre.x(), within(Picture.CLOSE));
          assertThat(picture.clockwise(centre, ring)).isEqualTo(ring);
        });
  }

  @Example
  void stationsWithoutLinksStandOnTheRingInTheViewsOrder() {
    TestView view = new TestView().with(TestView.ends("c", "a", null));
    List.of("a", "b", "c", "d").forEach(id -> view.node(id, ObjectParameters.NONE));
    Picture picture = view.draw(ViewLayout.TOKEN_RING);
    List<String> ring = List.of("c", "a", "b", "d");

    assertThat(picture.clockwise(picture.centre(ring), ring)).isEqualTo(ring);
  }

  @Property(tries = 40, seed = "5")
  void theBusIsTheCentreOfItsStations(@ForAll long seed) {
    Random random = new Random(seed);
    TestView view = TestView.tree(random, 50).link("n0", "x", "y", "z", "x").link("n0", "y");
    always(
        view,
        ViewLayout.BUS,
        id -> view.leaf(id, "n0", random),
        picture -> assertThat(picture.isCircleAbout(picture.at("n0"), view.below("n0"))).isTrue());
  }

  @Property(tries = 60, seed = "6")
  void anEllipseHasItsRatioAndRunsClockwiseFromTheTop(
      @ForAll @IntRange(min = 1, max = 640) int width,
      @ForAll @IntRange(min = 7, max = 99) int height,
      @ForAll long seed) {
    Random random = new Random(seed);
    TestView view = TestView.tree(random, 1 + random.nextInt(40));
    view.with(new ViewParameters(0, 0, 0, 0, width, height, 0, null, null, null));
    always(
        view,
        ViewLayout.ELLIPSE,
        id -> view.leaf(id, "n0", random),
        picture -> {
          double size = Math.hypot(picture.at("n0").x() / width, picture.at("n0").y() / height);
          assertThat(picture.drawing().positions().values())
              .allMatch(at -> Math.abs(Math.hypot(at.x() / width, at.y() / height) - size) < 1e-6);
          assertThat(picture.clockwise(new Point(0, 0), view.nodes.keySet()))
              .extracting(id -> view.of(id).layoutSequence())
              .isSorted();
        });
  }

  @Property(tries = 40, seed = "7")
  void aRadialTreeHasNoCrossings(@ForAll long seed) {
    TestView view = TestView.tree(new Random(seed), 120);

    assertThat(view.draw(ViewLayout.RADIAL_BY_LINK_TYPE).crossings(view.links)).isZero();
  }

  @Example
  void moreEffortMeansFewerCrossings() {
    int[] totals = new int[2];
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      TestView view = new TestView();
      IntStream.range(0, 24).forEach(n -> view.link("core", "d" + n, "a" + n));
      IntStream.range(0, 24).forEach(n -> view.link("a" + n, "d" + random.nextInt(24)));
      view.changeAll(any -> TestView.at(0, 1));
      totals[0] += view.draw(ViewLayout.LAN).crossings(view.links);
      totals[1] += view.with(TestView.radial(0, 6)).draw(ViewLayout.LAN).crossings(view.links);
    }

    assertThat(totals[1]).isLessThan(totals[0] * 3 / 4);
  }

  @Example
  void binPackingPartsTheHeavyBranches() {
    TestView view = new TestView();
    IntStream.range(0, 10).forEach(n -> view.link("core", "d" + n));
    IntStream.range(0, 12).forEach(n -> view.link("d" + n % 2, "a" + n));
    Picture plain = view.draw(ViewLayout.RADIAL_BY_LINK_TYPE);
    Picture packed = view.with(TestView.radial(1, 0)).draw(ViewLayout.RADIAL_BY_LINK_TYPE);
    List<String> branches = view.below("core");

    assertThat(plain.clockwise(plain.at("core"), branches)).startsWith("d0", "d1");
    assertThat(packed.clockwise(packed.at("core"), branches).indexOf("d1")).isBetween(4, 6);
  }

  @Example
  void disconnectedPartsFillAScreenShapedBox() {
    TestView view = new TestView();
    IntStream.range(0, 100).forEach(n -> view.link("a" + n, "b" + n));
    Picture picture = view.draw(ViewLayout.RADIAL_BY_LINK_TYPE);

    assertThat(picture.extent(Point::x) / picture.extent(Point::y)).isBetween(1.0, 2.2);
    assertThat(picture.extent(Point::x)).isLessThan(3000);
  }
}
