package org.netfocal.gmfhs.internal.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.layout.LayoutLink;
import org.netfocal.api.layout.LayoutNode;
import org.netfocal.api.layout.LayoutRequest;
import org.netfocal.api.layout.ObjectParameters;
import org.netfocal.api.layout.Point;
import org.netfocal.api.layout.ViewParameters;

/** A view that a test builds up, lays out, changes and lays out again. */
final class TestView {
  final Map<String, LayoutNode> nodes = new LinkedHashMap<>();
  final List<LayoutLink> links = new ArrayList<>();
  ViewParameters parameters = ViewParameters.DEFAULTS;
  private int linksMade;

  static ObjectParameters at(int priority, int sequence) {
    return new ObjectParameters(priority, sequence, 0, false, 0);
  }

  static ObjectParameters root() {
    return new ObjectParameters(0, 0, 0, true, 0);
  }

  static ObjectParameters bits(int characteristics) {
    return new ObjectParameters(0, 0, 0, false, characteristics);
  }

  static ViewParameters rows(int orientation, int spacing, int width) {
    return new ViewParameters(0, 0, orientation, spacing, 0, 0, width, null, null, null);
  }

  static ViewParameters radial(int binPacking, int linkCross) {
    return new ViewParameters(binPacking, linkCross, 0, 0, 0, 0, 0, null, null, null);
  }

  static ViewParameters ends(
      @Nullable String first, @Nullable String second, @Nullable String bus) {
    return new ViewParameters(0, 0, 0, 0, 0, 0, 0, first, second, bus);
  }

  /** Any graph, with any parameters: valid, missing, clashing or out of range. */
  static TestView anything(Random random) {
    TestView view = new TestView();
    int size = random.nextInt(45);
    for (int node = 0; node < size; node++) {
      view.node("n" + node, anyParameters(random));
    }
    for (int link = size == 0 ? 0 : random.nextInt(2 * size); link > 0; link--) {
      view.link(view.anyNode(random), view.anyNode(random), anyParameters(random));
    }
    int[] numbers = random.ints(7, -1, 4).toArray();
    view.parameters =
        new ViewParameters(
            numbers[0],
            numbers[1],
            numbers[2],
            numbers[3],
            numbers[4] * 9,
            numbers[5],
            numbers[6],
            "n0",
            "n1",
            "n2");
    return view;
  }

  static ObjectParameters anyParameters(Random random) {
    return new ObjectParameters(
        random.nextInt(7) - 1,
        random.nextBoolean() ? 0 : random.nextInt(9) - 1,
        random.nextInt(6),
        random.nextInt(8) == 0,
        random.nextInt(3) == 0 ? random.nextInt(256) : 0);
  }

  /** A tree below n0 with every required parameter, whose first six nodes are a chain. */
  static TestView tree(Random random, int size) {
    TestView view = new TestView().node("n0", new ObjectParameters(1, 0, 1, true, 0));
    view.parameters = ends("n0", "n1", "n0");
    for (int node = 1; node < size; node++) {
      view.leaf("n" + node, "n" + (node < 6 ? node - 1 : random.nextInt(node / 3)), random);
    }
    return view;
  }

  void leaf(String id, String parent, Random random) {
    ObjectParameters above = of(parent);
    int cluster = random.nextInt(8) == 0 ? nodes.size() : above.clusterId();
    node(
        id,
        new ObjectParameters(
            above.hierarchicalPriority() + 1, random.nextInt(50), cluster, false, 0));
    link(parent, id);
  }

  TestView node(String id, ObjectParameters given) {
    nodes.put(id, new LayoutNode(id, given));
    return this;
  }

  TestView nullNode(String id) {
    nodes.put(id, LayoutNode.nullNode(id));
    return this;
  }

  /** Links the nodes in a chain, adding those that are new. */
  TestView link(String... chain) {
    for (int index = 1; index < chain.length; index++) {
      link(chain[index - 1], chain[index], ObjectParameters.NONE);
    }
    return this;
  }

  TestView link(String from, String to, ObjectParameters given) {
    nodes.putIfAbsent(from, new LayoutNode(from, ObjectParameters.NONE));
    nodes.putIfAbsent(to, new LayoutNode(to, ObjectParameters.NONE));
    links.add(new LayoutLink("link" + linksMade++, from, to, given));
    return this;
  }

  TestView with(ViewParameters given) {
    parameters = given;
    return this;
  }

  void remove(String id) {
    nodes.remove(id);
    links.removeIf(link -> link.from().equals(id) || link.to().equals(id));
  }

  void changeAll(UnaryOperator<ObjectParameters> change) {
    nodes.replaceAll((id, node) -> new LayoutNode(id, change.apply(node.parameters())));
  }

  ObjectParameters of(String id) {
    return requireNonNull(nodes.get(id)).parameters();
  }

  String anyNode(Random random) {
    return List.copyOf(nodes.keySet()).get(random.nextInt(nodes.size()));
  }

  /** The far ends of the links that start at the node. */
  List<String> below(String id) {
    return links.stream().filter(link -> link.from().equals(id)).map(LayoutLink::to).toList();
  }

  LayoutRequest request(Map<String, Point> previous) {
    return new LayoutRequest(List.copyOf(nodes.values()), links, parameters, previous);
  }

  Picture draw(int type) {
    return new Picture(new LayoutRegistry().layOut(type, request(Map.of())));
  }

  Picture redraw(int type, Picture before) {
    return new Picture(new LayoutRegistry().layOut(type, request(before.drawing().positions())));
  }
}
