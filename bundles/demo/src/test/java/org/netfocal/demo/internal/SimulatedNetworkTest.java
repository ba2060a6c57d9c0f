package org.netfocal.demo.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netfocal.testkit.TestAuthority.ADMIN;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.LinkEnd;
import org.netfocal.api.rodm.Value;
import org.netfocal.gmfhs.internal.aggregation.Aggregator;
import org.netfocal.rodm.internal.engine.RodmEngine;
import org.netfocal.rodm.internal.loader.LoaderService;
import org.netfocal.testkit.MemoryStore;
import org.netfocal.testkit.TestAuthority;
import org.netfocal.testkit.TestClock;

class SimulatedNetworkTest {
  private static final Field STATUS = Field.named("DisplayStatus");

  private final RodmEngine rodm =
      RodmEngine.started(new MemoryStore(), new TestAuthority(), new TestClock());
  private final SimulatedNetwork network =
      new SimulatedNetwork(() -> rodm, () -> new LoaderService(rodm, TestAuthority::new, true));

  @AfterEach
  void stop() {
    rodm.close();
  }

  @Test
  void itWaitsForTheDataModelAndCanBeLoadedAgain() {
    assertThat(network.tryToLoad()).isFalse();

    rodm.addObserver(new Aggregator());

    assertThat(network.tryToLoad()).isTrue();
    assertThat(network.tryToLoad()).isTrue();
  }

  @Test
  void aFailedInterfaceTakesDownItsLinkAndRollsUpToTheTop() {
    rodm.addObserver(new Aggregator());
    network.tryToLoad();
    for (Device device : Device.ALL) {
      IntStream.rangeClosed(1, device.links().size()).forEach(index -> trap(device, index, 129));
    }
    assertThat(status("sim-network")).isEqualTo(129);

    trap(Device.DIST_1, 1, 130);

    assertThat(status("sim-core-1-dist-1")).isEqualTo(130);
    assertThat(Stream.of("sim-campus", "sim-south", "sim-network").map(this::status))
        .containsOnly(133);
    assertThat(status("sim-north")).isEqualTo(129);
  }

  /** Does what GMFHS does for a trap, but to objects that the file must have made. */
  private void trap(Device device, int index, int status) {
    Entity real =
        Entity.ofObject("GMFHS_Managed_Real_Objects_Class", device.address() + "_if_" + index);
    LinkEnd child = new LinkEnd(real, Field.named("AggregationParent"));
    LinkEnd parent = new LinkEnd(aggregate(device.address()), Field.named("AggregationChild"));
    rodm.write(ADMIN, tx -> tx.link(child, parent));
    rodm.write(ADMIN, tx -> tx.changeField(real, STATUS, Value.of(status)));
  }

  private int status(String name) {
    return rodm.read(ADMIN, view -> view.intValue(aggregate(name), STATUS));
  }

  private static Entity aggregate(String name) {
    return Entity.ofObject("GMFHS_Aggregate_Objects_Class", name);
  }
}
