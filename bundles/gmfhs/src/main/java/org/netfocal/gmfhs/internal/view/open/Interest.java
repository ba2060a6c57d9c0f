package org.netfocal.gmfhs.internal.view.open;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.gmfhs.internal.view.build.Sources;

/** What one open view depends on, and what has happened to that since it last looked. */
final class Interest {
  /**
   * What has happened.
   *
   * @param stale whether the view must be built again
   * @param forced whether it must be sent even if it comes out the same
   * @param restyled the objects whose status may have changed: never more than it depends on
   */
  record Changes(boolean stale, boolean forced, Set<ObjectId> restyled) {}

  private volatile Sources sources = Sources.NONE;
  private boolean stale = true;
  private boolean forced;
  private Set<ObjectId> restyled = new HashSet<>();
  private boolean ended;

  Sources sources() {
    return sources;
  }

  void setSources(Sources now) {
    sources = now;
  }

  boolean reads(FieldId field) {
    return sources.fields().contains(field);
  }

  synchronized void markStale() {
    wakeIfQuiet();
    stale = true;
  }

  synchronized void force() {
    markStale();
    forced = true;
  }

  synchronized void restyle(ObjectId object) {
    wakeIfQuiet();
    restyled.add(object);
  }

  synchronized void end() {
    ended = true;
    notifyAll();
  }

  synchronized Changes take() {
    Changes changes = new Changes(stale, forced, restyled);
    stale = false;
    forced = false;
    restyled = new HashSet<>();
    return changes;
  }

  /**
   * Waits for a change, and until {@code notBefore}. Both times are of {@link System#nanoTime}.
   *
   * @return false if the deadline came first
   */
  synchronized boolean await(long notBefore, long deadline) throws InterruptedException {
    while (!ended) {
      long now = System.nanoTime();
      if (!isQuiet() && now - notBefore >= 0) {
        return true;
      }
      if (now - deadline >= 0) {
        return false;
      }
      long rest = isQuiet() ? Long.MAX_VALUE : notBefore - now;
      TimeUnit.NANOSECONDS.timedWait(this, Math.min(rest, deadline - now));
    }
    throw new UnavailableException("the view was closed, or GMFHS has stopped; open it again");
  }

  private void wakeIfQuiet() {
    if (isQuiet()) {
      notifyAll();
    }
  }

  private boolean isQuiet() {
    return !stale && restyled.isEmpty();
  }
}
