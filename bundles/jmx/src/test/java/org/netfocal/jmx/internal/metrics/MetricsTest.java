package org.netfocal.jmx.internal.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.netfocal.api.appliance.ComponentState;
import org.netfocal.api.appliance.Figure;
import org.netfocal.jmx.internal.FixedMonitor;
import org.netfocal.testkit.TestAuthority;

class MetricsTest {
  /** The lines of the text format, from its specification. */
  private static final String NAME = "[a-zA-Z_][a-zA-Z0-9_]*";

  private static final String LABEL = NAME + "=\"([^\"\\\\\n]|\\\\[\\\\\"n])*+\"";
  private static final Pattern LINE =
      Pattern.compile(
          String.join(
              "|",
              "# HELP " + NAME + " ([^\\\\\n]|\\\\[\\\\n])*+",
              "# TYPE " + NAME + " (counter|gauge)",
              NAME + "(\\{" + LABEL + "(," + LABEL + ")*})? -?\\d+(\\.\\d+)?"));

  @Test
  void theSamplesOfANameStandTogetherUnderOneHelpAndType() {
    String page =
        scrape(
            "hardware-monitor",
            Figure.dropped("b", 2),
            Figure.gauge("open", "Open alerts", Long.MAX_VALUE),
            Figure.dropped("a", 0),
            Figure.dropped("a", 0));

    assertThat(page)
        .contains(
            """
            # HELP netfocal_hardware_monitor_dropped_total Items discarded, by reason
            # TYPE netfocal_hardware_monitor_dropped_total counter
            netfocal_hardware_monitor_dropped_total{reason="a"} 0
            netfocal_hardware_monitor_dropped_total{reason="b"} 2
            # HELP netfocal_hardware_monitor_open Open alerts
            # TYPE netfocal_hardware_monitor_open gauge
            netfocal_hardware_monitor_open 9223372036854775807
            """);
  }

  @Test
  void helpAndLabelValuesAreEscapedEachInItsOwnWay() {
    String page = scrape("x", Figure.gauge("y", "a\\\"\nb", 1).with("host", "a\\\"\nb"));

    assertThat(page)
        .contains("# HELP netfocal_x_y a\\\\\"\\nb\n", "netfocal_x_y{host=\"a\\\\\\\"\\nb\"} 1\n");
  }

  @Test
  void readinessAndTheProcessAreReported() {
    assertThat(scrape("intake"))
        .contains(
            "netfocal_component_ready{component=\"intake\"} 1\n",
            "netfocal_component_ready{component=\"rodm\"} 0\n")
        .containsPattern("\njvm_memory_used_bytes\\{area=\"heap\"} [1-9]\\d{5,}\n")
        .containsPattern("\nprocess_start_time_seconds \\d{10}")
        .contains("# TYPE process_cpu_seconds_total counter");
  }

  @Property(seed = "72", tries = 100)
  void anyTextGivesOnlyLegalLines(@ForAll("text") String a, @ForAll("text") String b) {
    String page = scrape(a, Figure.counter(b, a, 1).with(a, b).with(b, a));

    assertThat(page).endsWith("\n");
    assertThat(page.split("\n", 0)).allMatch(LINE.asMatchPredicate());
  }

  @Provide
  Arbitrary<String> text() {
    return Arbitraries.strings().withChars("a1_-\\\"\n\r {},=#é").ofMaxLength(6);
  }

  private static String scrape(String component, Figure... figures) {
    List<ComponentState> health =
        List.of(new ComponentState(component, null), new ComponentState("rodm", "loading"));
    return Metrics.scrape(
        new FixedMonitor(health, Map.of(component, List.of(figures))), TestAuthority.VIEWER);
  }
}
