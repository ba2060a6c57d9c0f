package org.netfocal.api.alert;

import java.time.Instant;
import java.util.List;

/**
 * One problem of one resource, however often it was reported.
 *
 * @param resource the display name, such as {@code 192.0.2.9 if 7}
 * @param hierarchy the resource and those above it, top down
 * @param kind what makes two reports about a resource the same alert, such as {@code linkDown}
 * @param count how many times it was reported
 * @param updated when it was last reported or resolved
 */
public record Alert(
    long id,
    String resource,
    List<ResourceName> hierarchy,
    String kind,
    State state,
    long count,
    String description,
    Instant opened,
    Instant updated) {

  /** An alert is open until its resolution arrives; a report after that is a new alert. */
  public enum State {
    OPEN,
    RESOLVED
  }

  public Alert {
    hierarchy = List.copyOf(hierarchy);
  }
}
