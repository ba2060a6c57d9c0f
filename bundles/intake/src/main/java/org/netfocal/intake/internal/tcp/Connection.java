package org.netfocal.intake.internal.tcp;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.ssl.SslHandshakeCompletionEvent;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLException;
import org.netfocal.intake.internal.flow.Arrival;
import org.netfocal.intake.internal.flow.Drop;
import org.netfocal.intake.internal.flow.Sender;

/** One client's stream of syslog, after any decryption. */
final class Connection extends ChannelInboundHandlerAdapter {
  private final Channel channel;
  private final Sender sender;
  private final Connections all;
  private final Framer framer;
  private final List<Arrival> arrivals = new ArrayList<>();
  private boolean silent = true;
  private boolean cut;
  private long frameBegan;

  Connection(Channel channel, Sender sender, Connections all) {
    this.channel = channel;
    this.sender = sender;
    this.all = all;
    this.framer =
        new Framer(
            all.limits.longestMessage(),
            bytes -> arrivals.add(new Arrival(bytes, sender)),
            drop -> all.drops.add(drop, sender.host()));
  }

  boolean isSilent() {
    return silent;
  }

  boolean inFrameSince(long time) {
    return framer.inFrame() && frameBegan - time <= 0;
  }

  /** Closes the connection and counts why, once. */
  void cut(Drop reason) {
    if (!cut) {
      cut = true;
      all.drops.add(reason, sender.host());
    }
    close();
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    ByteBuf chunk = (ByteBuf) message;
    try {
      boolean continuesFrame = framer.inFrame();
      if (!cut && !framer.feed(chunk.nioBuffer())) {
        cut = true;
        close();
      }
      if (!continuesFrame || !arrivals.isEmpty()) {
        frameBegan = all.now();
      }
      deliver();
    } finally {
      chunk.release();
    }
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    all.remove(this);
    if (!framer.finish()) {
      cut(Drop.UNFINISHED_FRAME);
    }
    deliver();
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event instanceof SslHandshakeCompletionEvent handshake && !handshake.isSuccess()) {
      cut(Drop.TLS_FAILED);
    }
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    if (cause instanceof SSLException || cause.getCause() instanceof SSLException) {
      cut(Drop.TLS_FAILED);
    } else if (cause instanceof IOException) {
      // A reset is how many devices hang up.
      close();
    } else {
      cut(Drop.INTERNAL_ERROR);
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The outcome arrives as channelInactive.
  private void close() {
    channel.close();
  }

  private void deliver() {
    if (!arrivals.isEmpty()) {
      silent = false;
      List<Arrival> ready = List.copyOf(arrivals);
      arrivals.clear();
      all.deliver(ready);
    }
  }
}
