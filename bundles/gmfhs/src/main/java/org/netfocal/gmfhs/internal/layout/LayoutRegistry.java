package org.netfocal.gmfhs.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.netfocal.api.layout.Drawing;
import org.netfocal.api.layout.LayoutNode;
import org.netfocal.api.layout.LayoutProblem;
import org.netfocal.api.layout.LayoutRequest;
import org.netfocal.api.layout.ViewLayout;
import org.netfocal.api.layout.ViewLayouts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Chooses the layout for a LayoutType: a plugin's if there is one, else NetView's. */
public final class LayoutRegistry implements ViewLayouts {
  private static final Logger LOG = LoggerFactory.getLogger(LayoutRegistry.class);

  private final List<ViewLayout> plugins;

  public LayoutRegistry() {
    this(List.of());
  }

  /** The list is not copied: it is the service registry's, and changes as plugins come and go. */
  public LayoutRegistry(List<ViewLayout> plugins) {
    this.plugins = plugins;
  }

  @Override
  public Drawing layOut(int layoutType, LayoutRequest request) {
    int type = layoutType == 0 ? ViewLayout.RADIAL_BY_LINK_TYPE : layoutType;
    Optional<Drawing> drawn;
    try {
      drawn = byPlugin(type, request);
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      LOG.warn("NFC659W the plugin for LayoutType {} failed", type, e);
      return byDefault(request, "NFC659W The plugin for LayoutType " + type + " failed: " + e);
    }
    return drawn
        .or(() -> BuiltInLayout.ofType(type).map(layout -> layout.layOut(request)))
        .orElseGet(() -> byDefault(request, "NFC658W No layout has LayoutType " + type));
  }

  private Optional<Drawing> byPlugin(int type, LayoutRequest request) {
    for (ViewLayout plugin : plugins) {
      if (plugin.type() == type) {
        Drawing drawing = plugin.layOut(request);
        for (LayoutNode node : request.nodes()) {
          if (drawing.positions().get(node.id()) == null) {
            throw new IllegalStateException("node " + node.id() + " has no position");
          }
        }
        return Optional.of(drawing);
      }
    }
    return Optional.empty();
  }

  private static Drawing byDefault(LayoutRequest request, String cause) {
    Drawing drawing =
        BuiltInLayout.ofType(ViewLayout.RADIAL_BY_LINK_TYPE).orElseThrow().layOut(request);
    List<LayoutProblem> problems = new ArrayList<>(drawing.problems());
    problems.add(0, new LayoutProblem("LayoutType", cause + "; the radial layout is used"));
    return new Drawing(drawing.positions(), drawing.bends(), problems);
  }
}
