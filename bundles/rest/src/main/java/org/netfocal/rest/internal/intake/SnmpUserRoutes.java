package org.netfocal.rest.internal.intake;

import java.util.function.Supplier;
import javax.ws.rs.DELETE;
import javax.ws.rs.GET;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.Context;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.intake.SnmpUser;
import org.netfocal.api.intake.SnmpUsers;
import org.netfocal.api.security.Caller;
import org.netfocal.rest.internal.http.HttpFailure;
import org.netfocal.rest.internal.http.Listing;
import org.netfocal.rest.internal.http.Parameters;
import org.netfocal.rest.internal.http.Routes;

/** Manages the SNMPv3 users whose traps are accepted. */
@Path("/snmp/users")
public final class SnmpUserRoutes implements Routes {
  public record Request(
      @Nullable String name,
      @Nullable String auth,
      @Nullable String authPassphrase,
      @Nullable String priv,
      @Nullable String privPassphrase) {}

  public record View(String name, @Nullable String auth, @Nullable String priv) {
    static View of(SnmpUser user) {
      return new View(user.name(), user.auth(), user.priv());
    }
  }

  private final Supplier<SnmpUsers> users;

  public SnmpUserRoutes(Supplier<SnmpUsers> users) {
    this.users = users;
  }

  @GET
  public Listing<View> list(@Context Caller caller, @QueryParam("limit") @Nullable String limit) {
    return Listing.of(users.get().list(caller), Parameters.limit(limit), View::of);
  }

  @POST
  public View put(@Context Caller caller, Request request) {
    SnmpUser user =
        new SnmpUser(
            Parameters.required("name", request.name()),
            Parameters.optional(request.auth()),
            Parameters.optional(request.authPassphrase()),
            Parameters.optional(request.priv()),
            Parameters.optional(request.privPassphrase()));
    users.get().put(caller, user);
    return View.of(user);
  }

  @DELETE
  @Path("/{name}")
  public void remove(@Context Caller caller, @PathParam("name") String name) {
    if (!users.get().remove(caller, name)) {
      throw new HttpFailure(
          404,
          "there is no SNMPv3 user " + Parameters.quote(name) + "; GET /snmp/users lists them");
    }
  }
}
