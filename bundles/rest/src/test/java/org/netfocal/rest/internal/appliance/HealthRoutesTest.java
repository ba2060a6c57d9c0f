package org.netfocal.rest.internal.appliance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.appliance.ComponentState;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.appliance.Monitor;
import org.netfocal.api.appliance.ServiceSlot;
import org.netfocal.api.security.Caller;
import org.netfocal.rest.internal.http.TestServer;
import org.netfocal.rest.internal.http.TestServer.Reply;

class HealthRoutesTest {
  private final ServiceSlot<Monitor> monitor = new ServiceSlot<>("appliance");
  private final TestServer server = new TestServer(new HealthRoutes(monitor));

  private record FixedMonitor(List<ComponentState> health) implements Monitor {
    @Override
    public Map<String, List<Figure>> figures(Caller caller) {
      return Map.of();
    }
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void isGoodOnlyOnceEveryComponentIsReady() {
    assertThat(health().status()).isEqualTo(503);
    assertThat(healthOf().status()).isEqualTo(503);

    ComponentState store = new ComponentState("store", null);
    Reply loading = healthOf(store, new ComponentState("rodm", "loading"));
    assertThat(loading.status()).isEqualTo(503);
    assertThat(loading.error()).isEqualTo("not ready: rodm: loading");

    Reply ready = healthOf(store);
    assertThat(ready.status()).isEqualTo(200);
    assertThat(ready.text())
        .isEqualTo("{\"ready\":true,\"components\":[{\"name\":\"store\",\"ready\":true}]}\n");
  }

  @Test
  void descriptionIsServedAfterALogin() {
    assertThat(server.get("/openapi.json").json().at("/paths/~1health/get/security")).isEmpty();
    assertThat(server.get("/openapi.json").json().get("paths")).hasSize(2);
  }

  private Reply healthOf(ComponentState... states) {
    monitor.bind(new FixedMonitor(List.of(states)));
    return health();
  }

  private Reply health() {
    return server.send(server.anonymous("/health"));
  }
}
