package org.netfocal.rest.internal.status;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javax.ws.rs.GET;
import javax.ws.rs.POST;
import javax.ws.rs.PUT;
import javax.ws.rs.Path;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.Context;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.security.Caller;
import org.netfocal.api.status.Explanation;
import org.netfocal.api.status.ResourceActions;
import org.netfocal.api.status.ResourceDetails;
import org.netfocal.api.status.ResourceKey;
import org.netfocal.api.status.StatusAnalysis;
import org.netfocal.api.status.StatusTables;
import org.netfocal.rest.internal.http.Listing;
import org.netfocal.rest.internal.http.Parameters;
import org.netfocal.rest.internal.http.Routes;
import org.netfocal.rest.internal.status.ResourceRoutes.View;

/** Explains the status of one resource, and takes an operator's actions on it. */
@Path("/status")
public final class StatusRoutes implements Routes {
  public record Cause(View resource, List<String> path) {}

  public record Why(
      View resource, String rule, String reason, Listing<View> children, Listing<Cause> causes) {}

  public record Change(View resource, int newStatus) {}

  public record Note(String flag, String operator, String time, String text) {}

  public record PastAlert(String time, String text) {}

  public record Details(
      View resource,
      List<String> flags,
      List<Note> notes,
      Map<String, Integer> fields,
      List<PastAlert> alerts) {
    static Details of(ResourceDetails details) {
      return new Details(
          View.of(details.resource()),
          details.flags(),
          details.notes().stream()
              .map(
                  note ->
                      new Note(note.flag(), note.operator(), note.time().toString(), note.text()))
              .toList(),
          details.fields(),
          details.alerts().stream()
              .map(alert -> new PastAlert(alert.time().toString(), alert.text()))
              .toList());
    }
  }

  public record Act(@Nullable String action, @Nullable String note) {}

  public record Thresholds(
      @Nullable Integer degraded,
      @Nullable Integer severelyDegraded,
      @Nullable Integer unsatisfactory) {}

  public record Priority(@Nullable Integer priority) {}

  public record Source(List<String> lines) {}

  public record Replaced(List<String> warnings) {}

  private final Supplier<StatusAnalysis> analysis;
  private final Supplier<ResourceActions> actions;
  private final Supplier<StatusTables> tables;

  public StatusRoutes(
      Supplier<StatusAnalysis> analysis,
      Supplier<ResourceActions> actions,
      Supplier<StatusTables> tables) {
    this.analysis = analysis;
    this.actions = actions;
    this.tables = tables;
  }

  @GET
  public Details details(
      @Context Caller caller,
      @QueryParam("class") @Nullable String className,
      @QueryParam("name") @Nullable String name) {
    return Details.of(actions.get().details(caller, key(className, name)));
  }

  @GET
  @Path("/explain")
  public Why explain(
      @Context Caller caller,
      @QueryParam("class") @Nullable String className,
      @QueryParam("name") @Nullable String name,
      @QueryParam("limit") @Nullable String limit) {
    Explanation why = analysis.get().explain(caller, key(className, name), Parameters.limit(limit));
    return new Why(
        View.of(why.resource()),
        why.rule().name().toLowerCase(Locale.ROOT),
        why.reason(),
        Listing.of(why.children(), View::of),
        Listing.of(why.causes(), cause -> new Cause(View.of(cause.resource()), cause.path())));
  }

  @GET
  @Path("/impact")
  public Listing<Change> impact(
      @Context Caller caller,
      @QueryParam("class") @Nullable String className,
      @QueryParam("name") @Nullable String name,
      @QueryParam("limit") @Nullable String limit) {
    return Listing.of(
        analysis.get().impact(caller, key(className, name), Parameters.limit(limit)),
        change -> new Change(View.of(change.resource()), change.newStatus()));
  }

  @GET
  @Path("/suspended")
  public Listing<Details> suspended(
      @Context Caller caller, @QueryParam("limit") @Nullable String limit) {
    return Listing.of(actions.get().suspended(caller, Parameters.limit(limit)), Details::of);
  }

  @POST
  @Path("/actions")
  public Details act(
      @Context Caller caller,
      @QueryParam("class") @Nullable String className,
      @QueryParam("name") @Nullable String name,
      Act body) {
    ResourceActions.Action action =
        Parameters.required(
            "action", Parameters.choice("action", body.action(), ResourceActions.Action.class));
    return Details.of(
        actions
            .get()
            .act(
                caller, key(className, name), action, Objects.requireNonNullElse(body.note(), "")));
  }

  @PUT
  @Path("/thresholds")
  public Details thresholds(
      @Context Caller caller,
      @QueryParam("class") @Nullable String className,
      @QueryParam("name") @Nullable String name,
      Thresholds body) {
    return Details.of(
        actions
            .get()
            .setThresholds(
                caller,
                key(className, name),
                body.degraded(),
                body.severelyDegraded(),
                body.unsatisfactory()));
  }

  @PUT
  @Path("/priority")
  public Details priority(
      @Context Caller caller,
      @QueryParam("class") @Nullable String className,
      @QueryParam("name") @Nullable String name,
      Priority body) {
    return Details.of(
        actions
            .get()
            .setPriority(
                caller, key(className, name), Parameters.required("priority", body.priority())));
  }

  @GET
  @Path("/table")
  public Source table(@Context Caller caller, @QueryParam("name") @Nullable String name) {
    return new Source(tables.get().source(caller, Parameters.required("name", name)));
  }

  @PUT
  @Path("/table")
  public Replaced replaceTable(
      @Context Caller caller, @QueryParam("name") @Nullable String name, InputStream body)
      throws IOException {
    byte[] file = body.readNBytes(StatusTables.MAX_BYTES + 1);
    return new Replaced(tables.get().replace(caller, Parameters.required("name", name), file));
  }

  private static ResourceKey key(@Nullable String className, @Nullable String name) {
    return new ResourceKey(Parameters.optional(className), Parameters.required("name", name));
  }
}
