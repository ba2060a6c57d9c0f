package org.netfocal.gmfhs.internal.correlation;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Brings each way of writing an address to one, so that equal addresses are equal text. */
final class Addresses {
  private static final Pattern MAC = Pattern.compile("[0-9A-F]{12}([0-9A-F]{2})?");
  private static final Pattern DOTTED = Pattern.compile("[0-9]{1,9}(\\.[0-9]{1,9}){2,15}");
  private static final Pattern IPV6 = Pattern.compile("[0-9A-Fa-f]{0,4}:[0-9A-Fa-f:.]{1,44}");
  private static final int MAC_DIGITS = 12;

  private Addresses() {}

  /** Twelve digits in upper case. Two more are a service access point, and are dropped. */
  static Optional<String> mac(String text) {
    String digits = text.replaceAll("[-:. ]", "").toUpperCase(Locale.ROOT);
    return MAC.matcher(digits).matches()
        ? Optional.of(digits.substring(0, MAC_DIGITS))
        : Optional.empty();
  }

  /** NetView takes any numbers with at least two periods between them. We take IPv6 too. */
  static Optional<String> ip(String text) {
    if (DOTTED.matcher(text).matches()) {
      return Optional.of(text.replaceAll("(?<![0-9])0+(?=[0-9])", ""));
    }
    if (!IPV6.matcher(text).matches()) {
      return Optional.empty();
    }
    try {
      // In brackets it can only be a literal, so no name is ever looked up.
      return Optional.of(InetAddress.getByName("[" + text + "]").getHostAddress());
    } catch (UnknownHostException notAnAddress) {
      return Optional.empty();
    }
  }

  /** All zeros is what unrelated devices report while they have no address. */
  static boolean isAssigned(String address) {
    return !address.matches("[0.:]+");
  }
}
