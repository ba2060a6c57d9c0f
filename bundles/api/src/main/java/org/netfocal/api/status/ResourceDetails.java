package org.netfocal.api.status;

import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * What an operator can know of one resource.
 *
 * @param flags the names of the UserStatus flags that are on
 * @param fields its priority, or its thresholds and counts, by their names in RODM
 * @param alerts newest first
 */
public record ResourceDetails(
    Resource resource,
    List<String> flags,
    List<Note> notes,
    Map<String, Integer> fields,
    List<PastAlert> alerts) {
  /** Who last changed a flag, when and why. */
  public record Note(String flag, String operator, Instant time, String text) {}

  /** An alert or a resolution, and what it did. */
  public record PastAlert(Instant time, String text) {}
}
