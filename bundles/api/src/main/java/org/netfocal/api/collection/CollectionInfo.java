package org.netfocal.api.collection;

import java.util.List;
import java.util.Locale;

/**
 * A collection definition and what has become of it.
 *
 * @param members how many objects the view or aggregate holds
 * @param problems why it failed, or the first of the matching objects that could not be linked
 */
public record CollectionInfo(
    CollectionKind kind,
    String name,
    String specification,
    State state,
    int members,
    List<String> problems) {

  /** Only an active collection follows changes. */
  public enum State {
    /** Its Trigger field has not been set since it was loaded, or since its result was deleted. */
    WAITING,
    ACTIVE,
    FAILED;

    /** The name in lower case. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public CollectionInfo {
    problems = List.copyOf(problems);
  }
}
