package org.netfocal.intake.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.netfocal.api.message.Message;
import org.netfocal.testkit.MemoryJournal;
import org.netfocal.testkit.MemoryStore;
import org.netfocal.testkit.TestClock;

class PipelineTest {
  private final MemoryJournal journal = new MemoryJournal(new MemoryStore(), new TestClock());
  private final Drops drops = new Drops();

  @Test
  void datagramsPastTheQueuesSizeAreCounted() throws InterruptedException {
    Pipeline pipeline = pipeline(3L * arrival(1).weight());

    pipeline.offer(Collections.nCopies(10, arrival(1)));
    pipeline.start(() -> false);
    pipeline.stop();

    assertThat(journal.values(Message.TOPIC)).hasSize(3);
    assertThat(drops.count(Drop.QUEUE_FULL)).isEqualTo(7);
  }

  @Test
  void aFaultInTheDecoderCostsOnlyThatArrival() throws InterruptedException {
    Pipeline pipeline = pipeline(1000);

    pipeline.offer(List.of(arrival(1), arrival(0), arrival(1)));
    pipeline.start(() -> false);
    pipeline.stop();

    assertThat(journal.values(Message.TOPIC)).hasSize(2);
    assertThat(drops.count(Drop.INTERNAL_ERROR)).isOne();
  }

  private Pipeline pipeline(long capacity) {
    Decoder firstByte =
        (arrival, received, work) ->
            work.messages().add(Message.ofText(Message.Source.SYSLOG, "" + arrival.bytes()[0]));
    return new Pipeline("test", capacity, firstByte, () -> journal, drops, new TestClock());
  }

  private static Arrival arrival(int length) {
    return new Arrival(
        new byte[length], Sender.of(new InetSocketAddress(InetAddress.getLoopbackAddress(), 1)));
  }
}
