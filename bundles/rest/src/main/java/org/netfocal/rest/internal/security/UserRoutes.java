package org.netfocal.rest.internal.security;

import java.util.function.Supplier;
import javax.ws.rs.DELETE;
import javax.ws.rs.GET;
import javax.ws.rs.POST;
import javax.ws.rs.PUT;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.Context;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.api.security.Users;
import org.netfocal.rest.internal.http.Listing;
import org.netfocal.rest.internal.http.Parameters;
import org.netfocal.rest.internal.http.Routes;

/** Manages the appliance's users. */
@Path("/users")
public final class UserRoutes implements Routes {
  public record NewUser(@Nullable String name, @Nullable String role, @Nullable String password) {}

  public record NewRole(@Nullable String role) {}

  public record NewPassword(@Nullable String password) {}

  public record View(String name, String role) {}

  private final Supplier<Users> users;

  public UserRoutes(Supplier<Users> users) {
    this.users = users;
  }

  @GET
  public Listing<View> list(@Context Caller caller, @QueryParam("limit") @Nullable String limit) {
    return Listing.of(
        users.get().list(caller),
        Parameters.limit(limit),
        user -> new View(user.name(), user.role().label()));
  }

  @POST
  public View add(@Context Caller caller, NewUser user) {
    String name = Parameters.required("name", user.name());
    Role role = Role.parse(Parameters.required("role", user.role()));
    users.get().add(caller, name, role, Parameters.required("password", user.password()));
    return new View(name, role.label());
  }

  @PUT
  @Path("/{name}/role")
  public void setRole(@Context Caller caller, @PathParam("name") String name, NewRole body) {
    users.get().setRole(caller, name, Role.parse(Parameters.required("role", body.role())));
  }

  @PUT
  @Path("/{name}/password")
  public void setPassword(
      @Context Caller caller, @PathParam("name") String name, NewPassword body) {
    users.get().setPassword(caller, name, Parameters.required("password", body.password()));
  }

  @DELETE
  @Path("/{name}")
  public void remove(@Context Caller caller, @PathParam("name") String name) {
    users.get().remove(caller, name);
  }
}
