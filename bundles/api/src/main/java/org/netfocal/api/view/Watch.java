package org.netfocal.api.view;

import java.time.Duration;
import java.util.Optional;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.UnavailableException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Follows something that changes. Nothing queues up: all that happened since the last answer comes
 * as one, so a slow reader costs no memory and holds nobody up. One thread at a time may wait.
 */
@ProviderType
public interface Watch<T> extends AutoCloseable {
  /**
   * The present state at first, and then each change once it is stored. Empty if nothing changed
   * within {@code wait}.
   *
   * @throws InvalidInputException if what it follows is gone, or has grown past its limit
   * @throws UnavailableException if RODM or GMFHS has stopped
   */
  Optional<T> next(Duration wait) throws InterruptedException;

  @Override
  void close();
}
