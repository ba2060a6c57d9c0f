package org.netfocal.rest.internal.message;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import javax.ws.rs.GET;
import javax.ws.rs.HeaderParam;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.Context;
import javax.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.Page;
import org.netfocal.api.intake.LogImport;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.message.Canzlog;
import org.netfocal.api.message.Message;
import org.netfocal.api.message.MessageFilter;
import org.netfocal.api.security.Caller;
import org.netfocal.rest.internal.http.Followers;
import org.netfocal.rest.internal.http.Listing;
import org.netfocal.rest.internal.http.Parameters;
import org.netfocal.rest.internal.http.Routes;

/** Browses and follows Canzlog, and imports saved logs. */
@Path("/messages")
public final class MessageRoutes implements Routes {
  private static final int MAX_WAIT_SECONDS = 60;
  private static final int STREAM_BATCH = 1000;

  public record Tail(long cursor, Iterable<MessageView> items) {}

  public record Imported(long count) {}

  private final Supplier<Canzlog> canzlog;
  private final Supplier<LogImport> logImport;
  private final Followers followers;

  public MessageRoutes(
      Supplier<Canzlog> canzlog, Supplier<LogImport> logImport, Followers followers) {
    this.canzlog = canzlog;
    this.logImport = logImport;
    this.followers = followers;
  }

  @GET
  public Listing<MessageView> browse(
      @Context Caller caller,
      @QueryParam("text") @Nullable String text,
      @QueryParam("host") @Nullable String host,
      @QueryParam("trapOid") @Nullable String trapOid,
      @QueryParam("messageId") @Nullable String messageId,
      @QueryParam("before") @Nullable String before,
      @QueryParam("limit") @Nullable String limit) {
    MessageFilter filter = filter(text, host, trapOid, messageId);
    return Listing.of(
        canzlog.get().browse(caller, filter, id("before", before), Parameters.limit(limit)),
        MessageView::of);
  }

  @GET
  @Path("/follow")
  public Tail follow(
      @Context Caller caller,
      @QueryParam("text") @Nullable String text,
      @QueryParam("host") @Nullable String host,
      @QueryParam("trapOid") @Nullable String trapOid,
      @QueryParam("messageId") @Nullable String messageId,
      @QueryParam("after") @Nullable String after,
      @QueryParam("wait") @Nullable String wait,
      @QueryParam("limit") @Nullable String limit)
      throws InterruptedException {
    Reading reading =
        new Reading(caller, filter(text, host, trapOid, messageId), id("after", after));
    int most = (int) Parameters.number("limit", limit, 1, Page.MAX_LIMIT, Page.DEFAULT_LIMIT);
    long seconds = Parameters.number("wait", wait, 0, MAX_WAIT_SECONDS, 0);
    List<Entry<Message>> entries = reading.next(most, Duration.ZERO);
    if (entries.isEmpty() && seconds > 0) {
      followers.join();
      // A second at a time, so that stopping the bundle frees the thread.
      for (; seconds > 0 && entries.isEmpty() && followers.open(); seconds--) {
        entries = reading.next(most, Duration.ofSeconds(1));
      }
    }
    return new Tail(reading.cursor, Listing.of(entries, most, MessageView::of).items());
  }

  @GET
  @Path("/stream")
  public Response stream(
      @Context Caller caller,
      @QueryParam("text") @Nullable String text,
      @QueryParam("host") @Nullable String host,
      @QueryParam("trapOid") @Nullable String trapOid,
      @QueryParam("messageId") @Nullable String messageId,
      @QueryParam("after") @Nullable String after,
      @HeaderParam("Last-Event-ID") @Nullable String lastEventId)
      throws InterruptedException {
    long start = lastEventId == null ? id("after", after) : id("Last-Event-ID", lastEventId);
    // Fixes "now" before the client hears that it is connected, and fails while a status still can.
    long newest =
        canzlog.get().follow(caller, MessageFilter.ALL, Long.MAX_VALUE, 1, Duration.ZERO).cursor();
    Reading reading =
        new Reading(caller, filter(text, host, trapOid, messageId), Math.min(start, newest));
    return followers.stream(
        () ->
            reading.next(STREAM_BATCH, Followers.HEARTBEAT).stream()
                .map(entry -> new Followers.Event(Long.toString(entry.id()), MessageView.of(entry)))
                .toList());
  }

  @POST
  @Path("/import")
  public Imported importLog(@Context Caller caller, InputStream file) throws IOException {
    return new Imported(logImport.get().importLog(caller, file));
  }

  private static long id(String name, @Nullable String value) {
    return Parameters.number(name, value, 0, Long.MAX_VALUE, Long.MAX_VALUE);
  }

  private static MessageFilter filter(
      @Nullable String text,
      @Nullable String host,
      @Nullable String trapOid,
      @Nullable String messageId) {
    return new MessageFilter(
        Parameters.optional(text),
        Parameters.optional(host),
        // Net-SNMP prints an OID with a leading dot.
        Parameters.optional(trapOid == null ? null : trapOid.replaceFirst("^\\.(?=\\d)", "")),
        Parameters.optional(messageId));
  }

  /** One follower's way through the log. */
  private final class Reading {
    private final Caller caller;
    private final MessageFilter filter;
    private long cursor;

    Reading(Caller caller, MessageFilter filter, long cursor) {
      this.caller = caller;
      this.filter = filter;
      this.cursor = cursor;
    }

    List<Entry<Message>> next(int limit, Duration wait) throws InterruptedException {
      Canzlog.Tail tail = canzlog.get().follow(caller, filter, cursor, limit, wait);
      cursor = tail.cursor();
      return tail.entries();
    }
  }
}
