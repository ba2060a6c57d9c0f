package org.netfocal.api.journal;

import java.util.List;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.store.Batch;
import org.osgi.annotation.versioning.ProviderType;

/** Some entries for a consumer, and the transaction in which it answers them. */
@ProviderType
public interface Delivery<T> {
  /** At least one entry, oldest first. */
  List<Entry<T>> entries();

  /** Adds values for another topic to the coming commit. */
  <U> void publish(Topic<U> topic, List<U> values);

  /**
   * Stores the consumer's state, what it published and its cursor, atomically. Call it once at
   * most, and let its exception pass.
   *
   * @throws UnavailableException if nothing could be stored
   */
  void commit(Batch state);
}
