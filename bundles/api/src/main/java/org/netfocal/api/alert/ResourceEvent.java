package org.netfocal.api.alert;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.journal.Topic;

/**
 * What the hardware monitor has learnt about a resource.
 *
 * @param hierarchy the resource and those above it, top down
 * @param alertType the SNA alert type, such as {@link #PERMANENT}; 0 unless it is an alert
 * @param time when the report was received
 * @param origin null unless the report is an SNA alert or resolution
 */
public record ResourceEvent(
    Kind kind,
    List<ResourceName> hierarchy,
    int alertType,
    Instant time,
    @Nullable AlertOrigin origin) {

  /** The hardware monitor's findings, in order, for GMFHS and whoever else follows status. */
  public static final Topic<ResourceEvent> TOPIC =
      new Topic<>("resource-events", ResourceEvent.class);

  /** The alert type of a permanent loss of availability. */
  public static final int PERMANENT = 0x01;

  /** What was learnt. */
  public enum Kind {
    /** It has a problem, new or repeated. */
    ALERT,
    /** It works, whether or not an alert was open. */
    RESOLUTION,
    /** It exists; the report says nothing of its status. */
    SEEN
  }

  public ResourceEvent {
    if (hierarchy.isEmpty()) {
      throw new IllegalArgumentException("a resource event needs a resource");
    }
    hierarchy = List.copyOf(hierarchy);
  }

  /** An event about a device or one of its interfaces. */
  public ResourceEvent(Kind kind, List<ResourceName> hierarchy, int alertType, Instant time) {
    this(kind, hierarchy, alertType, time, null);
  }
}
