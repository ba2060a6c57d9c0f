package org.netfocal.gmfhs.internal.view.open;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.gmfhs.internal.span.Clearance;
import org.netfocal.gmfhs.internal.view.build.Sources;

/** Keeps one thing up to date for a {@link PacedWatch}. */
interface Follower<T> {
  /**
   * Reads what the changes call for, while RODM stands still.
   *
   * @param follow takes the new sources, if it was built again
   * @return the rest of the work, to be done once RODM is released. It gives the news, if any.
   */
  Supplier<Optional<T>> read(
      RodmView view, Clearance clearance, Interest.Changes changes, Consumer<Sources> follow);
}
