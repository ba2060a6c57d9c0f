package org.netfocal.jmx.internal;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.netfocal.api.appliance.Setting;

/**
 * The settings of {@code org.netfocal.jmx}.
 *
 * @param adminDomains the domains of the foreign MBeans that an admin may change
 * @param ownOrigins further origins under which browsers reach this server
 */
public record JmxSettings(Set<String> adminDomains, Set<String> ownOrigins) {
  public static JmxSettings parse(String adminDomains, String ownOrigins) {
    return new JmxSettings(
        list("adminDomains", adminDomains, "[^:*?]+", "java.lang"),
        list("ownOrigins", ownOrigins, "https?://[^/?#@*]+", "https://netfocal.example.org"));
  }

  private static Set<String> list(String setting, String text, String form, String example) {
    Set<String> items =
        Pattern.compile("[,\\s]+")
            .splitAsStream(text)
            .filter(item -> !item.isEmpty())
            .collect(Collectors.toUnmodifiableSet());
    for (String item : items) {
      if (!item.matches(form)) {
        throw new Setting("jmx", setting, text)
            .invalid("items like " + example + ", separated by commas");
      }
    }
    return items;
  }
}
