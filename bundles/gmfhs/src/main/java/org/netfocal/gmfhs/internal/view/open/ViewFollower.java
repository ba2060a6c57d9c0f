package org.netfocal.gmfhs.internal.view.open;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.layout.Drawing;
import org.netfocal.api.layout.Point;
import org.netfocal.api.layout.ViewLayouts;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.view.ViewId;
import org.netfocal.api.view.ViewResource;
import org.netfocal.api.view.ViewUpdate;
import org.netfocal.gmfhs.internal.span.Clearance;
import org.netfocal.gmfhs.internal.view.build.Appearance;
import org.netfocal.gmfhs.internal.view.build.Draft;
import org.netfocal.gmfhs.internal.view.build.SourceReader;
import org.netfocal.gmfhs.internal.view.build.Sources;
import org.netfocal.gmfhs.internal.view.build.ViewBuilder;

/** Follows one view, and says as little as brings its reader up to date. */
final class ViewFollower implements Follower<ViewUpdate> {
  private record Sent(Draft draft, Drawing drawing) {}

  private final ViewLayouts layouts;
  private final int limit;
  private final Map<ObjectId, ViewResource> shown = new HashMap<>();
  private ViewId id;
  private @Nullable Sent sent;

  ViewFollower(ViewId id, ViewLayouts layouts, int limit) {
    this.id = id;
    this.layouts = layouts;
    this.limit = limit;
  }

  @Override
  public Supplier<Optional<ViewUpdate>> read(
      RodmView view, Clearance clearance, Interest.Changes changes, Consumer<Sources> follow) {
    if (!changes.stale()) {
      Appearance appearance = new Appearance(SourceReader.plain(view));
      Map<ObjectId, ViewResource> now = new TreeMap<>();
      changes.restyled().stream()
          .filter(shown::containsKey)
          .forEach(object -> now.put(object, appearance.of(object)));
      return () -> statusChanges(now);
    }
    SourceReader reader = SourceReader.noting(view);
    Draft draft = ViewBuilder.draft(reader, clearance, id, limit);
    follow.accept(reader.sources());
    // From now on it is that object's view, whoever else takes its display name.
    id = draft.summary().id();
    return () ->
        changes.forced() || !looksTheSame(draft) ? whole(draft) : statusChanges(draft.resources());
  }

  private boolean looksTheSame(Draft draft) {
    if (sent == null) {
      return false;
    }
    Draft before = sent.draft();
    return draft.shape().equals(before.shape())
        && draft.summary().equals(before.summary())
        && draft.messages().equals(before.messages())
        && draft.resources().keySet().equals(shown.keySet());
  }

  private Optional<ViewUpdate> whole(Draft draft) {
    Map<String, Point> previous =
        sent != null && draft.shape().isLaidOutLike(sent.draft().shape())
            ? sent.drawing().positions()
            : Map.of();
    Drawing drawing = draft.shape().layOut(layouts, previous);
    sent = new Sent(draft, drawing);
    shown.clear();
    shown.putAll(draft.resources());
    return Optional.of(new ViewUpdate.Rebuilt(draft.drawnAs(drawing)));
  }

  private Optional<ViewUpdate> statusChanges(Map<ObjectId, ViewResource> now) {
    List<ViewResource> changed = new ArrayList<>();
    now.forEach(
        (object, resource) -> {
          if (!resource.equals(shown.put(object, resource))) {
            changed.add(resource);
          }
        });
    return changed.isEmpty()
        ? Optional.empty()
        : Optional.of(new ViewUpdate.StatusChanged(changed));
  }
}
