package org.netfocal.api.appliance;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * One measurement.
 *
 * @param name lower case with underscores and without the component's name; Prometheus sees {@code
 *     netfocal_<component>_<name>}, with {@code _total} after a counter
 * @param labels what tells figures of one name apart, such as the {@code reason} of a drop
 */
public record Figure(String name, Kind kind, String help, Map<String, String> labels, long value) {
  /** A counter only rises, from zero when its component starts; a gauge is a present amount. */
  public enum Kind {
    COUNTER,
    GAUGE
  }

  public Figure {
    labels = Collections.unmodifiableMap(new TreeMap<>(labels));
  }

  public static Figure counter(String name, String help, long value) {
    return new Figure(name, Kind.COUNTER, help, Map.of(), value);
  }

  public static Figure gauge(String name, String help, long value) {
    return new Figure(name, Kind.GAUGE, help, Map.of(), value);
  }

  /** The counter that every component uses for what it had to discard. */
  public static Figure dropped(String reason, long value) {
    return counter("dropped", "Items discarded, by reason", value).with("reason", reason);
  }

  /** This figure with one more label. */
  public Figure with(String label, String labelValue) {
    Map<String, String> more = new HashMap<>(labels);
    more.put(label, labelValue);
    return new Figure(name, kind, help, more, value);
  }
}
