package org.netfocal.rest.internal.http;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.servlet.AsyncContext;
import javax.servlet.AsyncEvent;
import javax.servlet.AsyncListener;
import javax.servlet.ReadListener;
import javax.servlet.ServletInputStream;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.LimitExceededException;
import org.netfocal.api.NetFocalException;

/**
 * Receives a whole body without holding a thread, and then has the request dispatched again. So a
 * client that never finishes costs only its connection, and no route acts on half a file.
 */
final class BodyReceiver implements ReadListener, AsyncListener {
  /** How large a body may be, how long it may take, and the setting that says so. */
  record Allowance(int mebibytes, Duration time, String setting) {
    void check(long size) {
      if (size > mebibytes * Limits.MEBIBYTE) {
        throw new LimitExceededException(
            "the body is larger than "
                + mebibytes
                + " MiB; send less, or raise "
                + setting
                + " in org.netfocal.rest.cfg");
      }
    }
  }

  private final Call call;
  private final Spool spool;
  private final Allowance allowance;
  private final boolean compressed;
  private final AsyncContext async;
  private final ServletInputStream input;
  private final AtomicBoolean ended = new AtomicBoolean();
  private volatile @Nullable NetFocalException failure;

  private BodyReceiver(Call call, Spool spool, Allowance allowance) throws IOException {
    this.call = call;
    this.spool = spool;
    this.allowance = allowance;
    this.compressed = Wrapping.compressed(call.request());
    this.input = call.request().getInputStream();
    this.async = call.request().startAsync();
  }

  static void start(Call call, Spool spool, Allowance allowance) throws IOException {
    call.atEnd(spool::close);
    allowance.check(call.request().getContentLengthLong());
    BodyReceiver receiver = new BodyReceiver(call, spool, allowance);
    call.request().setAttribute(BodyReceiver.class.getName(), receiver);
    receiver.async.setTimeout(allowance.time().toMillis());
    receiver.async.addListener(receiver);
    receiver.input.setReadListener(receiver);
  }

  /** The body of a call that was dispatched again; throws the reason if it did not all come. */
  static InputStream bodyOf(Call call) throws IOException {
    var receiver = (BodyReceiver) call.request().getAttribute(BodyReceiver.class.getName());
    NetFocalException failure = receiver.failure;
    if (failure != null) {
      throw failure;
    }
    Spool body = receiver.spool;
    if (receiver.compressed) {
      body = body.another();
      call.atEnd(body::close);
      Wrapping.unpack(receiver.spool, body, receiver.allowance);
    }
    Wrapping.refuseForm(call.request(), body);
    return body.open();
  }

  @Override
  public void onDataAvailable() throws IOException {
    byte[] buffer = new byte[16 * 1024];
    try {
      while (!ended.get() && input.isReady()) {
        int length = input.read(buffer);
        if (length < 0) {
          return;
        }
        allowance.check(spool.size() + length);
        spool.add(buffer, length);
      }
    } catch (NetFocalException refusal) {
      end(refusal);
    }
  }

  @Override
  public void onAllDataRead() {
    end(null);
  }

  @Override
  public void onError(Throwable cause) {
    end(
        new HttpFailure(
            408,
            "the body broke off after "
                + spool.size()
                + " bytes and nothing was done; send it again"));
  }

  @Override
  public void onError(AsyncEvent event) {
    onError(event.getThrowable());
  }

  @Override
  public void onTimeout(AsyncEvent event) {
    end(
        new HttpFailure(
            408,
            "the body took more than "
                + allowance.time().toSeconds()
                + " s to arrive and nothing was done; send it faster or in parts"));
  }

  @Override
  public void onComplete(AsyncEvent event) {
    call.close();
  }

  @Override
  public void onStartAsync(AsyncEvent event) {}

  private void end(@Nullable NetFocalException reason) {
    if (ended.compareAndSet(false, true)) {
      failure = reason;
      async.dispatch();
    }
  }
}
