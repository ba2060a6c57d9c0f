package org.netfocal.intake.internal.net;

import io.netty.util.NetUtil;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netfocal.intake.internal.flow.Arrival;
import org.netfocal.intake.internal.flow.Drop;
import org.netfocal.intake.internal.flow.Drops;
import org.netfocal.intake.internal.flow.Sender;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A UDP port whose thread does nothing but empty the socket, since the kernel's buffer is small.
 */
public final class UdpListener implements Listener {
  private static final Logger LOG = LoggerFactory.getLogger(UdpListener.class);
  private static final int WANTED_BUFFER = 8 << 20;
  private static final int LARGEST_DATAGRAM = 65_536;
  private static final int MOST_IN_A_BURST = 256;
  private static final int MOST_BURSTS_AT_CLOSE = 128;

  /** In a storm, being woken for each datagram costs more than reading it. */
  private static final long STORM_PAUSE = TimeUnit.MICROSECONDS.toNanos(200);

  private final String protocol;
  private final InetSocketAddress address;
  private final AllowList allowed;
  private final Consumer<List<Arrival>> sink;
  private final Drops drops;
  private final Drop kernelDrop;
  private final ByteBuffer buffer = ByteBuffer.allocateDirect(LARGEST_DATAGRAM);

  private record Bound(DatagramChannel channel, Selector selector, KernelDrops kernel) {}

  private volatile @Nullable Bound bound;
  private volatile boolean closing;
  private volatile boolean behind;
  private @Nullable Thread thread;
  private @Nullable Sender lastSender;
  private boolean lastAllowed;

  public UdpListener(
      String protocol,
      InetSocketAddress address,
      AllowList allowed,
      Consumer<List<Arrival>> sink,
      Drops drops,
      Drop kernelDrop) {
    this.protocol = protocol;
    this.address = address;
    this.allowed = allowed;
    this.sink = sink;
    this.drops = drops;
    this.kernelDrop = kernelDrop;
  }

  @Override
  public String description() {
    return protocol + " on UDP " + NetUtil.toSocketAddressString(address);
  }

  @Override
  public void open() throws IOException {
    if (bound != null) {
      return;
    }
    DatagramChannel channel = DatagramChannel.open();
    try {
      channel.setOption(StandardSocketOptions.SO_RCVBUF, WANTED_BUFFER);
      channel.bind(address).configureBlocking(false);
      Selector selector = Selector.open();
      channel.register(selector, SelectionKey.OP_READ);
      Bound opened =
          new Bound(channel, selector, new KernelDrops(Path.of("/proc"), address.getPort()));
      LOG.info(
          "Listening for {}, with a buffer of {} KiB",
          description(),
          channel.getOption(StandardSocketOptions.SO_RCVBUF) / 1024);
      bound = opened;
      thread = new Thread(() -> receive(opened), "netfocal-intake-" + protocol + "-receiver");
      thread.setDaemon(true);
      thread.start();
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  /** Answers from this port. An answer that cannot go is let go, as the sender will ask again. */
  public void send(byte[] datagram, InetSocketAddress to) {
    Bound now = bound;
    try {
      if (now != null) {
        now.channel.send(ByteBuffer.wrap(datagram), to);
      }
    } catch (IOException e) {
      LOG.debug("Could not answer {}", to, e);
    }
  }

  /** Whether datagrams are piling up in the socket. */
  public boolean isBehind() {
    return behind;
  }

  /** Brings the counter of the kernel's drops up to date. */
  public synchronized void countKernelDrops() {
    Bound now = bound;
    if (now != null) {
      drops.add(kernelDrop, now.kernel.count() - drops.count(kernelDrop), description());
    }
  }

  /** Empties the socket for the last time, but leaves it open for answers. */
  public void stopReceiving() throws InterruptedException {
    closing = true;
    Bound now = bound;
    if (now != null && thread != null) {
      now.selector.wakeup();
      thread.join();
    }
  }

  @Override
  public void close() throws InterruptedException {
    stopReceiving();
    Bound now = bound;
    try {
      if (now != null) {
        now.selector.close();
        now.channel.close();
      }
    } catch (IOException e) {
      LOG.warn("Could not close {}", description(), e);
    }
  }

  private void receive(Bound socket) {
    List<Arrival> burst = new ArrayList<>(MOST_IN_A_BURST);
    int burstsLeft = MOST_BURSTS_AT_CLOSE;
    while (burstsLeft > 0) {
      boolean last = closing;
      try {
        int read = readBurst(socket.channel, burst);
        behind = read == MOST_IN_A_BURST && !last;
        if (last) {
          burstsLeft = read < MOST_IN_A_BURST ? 0 : burstsLeft - 1;
        } else if (read == 0) {
          socket.selector.select(ready -> {});
        } else if (read < MOST_IN_A_BURST) {
          LockSupport.parkNanos(STORM_PAUSE);
        }
      } catch (IOException e) {
        drops.add(Drop.INTERNAL_ERROR, description() + " (" + e + ")");
        burstsLeft = last ? 0 : burstsLeft;
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
      }
    }
  }

  private int readBurst(DatagramChannel channel, List<Arrival> burst) throws IOException {
    int read = 0;
    try {
      while (read < MOST_IN_A_BURST
          && channel.receive(buffer.clear()) instanceof InetSocketAddress from) {
        read++;
        Sender sender = sender(from);
        if (lastAllowed) {
          byte[] bytes = new byte[buffer.position()];
          buffer.get(0, bytes);
          burst.add(new Arrival(bytes, sender));
        } else {
          drops.add(Drop.SENDER_NOT_ALLOWED, sender.host());
        }
      }
      return read;
    } finally {
      if (!burst.isEmpty()) {
        sink.accept(burst);
        burst.clear();
      }
    }
  }

  /** A storm mostly comes in runs from one sender, who is judged and named once for each run. */
  private Sender sender(InetSocketAddress from) {
    if (lastSender == null || !lastSender.address().equals(from)) {
      lastSender = Sender.of(from);
      lastAllowed = allowed.allows(from.getAddress());
    }
    return lastSender;
  }
}
