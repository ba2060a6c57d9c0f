package org.netfocal.jmx.internal.metrics;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.netfocal.api.appliance.Figure;

/** Collects samples, and writes them in version 0.0.4 of Prometheus's text format. */
final class Exposition {
  private static final Pattern NOT_IN_A_NAME = Pattern.compile("\\W|^(?=\\d)|^\\z");
  private static final String COUNTER_SUFFIX = "_total";

  /** The format wants one HELP and TYPE for each name, its samples together, and none twice. */
  private record Family(Figure.Kind kind, String help, Map<String, String> samples) {}

  private final Map<String, Family> families = new TreeMap<>();

  void gauge(String name, String help, Map<String, String> labels, Number value) {
    add(name, Figure.Kind.GAUGE, help, labels, value);
  }

  void counter(String name, String help, Map<String, String> labels, Number value) {
    String suffixed = name.endsWith(COUNTER_SUFFIX) ? name : name + COUNTER_SUFFIX;
    add(suffixed, Figure.Kind.COUNTER, help, labels, value);
  }

  String text() {
    StringBuilder text = new StringBuilder();
    families.forEach(
        (name, family) -> {
          text.append("# HELP " + name + " " + escape(family.help()) + "\n");
          text.append(
              "# TYPE " + name + " " + family.kind().name().toLowerCase(Locale.ROOT) + "\n");
          family
              .samples()
              .forEach((labels, value) -> text.append(name + labels + " " + value + "\n"));
        });
    return text.toString();
  }

  private void add(
      String name, Figure.Kind kind, String help, Map<String, String> labels, Number value) {
    families
        .computeIfAbsent(legal(name), unused -> new Family(kind, help, new TreeMap<>()))
        .samples()
        .putIfAbsent(labelSet(labels), new BigDecimal(value.toString()).toPlainString());
  }

  private static String labelSet(Map<String, String> labels) {
    Map<String, String> pairs = new TreeMap<>();
    labels.forEach(
        (label, value) ->
            pairs.put(
                legal(label), legal(label) + "=\"" + escape(value).replace("\"", "\\\"") + '"'));
    return pairs.isEmpty() ? "" : "{" + String.join(",", pairs.values()) + "}";
  }

  private static String legal(String name) {
    return NOT_IN_A_NAME.matcher(name).replaceAll("_");
  }

  private static String escape(String text) {
    return text.replace("\\", "\\\\").replace("\n", "\\n");
  }
}
