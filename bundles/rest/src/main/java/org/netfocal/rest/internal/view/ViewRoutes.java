package org.netfocal.rest.internal.view;

import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.ws.rs.GET;
import javax.ws.rs.Path;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.Context;
import javax.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.Page;
import org.netfocal.api.security.Caller;
import org.netfocal.api.view.NoSuchViewException;
import org.netfocal.api.view.ViewId;
import org.netfocal.api.view.ViewKind;
import org.netfocal.api.view.Views;
import org.netfocal.api.view.Watch;
import org.netfocal.rest.internal.http.Followers;
import org.netfocal.rest.internal.http.HttpFailure;
import org.netfocal.rest.internal.http.Listing;
import org.netfocal.rest.internal.http.Parameters;
import org.netfocal.rest.internal.http.Routes;

/** Lists, builds and follows views. */
@Path("/views")
public final class ViewRoutes implements Routes {
  private final Supplier<Views> views;
  private final Followers followers;

  public ViewRoutes(Supplier<Views> views, Followers followers) {
    this.views = views;
    this.followers = followers;
  }

  @GET
  public ViewJson.Summaries list(
      @Context Caller caller, @QueryParam("limit") @Nullable String limit) {
    int most = Parameters.limit(limit);
    return ViewJson.Summaries.of(views.get().list(caller), most);
  }

  @GET
  @Path("/stream")
  public Response followList(@Context Caller caller) {
    return stream(
        views.get().openList(caller), list -> ViewJson.Summaries.of(list, Page.MAX_LIMIT));
  }

  @GET
  @Path("/view")
  public ViewJson.Whole view(
      @Context Caller caller,
      @QueryParam("kind") @Nullable String kind,
      @QueryParam("class") @Nullable String className,
      @QueryParam("name") @Nullable String name) {
    return ViewJson.Whole.of(found(() -> views.get().build(caller, id(kind, className, name))));
  }

  @GET
  @Path("/view/stream")
  public Response followView(
      @Context Caller caller,
      @QueryParam("kind") @Nullable String kind,
      @QueryParam("class") @Nullable String className,
      @QueryParam("name") @Nullable String name) {
    return stream(
        found(() -> views.get().open(caller, id(kind, className, name))), ViewJson.Update::of);
  }

  @GET
  @Path("/of")
  public ViewJson.Found viewsOf(
      @Context Caller caller,
      @QueryParam("class") @Nullable String className,
      @QueryParam("object") @Nullable String object,
      @QueryParam("kinds") @Nullable String kinds) {
    String parent = Parameters.required("class", className);
    String name = Parameters.required("object", object);
    Set<ViewKind> wanted = ViewKind.parseAll(Parameters.optional(kinds));
    return ViewJson.Found.of(found(() -> views.get().viewsOf(caller, parent, name, wanted)));
  }

  @GET
  @Path("/locate")
  public Listing<ViewJson.Found> locate(
      @Context Caller caller,
      @QueryParam("name") @Nullable String name,
      @QueryParam("kinds") @Nullable String kinds,
      @QueryParam("limit") @Nullable String limit) {
    String text = Parameters.required("name", name);
    Set<ViewKind> wanted = ViewKind.parseAll(Parameters.optional(kinds));
    int most = Parameters.limit(limit);
    return Listing.of(
        found(() -> views.get().locate(caller, text, wanted, most)), ViewJson.Found::of);
  }

  private <T> Response stream(Watch<T> watch, Function<T, Object> json) {
    return followers.stream(
        () ->
            watch.next(Followers.HEARTBEAT).stream()
                .map(news -> new Followers.Event(null, json.apply(news)))
                .toList(),
        watch::close);
  }

  private static ViewId id(@Nullable String kind, @Nullable String parent, @Nullable String name) {
    return ViewId.parse(
        Parameters.optional(kind), Parameters.optional(parent), Parameters.required("name", name));
  }

  private static <T> T found(Supplier<T> search) {
    try {
      return search.get();
    } catch (NoSuchViewException e) {
      throw new HttpFailure(404, String.valueOf(e.getMessage()));
    }
  }
}
