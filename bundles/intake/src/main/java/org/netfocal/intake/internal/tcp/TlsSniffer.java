package org.netfocal.intake.internal.tcp;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import java.util.function.Supplier;

/** Lets TLS and plain syslog share a port: a handshake starts with a byte that no text does. */
final class TlsSniffer extends ChannelInboundHandlerAdapter {
  private static final byte HANDSHAKE_RECORD = 0x16;

  private final Supplier<ChannelHandler> tls;

  TlsSniffer(Supplier<ChannelHandler> tls) {
    this.tls = tls;
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    ByteBuf first = (ByteBuf) message;
    if (first.getByte(first.readerIndex()) == HANDSHAKE_RECORD) {
      context.pipeline().addAfter(context.name(), "tls", tls.get());
    }
    context.fireChannelRead(first);
    context.pipeline().remove(this);
  }
}
