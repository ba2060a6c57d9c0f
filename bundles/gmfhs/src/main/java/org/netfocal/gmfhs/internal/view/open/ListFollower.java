package org.netfocal.gmfhs.internal.view.open;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.view.ViewList;
import org.netfocal.gmfhs.internal.span.Clearance;
import org.netfocal.gmfhs.internal.view.build.Catalog;
import org.netfocal.gmfhs.internal.view.build.SourceReader;
import org.netfocal.gmfhs.internal.view.build.Sources;

/** Follows the view list. */
final class ListFollower implements Follower<ViewList> {
  private @Nullable ViewList sent;

  @Override
  public Supplier<Optional<ViewList>> read(
      RodmView view, Clearance clearance, Interest.Changes changes, Consumer<Sources> follow) {
    SourceReader reader = SourceReader.noting(view);
    ViewList list = new Catalog(reader, clearance).list();
    follow.accept(reader.sources());
    Optional<ViewList> news = list.equals(sent) ? Optional.empty() : Optional.of(list);
    sent = list;
    return () -> news;
  }
}
