package org.netfocal.commandfacility.internal.builtin;

import java.util.Locale;
import org.netfocal.api.appliance.Setting;

/** The names by which this appliance is known to other NetView domains. */
public record Domain(String netid, String name) {
  public static Domain of(Setting netid, Setting name) {
    return new Domain(snaName(netid, 8), snaName(name, 5));
  }

  private static String snaName(Setting setting, int longest) {
    if (!setting.value().matches("[A-Za-z@#$][A-Za-z0-9@#$]*")
        || setting.value().length() > longest) {
      throw setting.invalid(
          "1 to " + longest + " letters, digits, @, # or $, the first not a digit");
    }
    return setting.value().toUpperCase(Locale.ROOT);
  }
}
