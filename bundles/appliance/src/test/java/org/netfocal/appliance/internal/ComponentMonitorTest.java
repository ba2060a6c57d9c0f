package org.netfocal.appliance.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.netfocal.api.appliance.Component;
import org.netfocal.api.appliance.ComponentState;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.appliance.Monitor;
import org.netfocal.testkit.TestAuthority;

class ComponentMonitorTest {
  private record Holding(boolean booted, Map<String, String> installed, List<Component> published)
      implements Inventory {}

  private record Reporting(String name, Optional<String> problem, List<Figure> figures)
      implements Component {}

  private static final Component STORE =
      new Reporting("store", Optional.empty(), List.of(Figure.counter("writes", "Writes", 3)));

  private static final Component BROKEN =
      new Component() {
        @Override
        public String name() {
          return "plugin";
        }

        @Override
        public Optional<String> problem() {
          throw new IllegalStateException("gone");
        }

        @Override
        public List<Figure> figures() {
          throw new IllegalStateException("gone");
        }
      };

  private static Monitor monitor(boolean booted, Map<String, String> installed, Component... up) {
    return new ComponentMonitor(new Holding(booted, installed, List.of(up)), TestAuthority::new);
  }

  @Test
  void isReadyWhenEveryInstalledComponentHasPublishedItself() {
    assertThat(monitor(true, Map.of("store", "starting"), STORE).health())
        .containsExactly(new ComponentState("appliance", null), new ComponentState("store", null));
  }

  @Test
  void anInstalledComponentThatIsSilentIsNotReady() {
    assertThat(monitor(true, Map.of("store", "starting", "rodm", "stopped"), STORE).health())
        .contains(new ComponentState("rodm", "stopped"));
  }

  @Test
  void isNotReadyWhileMoreComponentsMayStillBeInstalled() {
    assertThat(monitor(false, Map.of()).health())
        .containsExactly(new ComponentState("appliance", "starting"));
  }

  @Test
  void aComponentThatThrowsHidesNoOther() {
    Monitor monitor = monitor(true, Map.of(), BROKEN, STORE);

    assertThat(monitor.health()).contains(new ComponentState("plugin", "cannot report: gone"));
    assertThat(monitor.figures(TestAuthority.VIEWER)).containsOnlyKeys("store");
  }
}
