package org.netfocal.intake.internal.tcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.netfocal.intake.internal.flow.Arrival;
import org.netfocal.intake.internal.flow.Drop;
import org.netfocal.intake.internal.flow.Drops;
import org.netfocal.intake.internal.flow.Sender;

class ConnectionsTest {
  private static final Duration TIMEOUT = Duration.ofSeconds(30);

  private final Drops drops = new Drops();
  private final List<Arrival> arrivals = new ArrayList<>();
  private long now;
  private long queueWait;
  private final Connections connections =
      new Connections(
          new TcpLimits(1000, 2, TIMEOUT),
          more -> {
            arrivals.addAll(more);
            now += queueWait;
          },
          drops,
          () -> now);

  @Test
  void aClientThatDribblesIsCutAndAnIdleOneStays() {
    EmbeddedChannel idle = connect("<13>whole\n");
    EmbeddedChannel dribbling = connect("<13>ne");
    now += TIMEOUT.toNanos() - 1;
    write(dribbling, "ver");
    connections.cutStalled();
    assertThat(dribbling.isOpen()).isTrue();

    now++;
    connections.cutStalled();
    dribbling.runPendingTasks();

    assertThat(dribbling.isOpen()).isFalse();
    assertThat(idle.isOpen()).isTrue();
    assertThat(drops.count(Drop.UNFINISHED_FRAME)).isOne();
    assertThat(arrivals)
        .extracting(each -> new String(each.bytes(), UTF_8))
        .containsExactly("<13>whole", "<13>never");
  }

  @Test
  void timeSpentWaitingForTheQueueIsNotHeldAgainstAClient() {
    EmbeddedChannel waiting = connect("<13>half");
    queueWait = TIMEOUT.toNanos() * 10;
    connect("<13>whole\n");

    connections.cutStalled();

    assertThat(waiting.isOpen()).isTrue();
  }

  @Test
  void atTheLimitASilentClientMakesWayButASenderDoesNot() {
    EmbeddedChannel sender = connect("<13>a\n");
    EmbeddedChannel silent = connect("");
    EmbeddedChannel second = connect("<13>b\n");
    EmbeddedChannel third = connect("<13>c\n");

    assertThat(List.of(sender, silent, second, third))
        .extracting(EmbeddedChannel::isOpen)
        .containsExactly(true, false, true, false);
    assertThat(drops.count(Drop.TOO_MANY_CONNECTIONS)).isEqualTo(2);
  }

  private EmbeddedChannel connect(String text) {
    EmbeddedChannel channel = new EmbeddedChannel();
    Connection connection =
        new Connection(
            channel,
            Sender.of(new InetSocketAddress(InetAddress.getLoopbackAddress(), 1)),
            connections);
    if (connections.admit(connection)) {
      channel.pipeline().addLast(connection);
      write(channel, text);
    }
    return channel;
  }

  private static void write(EmbeddedChannel channel, String text) {
    channel.writeInbound(Unpooled.copiedBuffer(text, UTF_8));
  }
}
