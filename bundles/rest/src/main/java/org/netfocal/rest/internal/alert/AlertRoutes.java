package org.netfocal.rest.internal.alert;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javax.ws.rs.GET;
import javax.ws.rs.Path;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.Context;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.alert.Alert;
import org.netfocal.api.alert.Alerts;
import org.netfocal.api.security.Caller;
import org.netfocal.rest.internal.http.Listing;
import org.netfocal.rest.internal.http.Parameters;
import org.netfocal.rest.internal.http.Routes;

/** Lists the hardware monitor's alerts. */
@Path("/alerts")
public final class AlertRoutes implements Routes {
  public record Level(String name, String type) {}

  public record View(
      long id,
      String resource,
      String state,
      long count,
      @Nullable String description,
      String kind,
      List<Level> hierarchy,
      Instant opened,
      Instant updated) {
    static View of(Alert alert) {
      return new View(
          alert.id(),
          alert.resource(),
          alert.state().name().toLowerCase(Locale.ROOT),
          alert.count(),
          Parameters.optional(alert.description()),
          alert.kind(),
          alert.hierarchy().stream().map(level -> new Level(level.name(), level.type())).toList(),
          alert.opened(),
          alert.updated());
    }
  }

  private final Supplier<Alerts> alerts;

  public AlertRoutes(Supplier<Alerts> alerts) {
    this.alerts = alerts;
  }

  @GET
  public Listing<View> list(
      @Context Caller caller,
      @QueryParam("resource") @Nullable String resource,
      @QueryParam("state") @Nullable String state,
      @QueryParam("limit") @Nullable String limit) {
    Alert.State wanted = Parameters.choice("state", state, Alert.State.class);
    return Listing.of(
        alerts.get().list(caller, Parameters.optional(resource), wanted, Parameters.limit(limit)),
        View::of);
  }
}
