package org.netfocal.rest.internal.rodm;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.ws.rs.GET;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.Context;
import javax.ws.rs.core.Response;
import javax.ws.rs.core.StreamingOutput;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.Page;
import org.netfocal.api.rodm.loader.LoadOptions;
import org.netfocal.api.rodm.loader.LoadProgress;
import org.netfocal.api.rodm.loader.LoadRequest;
import org.netfocal.api.rodm.loader.LoadResult;
import org.netfocal.api.rodm.loader.LoadSource;
import org.netfocal.api.rodm.loader.RodmLoader;
import org.netfocal.api.rodm.loader.UnloadRequest;
import org.netfocal.api.security.Caller;
import org.netfocal.formats.loader.LineSink;
import org.netfocal.rest.internal.http.Json;
import org.netfocal.rest.internal.http.Listing;
import org.netfocal.rest.internal.http.Parameters;
import org.netfocal.rest.internal.http.Routes;

/** RODM's load and unload functions. */
@Path("/rodm")
public final class LoaderRoutes implements Routes {
  private enum Depth {
    ALL,
    ONE
  }

  private enum Whitespace {
    LOW,
    HIGH
  }

  private final Supplier<RodmLoader> loader;

  public LoaderRoutes(Supplier<RodmLoader> loader) {
    this.loader = loader;
  }

  @POST
  @Path("/load")
  public LoadResult load(
      @Context Caller caller,
      @QueryParam("operation") @Nullable String operation,
      @QueryParam("severity") @Nullable String severity,
      @QueryParam("listlevel") @Nullable String listLevel,
      @QueryParam("load") @Nullable String loadType,
      @QueryParam("codepage") @Nullable String codePage,
      @QueryParam("merge") @Nullable String merge,
      @QueryParam("file") @Nullable String file,
      InputStream body) {
    LoadOptions options =
        LoadOptions.DEFAULTS
            .with("operation", Parameters.optional(operation))
            .with("severity", Parameters.optional(severity))
            .with("listlevel", Parameters.optional(listLevel))
            .with("load", Parameters.optional(loadType))
            .with("codepage", Parameters.optional(codePage));
    String name = file == null || file.isEmpty() ? "upload" : file;
    LoadRequest request = LoadRequest.of(options, List.of(new LoadSource(name, () -> body)));
    boolean merging = Boolean.TRUE.equals(Parameters.flag("merge", merge));
    return RodmFailures.translated(
        () -> loader.get().load(caller, merging ? request.merging() : request));
  }

  @GET
  @Path("/loads")
  public Object running(@Context Caller caller) {
    List<LoadProgress> running = loader.get().running(caller);
    return Listing.of(new Page<>(running.size(), running), progress -> progress);
  }

  @GET
  @Path("/unload")
  public Response unload(
      @Context Caller caller,
      @QueryParam("class") @Nullable String className,
      @QueryParam("object") @Nullable String object,
      @QueryParam("depth") @Nullable String depth,
      @QueryParam("whitespace") @Nullable String whitespace,
      @QueryParam("reportonly") @Nullable String reportOnly) {
    UnloadRequest request =
        new UnloadRequest(
            Stream.ofNullable(Parameters.optional(className)).toList(),
            Stream.ofNullable(Parameters.optional(object)).toList(),
            Parameters.choice("depth", depth, Depth.class) != Depth.ONE,
            Boolean.TRUE.equals(Parameters.flag("reportonly", reportOnly)),
            Parameters.choice("whitespace", whitespace, Whitespace.class) == Whitespace.HIGH);
    RodmLoader service = loader.get();
    if (request.reportOnly()) {
      return Response.ok(RodmFailures.translated(() -> service.unload(caller, request, line -> {})))
          .type(Json.MEDIA_TYPE)
          .build();
    }
    RodmFailures.translated(
        () -> {
          service.checkUnload(caller, request);
          return true;
        });
    StreamingOutput text =
        bytes -> {
          LineSink lines = new LineSink(bytes);
          try {
            service.unload(caller, request, lines);
          } catch (UncheckedIOException clientLeft) {
            throw requireNonNull(clientLeft.getCause());
          }
          lines.flush();
        };
    return Response.ok(text, "text/plain;charset=UTF-8").build();
  }
}
