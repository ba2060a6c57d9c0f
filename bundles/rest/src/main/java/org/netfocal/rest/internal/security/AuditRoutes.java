package org.netfocal.rest.internal.security;

import java.time.Instant;
import java.util.function.Supplier;
import javax.ws.rs.GET;
import javax.ws.rs.Path;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.Context;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.security.AuditRecord;
import org.netfocal.api.security.AuditTrail;
import org.netfocal.api.security.Caller;
import org.netfocal.rest.internal.http.Listing;
import org.netfocal.rest.internal.http.Parameters;
import org.netfocal.rest.internal.http.Routes;

/** Shows who changed what. */
@Path("/audit")
public final class AuditRoutes implements Routes {
  public record View(
      long id, Instant time, String user, String origin, String action, boolean done) {
    static View of(Entry<AuditRecord> entry) {
      AuditRecord audit = entry.value();
      return new View(
          entry.id(), entry.received(), audit.user(), audit.origin(), audit.action(), audit.done());
    }
  }

  private final Supplier<AuditTrail> trail;

  public AuditRoutes(Supplier<AuditTrail> trail) {
    this.trail = trail;
  }

  @GET
  public Listing<View> latest(@Context Caller caller, @QueryParam("limit") @Nullable String limit) {
    return Listing.of(trail.get().latest(caller, Parameters.limit(limit)), View::of);
  }
}
