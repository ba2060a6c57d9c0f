package org.netfocal.api.appliance;

import org.netfocal.api.InvalidInputException;

/**
 * One value from a component's settings, checked so that an error names the file and the setting.
 *
 * @param component as in the file name {@code etc/org.netfocal.<component>.cfg}
 */
public record Setting(String component, String name, String value) {
  public Setting {
    value = value.strip();
  }

  /** The value as a whole number from {@code least} to {@code most}. */
  public int number(int least, int most) {
    if (!value.matches("-?[0-9]{1,18}")
        || Long.parseLong(value) < least
        || Long.parseLong(value) > most) {
      throw invalid("a whole number from " + least + " to " + most);
    }
    return Integer.parseInt(value);
  }

  /** The error for a value that is not what is {@code wanted}. */
  public InvalidInputException invalid(String wanted) {
    return new InvalidInputException(
        "etc/org.netfocal."
            + component
            + ".cfg: "
            + name
            + " is \""
            + value
            + "\"; give "
            + wanted);
  }
}
