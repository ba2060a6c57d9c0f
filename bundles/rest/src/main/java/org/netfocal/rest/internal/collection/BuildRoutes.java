package org.netfocal.rest.internal.collection;

import java.io.InputStream;
import java.util.Objects;
import java.util.function.Supplier;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.Context;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.collection.BuildOptions;
import org.netfocal.api.collection.BuildResult;
import org.netfocal.api.collection.ViewBuilder;
import org.netfocal.api.rodm.loader.LoadSource;
import org.netfocal.api.security.Caller;
import org.netfocal.rest.internal.http.Parameters;
import org.netfocal.rest.internal.http.Routes;

/** BLDVIEWS and DELVIEWS. */
@Path("/bldviews")
public final class BuildRoutes implements Routes {
  /** What DELVIEWS takes. */
  public record Deletion(@Nullable String name, @Nullable String type) {}

  private final Supplier<ViewBuilder> builder;

  public BuildRoutes(Supplier<ViewBuilder> builder) {
    this.builder = builder;
  }

  @POST
  public BuildResult build(
      @Context Caller caller,
      @QueryParam("test") @Nullable String test,
      @QueryParam("echo") @Nullable String echo,
      @QueryParam("quiet") @Nullable String quiet,
      @QueryParam("columns") @Nullable String columns,
      @QueryParam("file") @Nullable String file,
      InputStream body) {
    BuildOptions options =
        BuildOptions.of(
            keyword ->
                switch (keyword) {
                  case "TEST" -> test;
                  case "ECHO" -> echo;
                  case "QUIET" -> quiet;
                  case "COLUMNS" -> columns;
                  default -> null;
                });
    String name = Objects.requireNonNullElse(Parameters.optional(file), "upload");
    return builder.get().build(caller, new LoadSource(name, () -> body), options);
  }

  @POST
  @Path("/delete")
  public BuildResult delete(@Context Caller caller, Deletion body) {
    return builder.get().deleteViews(caller, Parameters.required("name", body.name()), body.type());
  }
}
