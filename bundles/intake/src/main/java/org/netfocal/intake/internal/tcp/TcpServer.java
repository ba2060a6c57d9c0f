package org.netfocal.intake.internal.tcp;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.ssl.SslHandler;
import io.netty.util.NetUtil;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import org.jspecify.annotations.Nullable;
import org.netfocal.intake.internal.flow.Arrival;
import org.netfocal.intake.internal.flow.Drop;
import org.netfocal.intake.internal.flow.Drops;
import org.netfocal.intake.internal.flow.Sender;
import org.netfocal.intake.internal.net.AllowList;
import org.netfocal.intake.internal.net.Listener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Syslog over TCP and TLS. One thread serves every port and connection. */
public final class TcpServer {
  private static final Logger LOG = LoggerFactory.getLogger(TcpServer.class);
  private static final int QUIET_MILLIS = 50;
  private static final int MOST_QUIET_WAITS = 40;

  private final AllowList allowed;
  private final Supplier<SSLContext> tls;
  private final Connections connections;
  private final EventLoopGroup loop =
      new MultiThreadIoEventLoopGroup(
          1, new DefaultThreadFactory("netfocal-intake-tcp", true), NioIoHandler.newFactory());

  /** The sink may wait, and nothing is read while it does. */
  @SuppressWarnings("FutureReturnValueIgnored") // The sweep ends with the event loop.
  public TcpServer(
      TcpLimits limits,
      AllowList allowed,
      Supplier<SSLContext> tls,
      Consumer<List<Arrival>> sink,
      Drops drops) {
    this.allowed = allowed;
    this.tls = tls;
    this.connections = new Connections(limits, sink, drops, System::nanoTime);
    loop.scheduleWithFixedDelay(connections::cutStalled, 1, 1, TimeUnit.SECONDS);
  }

  /** A port that takes TLS, and plain text too unless {@code tlsOnly}. */
  public Listener listener(InetSocketAddress address, boolean tlsOnly) {
    return new Port(address, tlsOnly);
  }

  public int connectionCount() {
    return connections.count();
  }

  /** Reads on until the clients pause, for two seconds at most, then closes their connections. */
  public void stop() throws InterruptedException {
    long seen = -1;
    for (int i = 0;
        i < MOST_QUIET_WAITS && connections.count() > 0 && seen != connections.deliveries();
        i++) {
      seen = connections.deliveries();
      Thread.sleep(QUIET_MILLIS);
    }
    loop.shutdownGracefully(0, 5, TimeUnit.SECONDS).await();
  }

  private void serve(SocketChannel channel, boolean tlsOnly) {
    Sender sender = Sender.of(channel.remoteAddress());
    Connection connection = new Connection(channel, sender, connections);
    if (!allowed.allows(sender.address().getAddress())) {
      connection.cut(Drop.SENDER_NOT_ALLOWED);
    } else if (connections.admit(connection)) {
      channel
          .pipeline()
          .addLast(tlsOnly ? decrypter() : new TlsSniffer(this::decrypter), connection);
    }
  }

  private ChannelHandler decrypter() {
    SSLEngine engine = tls.get().createSSLEngine();
    engine.setUseClientMode(false);
    SslHandler handler = new SslHandler(engine);
    handler.setHandshakeTimeoutMillis(connections.limits.frameTimeout().toMillis());
    return handler;
  }

  private final class Port implements Listener {
    private final InetSocketAddress address;
    private final boolean tlsOnly;
    private @Nullable Channel channel;

    Port(InetSocketAddress address, boolean tlsOnly) {
      this.address = address;
      this.tlsOnly = tlsOnly;
    }

    @Override
    public String description() {
      return "syslog on " + (tlsOnly ? "TLS " : "TCP ") + NetUtil.toSocketAddressString(address);
    }

    @Override
    public void open() throws IOException {
      if (channel != null) {
        return;
      }
      ChannelFuture binding =
          new ServerBootstrap()
              .group(loop)
              .channel(NioServerSocketChannel.class)
              .option(ChannelOption.SO_REUSEADDR, true)
              .childOption(ChannelOption.SO_KEEPALIVE, true)
              .childHandler(
                  new ChannelInitializer<SocketChannel>() {
                    @Override
                    protected void initChannel(SocketChannel client) {
                      serve(client, tlsOnly);
                    }
                  })
              .bind(address)
              .awaitUninterruptibly();
      if (!binding.isSuccess()) {
        throw new IOException(binding.cause().getMessage(), binding.cause());
      }
      channel = binding.channel();
      LOG.info("Listening for {}", description());
    }

    @Override
    public void close() throws InterruptedException {
      if (channel != null) {
        channel.close().await();
      }
    }
  }
}
