package org.netfocal.gmfhs.internal.layout;

import java.util.Optional;
import java.util.function.Consumer;
import org.netfocal.api.layout.Drawing;
import org.netfocal.api.layout.LayoutRequest;
import org.netfocal.api.layout.ViewLayout;
import org.netfocal.gmfhs.internal.layout.round.EllipseLayout;
import org.netfocal.gmfhs.internal.layout.round.RadialLayouts;
import org.netfocal.gmfhs.internal.layout.rows.GridLayout;
import org.netfocal.gmfhs.internal.layout.rows.HierarchicalLayout;
import org.netfocal.gmfhs.internal.layout.rows.TreeLayout;
import org.netfocal.gmfhs.internal.layout.sketch.Sketch;

/** One of NetView's nine layouts. Its classes load when a view first uses it. */
record BuiltInLayout(int type, Consumer<Sketch> placer) implements ViewLayout {
  static Optional<ViewLayout> ofType(int type) {
    Consumer<Sketch> placer =
        switch (type) {
          case RADIAL_BY_LINK_TYPE -> RadialLayouts::byLinkType;
          case RADIAL_BY_CLUSTER -> RadialLayouts::byCluster;
          case LAN -> RadialLayouts::lan;
          case TOKEN_RING -> RadialLayouts::tokenRing;
          case BUS -> RadialLayouts::bus;
          case HIERARCHICAL -> HierarchicalLayout::place;
          case ELLIPSE -> EllipseLayout::place;
          case TREE -> TreeLayout::place;
          case GRID -> GridLayout::place;
          default -> null;
        };
    return placer == null ? Optional.empty() : Optional.of(new BuiltInLayout(type, placer));
  }

  @Override
  public Drawing layOut(LayoutRequest request) {
    Sketch sketch = new Sketch(request);
    if (!request.nodes().isEmpty()) {
      placer.accept(sketch);
    }
    return sketch.finish();
  }
}
