package org.netfocal.gmfhs.internal.tables;

import java.util.Locale;
import java.util.OptionalInt;
import org.netfocal.api.status.DisplayStatus;

/** The names that tables and commands give to statuses. */
public final class StatusWords {
  private StatusWords() {}

  /** Also reads the number of a status. */
  public static OptionalInt parse(String word) {
    String upper = word.toUpperCase(Locale.ROOT);
    int status =
        switch (upper) {
          case "SATIS", "SATISFACTORY" -> DisplayStatus.SATISFACTORY;
          case "UNSAT", "UNSATISFACTORY" -> DisplayStatus.UNSATISFACTORY;
          case "INTER", "INTERMEDIATE" -> DisplayStatus.INTERMEDIATE;
          case "UNKWN", "UNKNOWN" -> DisplayStatus.UNKNOWN;
          case "DEGRD" -> DisplayStatus.DEGRADED;
          case "SDGRD" -> DisplayStatus.SEVERELY_DEGRADED;
          case "MEDSA" -> DisplayStatus.MEDIUM_SATISFACTORY;
          case "LOWSA" -> DisplayStatus.LOW_SATISFACTORY;
          case "MEDUN" -> DisplayStatus.MEDIUM_UNSATISFACTORY;
          case "LOWUN" -> DisplayStatus.LOW_UNSATISFACTORY;
          default -> upper.matches("(DS)?\\d{3}") ? Integer.parseInt(upper.replace("DS", "")) : 0;
        };
    return isStatus(status) ? OptionalInt.of(status) : OptionalInt.empty();
  }

  public static boolean isStatus(int number) {
    return (number >= 129 && number <= 145 && number != 135) || (number >= 152 && number <= 161);
  }
}
