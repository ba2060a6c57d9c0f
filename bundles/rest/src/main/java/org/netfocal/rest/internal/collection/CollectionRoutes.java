package org.netfocal.rest.internal.collection;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.collection.CollectionInfo;
import org.netfocal.api.collection.CollectionKind;
import org.netfocal.api.collection.CollectionManager;
import org.netfocal.api.security.Caller;
import org.netfocal.rest.internal.http.HttpFailure;
import org.netfocal.rest.internal.http.Listing;
import org.netfocal.rest.internal.http.Parameters;
import org.netfocal.rest.internal.http.Routes;

/** Collection definitions. */
@Path("/collections")
public final class CollectionRoutes implements Routes {
  /** What PUT takes. */
  public record Definition(@Nullable String specification, @Nullable Map<String, Object> fields) {}

  /** What a preview takes. */
  public record Question(@Nullable String specification) {}

  /** A collection, with its kind and state in lower case. */
  public record Shown(
      String kind,
      String name,
      String specification,
      String state,
      int members,
      List<String> problems) {
    static Shown of(CollectionInfo info) {
      return new Shown(
          info.kind().label(),
          info.name(),
          info.specification(),
          info.state().label(),
          info.members(),
          info.problems());
    }
  }

  private final Supplier<CollectionManager> collections;

  public CollectionRoutes(Supplier<CollectionManager> collections) {
    this.collections = collections;
  }

  @GET
  public Listing<Shown> list(@Context Caller caller, @QueryParam("limit") @Nullable String limit) {
    return Listing.of(collections.get().list(caller, Parameters.limit(limit)), Shown::of);
  }

  @POST
  @Path("/preview")
  public Listing<String> preview(
      @Context Caller caller, @QueryParam("limit") @Nullable String limit, Question body) {
    String specification = Parameters.required("specification", body.specification());
    return Listing.of(
        collections.get().preview(caller, specification, Parameters.limit(limit)), name -> name);
  }

  @GET
  @Path("/{kind}/{name}")
  public Shown show(
      @Context Caller caller, @PathParam("kind") String kind, @PathParam("name") String name) {
    return found(collections.get().find(caller, CollectionKind.parse(kind), name), name);
  }

  @PUT
  @Path("/{kind}/{name}")
  public Shown define(
      @Context Caller caller,
      @PathParam("kind") String kind,
      @PathParam("name") String name,
      Definition body) {
    Map<String, String> fields = new LinkedHashMap<>();
    Objects.requireNonNullElse(body.fields(), Map.<String, Object>of())
        .forEach((field, value) -> fields.put(field, plain(field, value)));
    String specification = Parameters.required("specification", body.specification());
    return Shown.of(
        collections.get().define(caller, CollectionKind.parse(kind), name, specification, fields));
  }

  @POST
  @Path("/{kind}/{name}/trigger")
  public Shown trigger(
      @Context Caller caller, @PathParam("kind") String kind, @PathParam("name") String name) {
    return found(collections.get().trigger(caller, CollectionKind.parse(kind), name), name);
  }

  @DELETE
  @Path("/{kind}/{name}")
  public void delete(
      @Context Caller caller, @PathParam("kind") String kind, @PathParam("name") String name) {
    if (!collections.get().delete(caller, CollectionKind.parse(kind), name)) {
      throw missing(name);
    }
  }

  private static String plain(String field, @Nullable Object value) {
    if (value instanceof String || value instanceof Number) {
      return value.toString();
    }
    throw new InvalidInputException("fields." + field + " is neither a string nor a number");
  }

  private static Shown found(Optional<CollectionInfo> info, String name) {
    return info.map(Shown::of).orElseThrow(() -> missing(name));
  }

  private static HttpFailure missing(String name) {
    return new HttpFailure(404, "there is no such collection as " + Parameters.quote(name));
  }
}
