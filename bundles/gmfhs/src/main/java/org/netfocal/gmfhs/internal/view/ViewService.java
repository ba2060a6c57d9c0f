package org.netfocal.gmfhs.internal.view;

import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.netfocal.api.Page;
import org.netfocal.api.layout.ViewLayouts;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.api.view.View;
import org.netfocal.api.view.ViewId;
import org.netfocal.api.view.ViewKind;
import org.netfocal.api.view.ViewList;
import org.netfocal.api.view.ViewUpdate;
import org.netfocal.api.view.Views;
import org.netfocal.api.view.Watch;
import org.netfocal.gmfhs.internal.span.Clearance;
import org.netfocal.gmfhs.internal.span.SpanControl;
import org.netfocal.gmfhs.internal.view.build.Catalog;
import org.netfocal.gmfhs.internal.view.build.Draft;
import org.netfocal.gmfhs.internal.view.build.SourceReader;
import org.netfocal.gmfhs.internal.view.build.ViewBuilder;
import org.netfocal.gmfhs.internal.view.open.OpenViews;
import org.netfocal.gmfhs.internal.view.open.Pace;
import org.netfocal.gmfhs.internal.view.open.Watches;

/** Checks the caller, reads a view from RODM, and lays it out once RODM is released. */
public final class ViewService implements Views {
  private final Supplier<Authority> authority;
  private final ViewLayouts layouts;
  private final Watches watches;
  private final int limit;

  public ViewService(
      Supplier<Rodm> rodm,
      Supplier<Authority> authority,
      SpanControl spans,
      ViewLayouts layouts,
      OpenViews open) {
    this(authority, layouts, new Watches(rodm, spans, open, Pace.SHARING), MAX_RESOURCES);
  }

  ViewService(Supplier<Authority> authority, ViewLayouts layouts, Watches watches, int limit) {
    this.authority = authority;
    this.layouts = layouts;
    this.watches = watches;
    this.limit = limit;
  }

  @Override
  public ViewList list(Caller caller) {
    return browse(caller, Catalog::list);
  }

  @Override
  public View build(Caller caller, ViewId view) {
    Draft draft =
        read(caller, (reader, clearance) -> ViewBuilder.draft(reader, clearance, view, limit));
    return draft.drawnAs(draft.shape().layOut(layouts, Map.of()));
  }

  @Override
  public Located viewsOf(Caller caller, String className, String objectName, Set<ViewKind> kinds) {
    return browse(caller, catalog -> catalog.viewsOf(className, objectName, kinds));
  }

  @Override
  public Page<Located> locate(Caller caller, String name, Set<ViewKind> kinds, int most) {
    return browse(caller, catalog -> catalog.locate(name, kinds, Page.checkLimit(most)));
  }

  @Override
  public Watch<ViewUpdate> open(Caller caller, ViewId view) {
    requireViewer(caller);
    return watches.ofView(caller, view, layouts, limit);
  }

  @Override
  public Watch<ViewList> openList(Caller caller) {
    requireViewer(caller);
    return watches.ofList(caller);
  }

  private <T> T browse(Caller caller, Function<Catalog, T> question) {
    return read(caller, (reader, clearance) -> question.apply(new Catalog(reader, clearance)));
  }

  private <T> T read(Caller caller, BiFunction<SourceReader, Clearance, T> work) {
    requireViewer(caller);
    Clearance clearance = watches.spans().clearance(caller);
    return watches
        .rodm()
        .get()
        .read(caller, view -> work.apply(SourceReader.plain(view), clearance));
  }

  private void requireViewer(Caller caller) {
    authority.get().require(caller, Role.VIEWER, "see views");
  }
}
