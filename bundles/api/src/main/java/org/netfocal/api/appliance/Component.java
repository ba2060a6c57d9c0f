package org.netfocal.api.appliance;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A whiteboard service by which a bundle reports on itself. Both reports are asked for often and
 * from any thread, so they must not wait.
 */
@ConsumerType
public interface Component {
  /** The name in the bundle's {@code NetFocal-Component} header. */
  String name();

  /** Why the component cannot do its job now; empty when it is ready. */
  default Optional<String> problem() {
    return Optional.empty();
  }

  /** The current counters and gauges. */
  default List<Figure> figures() {
    return List.of();
  }
}
