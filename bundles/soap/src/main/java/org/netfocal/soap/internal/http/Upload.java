package org.netfocal.soap.internal.http;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import javax.servlet.AsyncContext;
import javax.servlet.AsyncEvent;
import javax.servlet.AsyncListener;
import javax.servlet.ReadListener;
import javax.servlet.ServletInputStream;
import javax.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.netfocal.soap.internal.envelope.GatewayFault;
import org.netfocal.soap.internal.envelope.GatewayFault.Reason;

/**
 * Gathers a request's body without holding a thread, since anyone can send one slowly. When the
 * body is whole, or is refused, the request is dispatched to its servlet again.
 */
final class Upload implements ReadListener, AsyncListener {
  /** This much takes nothing from the shared memory, so large requests cannot crowd out small. */
  static final int FREE_BYTES = 8192;

  /**
   * A late request ends at its next byte, or at the server's idle timeout. Jetty logs a warning for
   * each one that is ended while a read is pending, so the timer is only a last resort.
   */
  private static final Duration LAST_RESORT = Duration.ofMinutes(1);

  private static final String ATTRIBUTE = Upload.class.getName();

  private final AsyncContext async;
  private final ServletInputStream in;
  private final RequestLimits limits;
  private final Semaphore sharedBytes;
  private final Clock clock;
  private final Instant deadline;
  private final ByteArrayOutputStream body = new ByteArrayOutputStream();
  private int borrowed;
  private boolean ended;
  private @Nullable GatewayFault refusal;

  private Upload(
      HttpServletRequest request, RequestLimits limits, Semaphore sharedBytes, Clock clock)
      throws IOException {
    this.deadline = clock.instant().plus(limits.timeToSend());
    this.in = request.getInputStream();
    this.async = request.startAsync();
    this.limits = limits;
    this.sharedBytes = sharedBytes;
    this.clock = clock;
  }

  /**
   * Starts to read.
   *
   * @throws GatewayFault if the request says that it is too large
   */
  static void start(
      HttpServletRequest request, RequestLimits limits, Semaphore sharedBytes, Clock clock)
      throws IOException {
    if (request.getContentLengthLong() > limits.maxBytes()) {
      throw tooLarge(limits);
    }
    Upload upload = new Upload(request, limits, sharedBytes, clock);
    request.setAttribute(ATTRIBUTE, upload);
    upload.async.setTimeout(limits.timeToSend().plus(LAST_RESORT).toMillis());
    upload.async.addListener(upload);
    upload.in.setReadListener(upload);
  }

  /** The upload of a request that has been dispatched again. */
  static Optional<Upload> of(HttpServletRequest request) {
    return request.getAttribute(ATTRIBUTE) instanceof Upload upload
        ? Optional.of(upload)
        : Optional.empty();
  }

  /**
   * The whole body.
   *
   * @throws GatewayFault if it was refused
   */
  synchronized byte[] body() {
    if (refusal != null) {
      throw refusal;
    }
    return body.toByteArray();
  }

  @Override
  public synchronized void onDataAvailable() throws IOException {
    byte[] chunk = new byte[4096];
    while (!ended && in.isReady()) {
      int length = in.read(chunk);
      if (length < 0) {
        return;
      }
      if (body.size() + length > limits.maxBytes()) {
        end(tooLarge(limits));
      } else if (clock.instant().isAfter(deadline)) {
        end(tooSlow());
      } else if (borrowFor(body.size() + length)) {
        body.write(chunk, 0, length);
      } else {
        end(new GatewayFault(Reason.BUSY, "too many large requests are arriving; try again later"));
      }
    }
  }

  @Override
  public void onAllDataRead() {
    end(null);
  }

  @Override
  public void onTimeout(AsyncEvent event) {
    end(tooSlow());
  }

  @Override
  public void onError(Throwable failure) {
    end(
        failure instanceof TimeoutException
            ? tooSlow()
            : new GatewayFault(Reason.CUT_SHORT, "the request stopped arriving before its end"));
  }

  @Override
  public void onError(AsyncEvent event) {
    onError(event.getThrowable());
  }

  @Override
  public synchronized void onComplete(AsyncEvent event) {
    sharedBytes.release(borrowed);
    borrowed = 0;
  }

  @Override
  public void onStartAsync(AsyncEvent event) {}

  private boolean borrowFor(int size) {
    int more = Math.max(0, size - FREE_BYTES - borrowed);
    boolean granted = sharedBytes.tryAcquire(more);
    borrowed += granted ? more : 0;
    return granted;
  }

  private synchronized void end(@Nullable GatewayFault reason) {
    if (!ended) {
      ended = true;
      refusal = reason;
      async.dispatch();
    }
  }

  private GatewayFault tooSlow() {
    return new GatewayFault(
        Reason.TOO_SLOW,
        "the request arrived too slowly; send it within "
            + limits.timeToSend().toSeconds()
            + " s, without a long pause");
  }

  private static GatewayFault tooLarge(RequestLimits limits) {
    return new GatewayFault(
        Reason.TOO_LARGE,
        "the request is larger than the limit of " + limits.maxBytes() + " bytes");
  }
}
