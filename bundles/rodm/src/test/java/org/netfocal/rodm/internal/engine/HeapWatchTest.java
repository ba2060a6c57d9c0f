package org.netfocal.rodm.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.netfocal.testkit.TestClock;

class HeapWatchTest {
  private final TestClock clock = new TestClock();
  private double used;
  private double live;
  private int collections;
  private final HeapWatch watch =
      new HeapWatch(
          () -> used,
          () -> {
            collections++;
            used = live;
          },
          clock);

  @Test
  void garbageIsCollectedInsteadOfRefusing() {
    used = 0.9;
    live = 0.5;

    assertThat(List.of(watch.getAsBoolean(), watch.getAsBoolean())).containsExactly(false, false);
    assertThat(collections).isEqualTo(1);
  }

  @Test
  void aFullHeapIsCollectedAgainOnlyAfterAWhile() {
    used = 0.9;
    live = 0.82;
    assertThat(watch.getAsBoolean()).isTrue();

    live = 0.3;
    assertThat(watch.getAsBoolean()).isTrue();
    clock.advance(Duration.ofSeconds(31));

    assertThat(watch.getAsBoolean()).isFalse();
    assertThat(collections).isEqualTo(2);
  }
}
