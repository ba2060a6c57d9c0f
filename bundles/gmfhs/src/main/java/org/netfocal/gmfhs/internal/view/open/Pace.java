package org.netfocal.gmfhs.internal.view.open;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** How long an open view rests after reading RODM. Changes that come meanwhile are sent as one. */
@FunctionalInterface
public interface Pace {
  /**
   * At least 50 ms; and long enough, up to 10 s, that all open views together read for a tenth of
   * the time at most, because a writer waits for every reader.
   */
  Pace SHARING =
      (reading, openViews) ->
          Duration.ofNanos(
              Math.min(
                  Math.max(reading.toNanos() * 10 * openViews, TimeUnit.MILLISECONDS.toNanos(50)),
                  TimeUnit.SECONDS.toNanos(10)));

  Duration restAfter(Duration reading, int openViews);
}
