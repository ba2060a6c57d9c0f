package org.netfocal.rest.internal.status;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.Page;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.security.Caller;
import org.netfocal.api.status.Explanation;
import org.netfocal.api.status.Resource;
import org.netfocal.api.status.ResourceKey;
import org.netfocal.api.status.StatusAnalysis;
import org.netfocal.rest.internal.http.TestServer;

class StatusRoutesTest {
  private static final Resource MODEM = new Resource("modem", "Real", "M1", false, 130);

  private final StatusAnalysis analysis =
      new StatusAnalysis() {
        @Override
        public Explanation explain(Caller caller, ResourceKey key, int limit) {
          return new Explanation(
              MODEM,
              Explanation.Rule.DEGRADED_THRESHOLD,
              key + " " + limit,
              new Page<>(0, List.of()),
              new Page<>(7, List.of(new Explanation.Cause(MODEM, List.of("site")))));
        }

        @Override
        public Page<Change> impact(Caller caller, ResourceKey key, int limit) {
          return new Page<>(1, List.of(new Change(MODEM, 133)));
        }
      };
  private final TestServer server =
      new TestServer(
          new StatusRoutes(() -> analysis, StatusRoutesTest::away, StatusRoutesTest::away));

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void anExplanationHasItsRuleAndItsCausesWithTheirPaths() {
    JsonNode why = server.get("/status/explain?class=C&name=a.b&limit=1").json();

    assertThat(why.get("rule").asText()).isEqualTo("degraded_threshold");
    assertThat(why.get("reason").asText()).isEqualTo("C.a.b 1");
    assertThat(why.at("/causes/total").intValue()).isEqualTo(7);
    assertThat(why.at("/causes/items/0/path/0").asText()).isEqualTo("site");
    assertThat(server.get("/status/impact?name=x").json().at("/items/0/newStatus").intValue())
        .isEqualTo(133);
  }

  @Test
  void aMissingNameOrAnUnknownActionIsRefused() {
    assertThat(server.get("/status/explain").error()).contains("name");
    assertThat(server.send("POST", "/status/actions?name=x", "{\"action\": \"paint\"}").error())
        .contains("suspend");
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // It returns nothing.
  private static <T> T away() {
    throw new UnavailableException("gmfhs is stopped");
  }
}
