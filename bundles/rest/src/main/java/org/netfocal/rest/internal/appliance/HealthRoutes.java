package org.netfocal.rest.internal.appliance;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.ws.rs.GET;
import javax.ws.rs.Path;
import javax.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.appliance.ComponentState;
import org.netfocal.api.appliance.Monitor;
import org.netfocal.rest.internal.http.Routes;

/** Tells a probe whether every installed component is ready. */
@Path("/health")
public final class HealthRoutes implements Routes {
  record Health(boolean ready, @Nullable String error, List<ComponentView> components) {}

  record ComponentView(String name, boolean ready, @Nullable String problem) {}

  private final Supplier<Monitor> monitor;

  public HealthRoutes(Supplier<Monitor> monitor) {
    this.monitor = monitor;
  }

  @GET
  public Response health() {
    List<ComponentState> states = states();
    String problems =
        states.stream()
            .filter(state -> !state.ready())
            .map(state -> state.name() + ": " + state.problem())
            .collect(Collectors.joining("; "));
    boolean ready = problems.isEmpty();
    List<ComponentView> components =
        states.stream()
            .map(state -> new ComponentView(state.name(), state.ready(), state.problem()))
            .toList();
    return Response.status(ready ? 200 : 503)
        .entity(new Health(ready, ready ? null : "not ready: " + problems, components))
        .build();
  }

  private List<ComponentState> states() {
    try {
      List<ComponentState> states = monitor.get().health();
      return states.isEmpty() ? List.of(new ComponentState("appliance", "starting")) : states;
    } catch (UnavailableException e) {
      return List.of(new ComponentState("appliance", e.getMessage()));
    }
  }
}
