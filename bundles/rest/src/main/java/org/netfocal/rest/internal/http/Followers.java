package org.netfocal.rest.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.LongAdder;
import javax.ws.rs.core.Response;
import javax.ws.rs.core.StreamingOutput;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.NetFocalException;
import org.netfocal.api.UnavailableException;

/** The clients that wait for events. Each holds a server thread, so their number is bounded. */
public final class Followers implements AutoCloseable {
  /** The longest that a source may wait. A client that has left is noticed this often. */
  public static final Duration HEARTBEAT = Duration.ofSeconds(2);

  /**
   * One server-sent event.
   *
   * @param id what the client gives as {@code Last-Event-ID} to go on after it
   * @param data written as JSON
   */
  public record Event(@Nullable String id, Object data) {}

  /** Where a stream's events come from. */
  @FunctionalInterface
  public interface Source {
    /** The next events; none if nothing came within {@link #HEARTBEAT}. */
    List<Event> next() throws InterruptedException;
  }

  private static final String MEDIA_TYPE = "text/event-stream;charset=UTF-8";

  private final int maximum;
  private final Semaphore places;
  private final LongAdder refused = new LongAdder();
  private volatile boolean closed;

  public Followers(int maximum) {
    this.maximum = maximum;
    this.places = new Semaphore(maximum);
  }

  /** Reads the setting of the same name. */
  public static Followers parse(String maxFollowers) {
    return new Followers(Limits.setting("maxFollowers", maxFollowers));
  }

  /** Counts the current request as a follower until it ends, or refuses it. */
  public void join() {
    if (!places.tryAcquire()) {
      refused.increment();
      throw new UnavailableException(
          "all "
              + maximum
              + " places for followers are taken; try again later, or raise maxFollowers in"
              + " org.netfocal.rest.cfg");
    }
    Call.current().atEnd(places::release);
  }

  /** Whether a follower may go on waiting, which it may until the bundle stops. */
  public boolean open() {
    return !closed;
  }

  /** Answers with server-sent events, until the client leaves or its login no longer holds. */
  public Response stream(Source source) {
    return stream(source, () -> {});
  }

  /** The same, and runs {@code onClose} when the request ends, even if it is refused. */
  public Response stream(Source source, Runnable onClose) {
    Call call = Call.current();
    call.atEnd(onClose);
    // A reply with no body would never notice that its client has left.
    if (call.request().getMethod().equals("HEAD")) {
      return Response.ok().type(MEDIA_TYPE).build();
    }
    join();
    StreamingOutput events = output -> send(source, call, output);
    return Response.ok(events, MEDIA_TYPE).build();
  }

  private void send(Source source, Call call, OutputStream output) {
    try {
      write(output, ": connected\n\n");
      try {
        while (open()) {
          List<Event> events = source.next();
          call.logIn();
          write(output, events.isEmpty() ? ":\n\n" : format(events));
        }
      } catch (NetFocalException ending) {
        String error = Json.error(ending.getMessage());
        write(output, "event: error\ndata: " + error + "\n\n");
      }
    } catch (IOException clientLeft) {
      // That is how a stream usually ends.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static String format(List<Event> events) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Event event : events) {
      if (event.id() != null) {
        text.append("id: ").append(event.id()).append('\n');
      }
      text.append("data: ").append(Json.MAPPER.writeValueAsString(event.data())).append("\n\n");
    }
    return text.toString();
  }

  private static void write(OutputStream output, String text) throws IOException {
    output.write(text.getBytes(UTF_8));
    output.flush();
  }

  int count() {
    return maximum - places.availablePermits();
  }

  long refused() {
    return refused.sum();
  }

  @Override
  public void close() {
    closed = true;
  }
}
