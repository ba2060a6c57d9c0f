package org.netfocal.rest.internal.status;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;
import javax.ws.rs.GET;
import javax.ws.rs.Path;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.Context;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.security.Caller;
import org.netfocal.api.status.DisplayStatus;
import org.netfocal.api.status.Resource;
import org.netfocal.api.status.Resources;
import org.netfocal.api.status.StatusOverview;
import org.netfocal.rest.internal.http.Listing;
import org.netfocal.rest.internal.http.Parameters;
import org.netfocal.rest.internal.http.Routes;

/** Lists the resources whose status GMFHS keeps. */
@Path("/resources")
public final class ResourceRoutes implements Routes {
  public record View(
      String name,
      @JsonProperty("class") String className,
      String object,
      boolean aggregate,
      int status,
      String statusText) {
    static View of(Resource resource) {
      return new View(
          resource.name(),
          resource.className(),
          resource.objectName(),
          resource.aggregate(),
          resource.status(),
          DisplayStatus.describe(resource.status()));
    }
  }

  public record Count(int status, String statusText, long count) {}

  public record Summary(List<Count> aggregate, List<Count> real) {}

  private enum Order {
    NAME,
    STATUS
  }

  private final Supplier<Resources> resources;
  private final Supplier<StatusOverview> overview;

  public ResourceRoutes(Supplier<Resources> resources, Supplier<StatusOverview> overview) {
    this.resources = resources;
    this.overview = overview;
  }

  @GET
  public Listing<View> list(
      @Context Caller caller,
      @QueryParam("text") @Nullable String text,
      @QueryParam("aggregate") @Nullable String aggregate,
      @QueryParam("order") @Nullable String order,
      @QueryParam("limit") @Nullable String limit) {
    String part = Parameters.optional(text);
    Boolean aggregates = Parameters.flag("aggregate", aggregate);
    int most = Parameters.limit(limit);
    return Listing.of(
        Parameters.choice("order", order, Order.class) == Order.STATUS
            ? overview.get().listWorstFirst(caller, part, aggregates, most)
            : resources.get().list(caller, part, aggregates, most),
        View::of);
  }

  @GET
  @Path("/children")
  public Listing<View> children(
      @Context Caller caller,
      @QueryParam("class") @Nullable String className,
      @QueryParam("object") @Nullable String object,
      @QueryParam("limit") @Nullable String limit) {
    String parentClass = Parameters.required("class", className);
    String parent = Parameters.required("object", object);
    return Listing.of(
        overview.get().children(caller, parentClass, parent, Parameters.limit(limit)), View::of);
  }

  @GET
  @Path("/summary")
  public Summary summary(@Context Caller caller) {
    return new Summary(counts(caller, true), counts(caller, false));
  }

  private List<Count> counts(Caller caller, boolean aggregate) {
    return new TreeMap<>(overview.get().countByStatus(caller, aggregate))
        .entrySet().stream()
            .map(
                each ->
                    new Count(
                        each.getKey(), DisplayStatus.describe(each.getKey()), each.getValue()))
            .toList();
  }
}
