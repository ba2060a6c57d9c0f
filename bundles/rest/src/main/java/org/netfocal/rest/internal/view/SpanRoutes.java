package org.netfocal.rest.internal.view;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javax.ws.rs.DELETE;
import javax.ws.rs.GET;
import javax.ws.rs.PUT;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.Context;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.security.Caller;
import org.netfocal.api.view.SpanProfile;
import org.netfocal.api.view.Spans;
import org.netfocal.rest.internal.http.Parameters;
import org.netfocal.rest.internal.http.Routes;

/** Shows and manages span of control. Each change answers with the new state. */
@Path("/spans")
public final class SpanRoutes implements Routes {
  public record Grant(String span, String access, boolean started) {
    static Grant of(SpanProfile.Grant grant) {
      return new Grant(grant.span(), lower(grant.access()), grant.started());
    }
  }

  public record Profile(String user, String ctl, String ngmfvspn, List<Grant> spans) {
    static Profile of(SpanProfile profile) {
      List<Grant> grants = profile.spans().stream().map(Grant::of).toList();
      return new Profile(profile.user(), lower(profile.control()), profile.ngmfvspn(), grants);
    }
  }

  public record State(boolean enabled, List<Spans.Span> spans, List<Profile> profiles) {}

  public record Switch(@Nullable Boolean enabled) {}

  public record Start(@Nullable Boolean started) {}

  public record NewProfile(
      @Nullable String ctl, @Nullable String ngmfvspn, @Nullable List<@Nullable String> spans) {}

  private final Supplier<Spans> spans;

  public SpanRoutes(Supplier<Spans> spans) {
    this.spans = spans;
  }

  @GET
  public State state(@Context Caller caller) {
    Spans.State state = spans.get().state(caller);
    return new State(
        state.enabled(), state.spans(), state.profiles().stream().map(Profile::of).toList());
  }

  @PUT
  @Path("/enabled")
  public State setEnabled(@Context Caller caller, Switch body) {
    spans.get().setEnabled(caller, Parameters.required("enabled", body.enabled()));
    return state(caller);
  }

  /** Answers with the spans of the file, since a check changes no state. */
  @PUT
  @Path("/table")
  public Map<String, List<Spans.Span>> loadTable(
      @Context Caller caller, @QueryParam("check") @Nullable String check, InputStream file)
      throws IOException {
    boolean checkOnly = Objects.requireNonNullElse(Parameters.flag("check", check), false);
    return Map.of("spans", spans.get().loadTable(caller, "the span table", file, checkOnly));
  }

  @PUT
  @Path("/profiles/{user}")
  public State setProfile(@Context Caller caller, @PathParam("user") String user, NewProfile body) {
    List<String> grants = new ArrayList<>();
    if (body.spans() != null) {
      body.spans().forEach(grant -> grants.add(Parameters.required("spans", grant)));
    }
    spans.get().setProfile(caller, SpanProfile.parse(user, body.ctl(), body.ngmfvspn(), grants));
    return state(caller);
  }

  @DELETE
  @Path("/profiles/{user}")
  public State removeProfile(@Context Caller caller, @PathParam("user") String user) {
    spans.get().removeProfile(caller, user);
    return state(caller);
  }

  @PUT
  @Path("/profiles/{user}/spans/{span}")
  public State setStarted(
      @Context Caller caller,
      @PathParam("user") String user,
      @PathParam("span") String span,
      Start body) {
    spans.get().setStarted(caller, user, span, Parameters.required("started", body.started()));
    return state(caller);
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
