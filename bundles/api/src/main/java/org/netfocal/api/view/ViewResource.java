package org.netfocal.api.view;

import java.util.Locale;
import java.util.Set;
import org.netfocal.api.status.DisplayStatus;

/**
 * A resource as a view shows it.
 *
 * @param name the display name
 * @param type the name of its resource type; empty if it has none
 * @param link whether its type is drawn as a line
 * @param status a {@link DisplayStatus} number; a shadow's is always unknown
 */
public record ViewResource(
    String name,
    String className,
    String objectName,
    Nature nature,
    String type,
    boolean link,
    int status,
    Set<Flag> flags) {

  /** Where a resource's status comes from. */
  public enum Nature {
    REAL,
    AGGREGATE,
    /** It stands in for a resource whose status GMFHS does not keep. */
    SHADOW
  }

  /** The exception state, and the bits of UserStatus. */
  public enum Flag {
    EXCEPTION,
    MARKED,
    SUSPENDED,
    CHILD_SUSPENDED,
    ALERT_PENDING,
    THRESHOLD_INCONSISTENCY,
    AUTOMATION_IN_PROGRESS,
    NOT_MONITORED;

    /** The name as users see it, such as {@code child-suspended}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public ViewResource {
    flags = Set.copyOf(flags);
  }

  /** The class, a slash and the object's name: the same in every view, and after every restart. */
  public String id() {
    return className + "/" + objectName;
  }
}
