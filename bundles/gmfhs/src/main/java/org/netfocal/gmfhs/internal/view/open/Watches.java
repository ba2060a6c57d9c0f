package org.netfocal.gmfhs.internal.view.open;

import java.util.function.Supplier;
import org.netfocal.api.layout.ViewLayouts;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.security.Caller;
import org.netfocal.api.view.ViewId;
import org.netfocal.api.view.ViewList;
import org.netfocal.api.view.ViewUpdate;
import org.netfocal.api.view.Watch;
import org.netfocal.gmfhs.internal.span.SpanControl;

/** Opens watches. Each does its work on the thread that waits for it, so there are no threads. */
public record Watches(Supplier<Rodm> rodm, SpanControl spans, OpenViews open, Pace pace) {
  public Watch<ViewUpdate> ofView(Caller caller, ViewId id, ViewLayouts layouts, int limit) {
    return PacedWatch.start(this, caller, new ViewFollower(id, layouts, limit));
  }

  public Watch<ViewList> ofList(Caller caller) {
    return PacedWatch.start(this, caller, new ListFollower());
  }
}
