package org.netfocal.gmfhs.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.gmfhs.internal.layout.TestView.at;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.netfocal.api.LimitExceededException;
import org.netfocal.api.layout.Drawing;
import org.netfocal.api.layout.LayoutNode;
import org.netfocal.api.layout.LayoutProblem;
import org.netfocal.api.layout.LayoutRequest;
import org.netfocal.api.layout.ObjectParameters;
import org.netfocal.api.layout.ViewLayout;

class LayoutProblemsTest {
  private final TestView view = new TestView().link("a", "b", "c");

  private record Plugin(int type, Function<LayoutRequest, Drawing> work) implements ViewLayout {
    @Override
    public Drawing layOut(LayoutRequest request) {
      return work.apply(request);
    }
  }

  @Test
  void aRingOrBusWithoutItsNodesIsDrawnAsALan() {
    Picture ring = view.with(TestView.ends("a", null, "elsewhere")).draw(ViewLayout.TOKEN_RING);

    assertThat(ring.problems())
        .containsExactly("NFC650W SecondNode is not set; the LAN layout is used");
    assertThat(ring.movedSince(view.draw(ViewLayout.LAN))).isZero();
    assertThat(view.draw(ViewLayout.BUS).problems())
        .containsExactly("NFC650W BusNode is not a node of the view; the LAN layout is used");
  }

  @Test
  void nodesWithoutARequiredFieldAreNamedButNullNodesAreNot() {
    view.node("a", new ObjectParameters(4, 0, 7, false, 0)).nullNode("end").link("a", "end");

    assertThat(view.draw(ViewLayout.HIERARCHICAL).problems())
        .containsExactly(
            "NFC651W HierarchicalPriority is not set for b, c; they are drawn in a last row");
    assertThat(view.draw(ViewLayout.RADIAL_BY_CLUSTER).problems())
        .containsExactly(
            "NFC651W ClusterIDValue is not set for b, c; they are drawn outside the clusters");
    assertThat(view.draw(ViewLayout.TREE).drawing().problems())
        .extracting(LayoutProblem::field)
        .containsExactly("RootNode");
  }

  @Test
  void aValueOutOfRangeIsNamedWithItsRange() {
    assertThat(view.with(TestView.radial(0, 7)).draw(0).problems())
        .containsExactly("NFC652W LinkCrossOptionValue is 7, not from 0 to 6; 0 is used");
  }

  @Test
  void twoNodesInOneCellAreReported() {
    view.node("a", at(2, 2)).node("b", at(2, 2));

    assertThat(view.draw(ViewLayout.GRID).problems())
        .containsExactly(
            "NFC653W Another node has the row and column of b; the next free column is used");
  }

  @Test
  void aCycleInATreeIsReported() {
    view.node("a", TestView.root()).link("c", "d", "a");

    assertThat(view.draw(ViewLayout.TREE).problems())
        .singleElement()
        .asString()
        .contains("NFC654W", "to c;");
  }

  @Test
  void tooManyTackpointsAreLeftOut() {
    IntStream.range(0, 1100).forEach(n -> view.node("n" + n, at(n + 1, 0)).link("n0", "n" + n));
    Picture picture = view.draw(ViewLayout.HIERARCHICAL);

    assertThat(picture.problems()).anyMatch(message -> message.startsWith("NFC655W"));
    assertThat(picture.bends(view.links.get(1000))).isEmpty();
  }

  @Test
  void aPluginAddsATypeOrReplacesOne() {
    Drawing own = view.draw(ViewLayout.ELLIPSE).drawing();
    var layouts =
        new LayoutRegistry(List.of(new Plugin(42, any -> own), new Plugin(1, any -> own)));

    assertThat(layouts.layOut(42, view.request(Map.of()))).isSameAs(own);
    assertThat(layouts.layOut(0, view.request(Map.of()))).isSameAs(own);
  }

  @Test
  void anUnknownTypeOrABrokenPluginGivesTheDefaultLayout() {
    var layouts =
        new LayoutRegistry(
            List.of(new Plugin(42, any -> new Drawing(Map.of(), Map.of(), List.of()))));
    Picture broken = new Picture(layouts.layOut(42, view.request(Map.of())));

    assertThat(broken.problems())
        .singleElement()
        .asString()
        .contains("NFC659W", "node a has no position");
    assertThat(broken.drawing().positions()).isEqualTo(view.draw(0).drawing().positions());
    assertThat(view.draw(43).problems())
        .containsExactly("NFC658W No layout has LayoutType 43; the radial layout is used");
  }

  @Test
  void aMalformedOrOversizedViewIsRefused() {
    view.nodes.remove("c");
    var many = Collections.nCopies(LayoutRequest.MAX_NODES + 1, LayoutNode.nullNode("x"));

    assertThatThrownBy(() -> view.request(Map.of())).hasMessageContaining("link1 ends at c");
    assertThatThrownBy(() -> new LayoutRequest(many, List.of(), view.parameters, Map.of()))
        .isInstanceOf(LimitExceededException.class);
  }
}
