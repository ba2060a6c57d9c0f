package org.netfocal.rest.internal.rodm;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.ws.rs.DELETE;
import javax.ws.rs.GET;
import javax.ws.rs.HeaderParam;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.Context;
import javax.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.Page;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.Notification;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Recipient;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Subscription;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.security.Caller;
import org.netfocal.rest.internal.http.Followers;
import org.netfocal.rest.internal.http.Listing;
import org.netfocal.rest.internal.http.Parameters;
import org.netfocal.rest.internal.http.Routes;

/** The caller's own notification queues, and the subscriptions that feed them. */
@Path("/rodm/queues")
public final class QueueRoutes implements Routes {
  private static final String QUEUES = "EKG_NotificationQueue";
  private static final String ON_ANY_CHANGE = "EKGNOTF";

  /** What to watch: a field, or with no field the deletion of the object. */
  public record Watch(
      @JsonProperty("class") @Nullable String className,
      @Nullable String object,
      @Nullable String field,
      @Nullable String method,
      @Nullable JsonNode parameters,
      @Nullable String userWord) {}

  /** The last block that the client has dealt with. */
  public record Acknowledgement(@Nullable Long sequence) {}

  private final Supplier<Rodm> rodm;
  private final Followers followers;

  public QueueRoutes(Supplier<Rodm> rodm, Followers followers) {
    this.rodm = rodm;
    this.followers = followers;
  }

  @GET
  public Object list(@Context Caller caller) {
    String prefix = caller.name() + ".";
    List<String> names = new ArrayList<>();
    rodm.get()
        .read(
            caller,
            view -> {
              for (ObjectId queue : view.objects(Entity.ofClass(QUEUES))) {
                String name = view.name(queue);
                if (name.startsWith(prefix) && name.indexOf('.', prefix.length()) < 0) {
                  names.add(name.substring(prefix.length()));
                }
              }
              return names;
            });
    return Listing.of(new Page<>(names.size(), names), name -> Map.of("name", name));
  }

  @GET
  @Path("/{queue}")
  public Object peek(
      @Context Caller caller,
      @PathParam("queue") String queue,
      @QueryParam("limit") @Nullable String limit) {
    int most = Parameters.limit(limit);
    List<Notification> all = waiting(caller, queue);
    List<NotificationView> oldest = views(caller, all.subList(0, Math.min(most, all.size())));
    return Listing.of(new Page<>(all.size(), oldest), view -> view);
  }

  @DELETE
  @Path("/{queue}")
  public Outcome delete(@Context Caller caller, @PathParam("queue") String queue) {
    return write(
        caller, tx -> tx.deleteObject(Entity.ofObject(QUEUES, caller.name() + "." + queue)));
  }

  @POST
  @Path("/{queue}/acknowledge")
  public Outcome acknowledge(
      @Context Caller caller, @PathParam("queue") String queue, Acknowledgement body) {
    return acknowledge(caller, queue, Parameters.required("sequence", body.sequence()));
  }

  @GET
  @Path("/{queue}/stream")
  public Response stream(
      @Context Caller caller,
      @PathParam("queue") String queue,
      @HeaderParam("Last-Event-ID") @Nullable String lastEventId) {
    long seen = Parameters.number("Last-Event-ID", lastEventId, 0, Long.MAX_VALUE, 0);
    // This also refuses a missing queue, or a caller who may not drain one, before the stream
    // opens.
    acknowledge(caller, queue, seen);
    QueueFollower follower =
        new QueueFollower(() -> rodm.get().queue(caller, queue), Clock.systemUTC());
    return followers.stream(
        () ->
            views(caller, follower.next()).stream()
                .map(view -> new Followers.Event(Long.toString(view.sequence()), view))
                .toList());
  }

  @POST
  @Path("/{queue}/subscriptions")
  public Outcome subscribe(@Context Caller caller, @PathParam("queue") String queue, Watch watch) {
    Entity entity = RodmFailures.entity(watch.className(), watch.object());
    String field = Parameters.optional(watch.field());
    String method = Objects.requireNonNullElse(watch.method(), ON_ANY_CHANGE);
    Recipient recipient =
        new Recipient("", queue, Bytes.ofHex(Objects.requireNonNullElse(watch.userWord(), "")));
    return write(
        caller,
        tx -> {
          SelfDefining parameters = new FromJson(tx).parameters(watch.parameters());
          return field == null
              ? tx.addDeletionSubscription(entity, recipient, parameters)
              : tx.addNotifySubscription(
                  entity,
                  Field.named(field),
                  new Subscription(new MethodSpec(method, parameters), recipient));
        });
  }

  @DELETE
  @Path("/{queue}/subscriptions")
  public Outcome unsubscribe(
      @Context Caller caller,
      @PathParam("queue") String queue,
      @QueryParam("class") @Nullable String className,
      @QueryParam("object") @Nullable String object,
      @QueryParam("field") @Nullable String fieldName,
      @QueryParam("method") @Nullable String method) {
    Entity entity = RodmFailures.entity(className, object);
    String field = Parameters.optional(fieldName);
    Recipient recipient = Recipient.ofQueue(queue);
    return write(
        caller,
        tx ->
            field == null
                ? tx.deleteDeletionSubscription(entity, recipient, null)
                : tx.deleteNotifySubscription(
                    entity, Field.named(field), recipient, Parameters.optional(method), null));
  }

  private Outcome acknowledge(Caller caller, String queue, long sequence) {
    // Removing blocks is a change, so it takes the authority of a write.
    return write(
        caller,
        tx -> {
          rodm.get().queue(caller, queue).acknowledge(sequence);
          return Outcome.OK;
        });
  }

  private List<Notification> waiting(Caller caller, String queue) {
    return RodmFailures.translated(
        () -> {
          try {
            return rodm.get().queue(caller, queue).peek(Page.MAX_LIMIT, Duration.ZERO);
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UnavailableException("the appliance is stopping", e);
          }
        });
  }

  private List<NotificationView> views(Caller caller, List<Notification> blocks) {
    return blocks.isEmpty()
        ? List.of()
        : rodm.get()
            .read(
                caller,
                view -> blocks.stream().map(block -> NotificationView.of(view, block)).toList());
  }

  private Outcome write(Caller caller, Function<Transaction, Outcome> work) {
    return RodmFailures.translated(() -> rodm.get().write(caller, work));
  }
}
