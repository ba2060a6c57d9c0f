package org.netfocal.api.journal;

import java.util.List;
import org.netfocal.api.Page;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.store.Batch;
import org.osgi.annotation.versioning.ProviderType;

/** The writing end of the journal, for components. Doors use the services built on it. */
@ProviderType
public interface Journal {
  /**
   * Appends the values in order, with one write. They survive a crash once this returns.
   *
   * @throws UnavailableException if they cannot be kept; none was
   */
  default <T> void append(Topic<T> topic, List<T> values) {
    append(topic, values, new Batch());
  }

  /** Appends the values and stores the caller's own state, both or neither. */
  <T> void append(Topic<T> topic, List<T> values, Batch state);

  /** The newest entries, newest first, with the number that the topic holds. */
  <T> Page<Entry<T>> latest(Topic<T> topic, int limit);
}
