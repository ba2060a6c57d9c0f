package org.netfocal.rest.internal.security;

import java.time.Duration;
import java.util.function.Supplier;
import javax.servlet.http.HttpServletRequest;
import javax.ws.rs.DELETE;
import javax.ws.rs.GET;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import javax.ws.rs.core.Context;
import javax.ws.rs.core.Response;
import org.netfocal.api.appliance.Installation;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.LoginFailedException;
import org.netfocal.api.security.Logins;
import org.netfocal.rest.internal.http.Routes;
import org.netfocal.rest.internal.http.SessionCookie;

/** Trades a password for a cookie, so that a page need not keep the password. */
@Path("/session")
public final class SessionRoutes implements Routes {
  public record Session(String user, String role, String version, boolean demo) {}

  private final Supplier<Logins> logins;
  private final Supplier<Installation> installation;

  public SessionRoutes(Supplier<Logins> logins, Supplier<Installation> installation) {
    this.logins = logins;
    this.installation = installation;
  }

  @GET
  public Session current(@Context Caller caller) {
    Installation appliance = installation.get();
    return new Session(caller.name(), caller.role().label(), appliance.version(), appliance.demo());
  }

  @POST
  public Response open(@Context Caller caller, @Context HttpServletRequest request) {
    // Otherwise a session could renew itself for ever.
    if (request.getHeader("Authorization") == null) {
      throw new LoginFailedException(
          "a new session needs a user and password; send them by HTTP Basic", Duration.ZERO);
    }
    Session session = current(caller);
    SessionCookie.token(request).ifPresent(logins.get()::closeSession);
    String cookie = SessionCookie.setting(request, logins.get().openSession(caller));
    return Response.ok(session).header("Set-Cookie", cookie).build();
  }

  @DELETE
  public Response close(@Context HttpServletRequest request) {
    SessionCookie.token(request).ifPresent(logins.get()::closeSession);
    return Response.noContent().header("Set-Cookie", SessionCookie.clearing(request)).build();
  }
}
