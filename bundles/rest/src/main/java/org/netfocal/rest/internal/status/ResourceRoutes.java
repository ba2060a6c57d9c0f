package org.netfocal.rest.internal.status;

import com.fasterxml.jackson.annotation.JsonProperty;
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

  private final Supplier<Resources> resources;

  public ResourceRoutes(Supplier<Resources> resources) {
    this.resources = resources;
  }

  @GET
  public Listing<View> list(
      @Context Caller caller,
      @QueryParam("text") @Nullable String text,
      @QueryParam("aggregate") @Nullable String aggregate,
      @QueryParam("limit") @Nullable String limit) {
    String part = Parameters.optional(text);
    Boolean aggregates = Parameters.flag("aggregate", aggregate);
    return Listing.of(
        resources.get().list(caller, part, aggregates, Parameters.limit(limit)), View::of);
  }
}
