package org.netfocal.api.status;

/** The values of the DisplayStatus field. They are numbers, since sites define their own. */
public final class DisplayStatus {
  public static final int SATISFACTORY = 129;
  public static final int UNSATISFACTORY = 130;
  public static final int INTERMEDIATE = 131;
  public static final int UNKNOWN = 132;
  public static final int DEGRADED = 133;
  public static final int SEVERELY_DEGRADED = 134;
  public static final int MEDIUM_SATISFACTORY = 144;
  public static final int LOW_SATISFACTORY = 145;
  public static final int MEDIUM_UNSATISFACTORY = 160;
  public static final int LOW_UNSATISFACTORY = 161;

  private static final int FIRST_USER_NEGATIVE = 152;
  private static final int LAST_USER_NEGATIVE = 159;

  private DisplayStatus() {}

  /** Whether it is one of the statuses that a site can give to failures of its own. */
  public static boolean isUserNegative(int status) {
    return status >= FIRST_USER_NEGATIVE && status <= LAST_USER_NEGATIVE;
  }

  /** The status in words, for people. */
  public static String describe(int status) {
    return switch (status) {
      case SATISFACTORY -> "satisfactory";
      case UNSATISFACTORY -> "unsatisfactory";
      case INTERMEDIATE -> "intermediate";
      case UNKNOWN -> "unknown";
      case DEGRADED -> "degraded";
      case SEVERELY_DEGRADED -> "severely degraded";
      case MEDIUM_SATISFACTORY -> "medium satisfactory";
      case LOW_SATISFACTORY -> "low satisfactory";
      case MEDIUM_UNSATISFACTORY -> "medium unsatisfactory";
      case LOW_UNSATISFACTORY -> "low unsatisfactory";
      default -> "user status " + status;
    };
  }
}
