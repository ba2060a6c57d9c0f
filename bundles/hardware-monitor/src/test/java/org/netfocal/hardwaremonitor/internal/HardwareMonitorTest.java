package org.netfocal.hardwaremonitor.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.netfocal.api.alert.Alert.State.OPEN;
import static org.netfocal.api.alert.Alert.State.RESOLVED;
import static org.netfocal.hardwaremonitor.internal.Traps.linkDown;
import static org.netfocal.hardwaremonitor.internal.Traps.linkUp;
import static org.netfocal.testkit.TestAuthority.VIEWER;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.netfocal.api.Page;
import org.netfocal.api.alert.Alert;
import org.netfocal.api.alert.ResourceEvent;
import org.netfocal.api.alert.ResourceEvent.Kind;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.message.Message;
import org.netfocal.api.store.StoreFullException;
import org.netfocal.testkit.MemoryJournal;
import org.netfocal.testkit.MemoryStore;
import org.netfocal.testkit.TestAuthority;
import org.netfocal.testkit.TestClock;
import org.netfocal.testkit.TestInvocation;

class HardwareMonitorTest {
  private static final String HOST = "192.0.2.9";

  private final TestClock clock = new TestClock();
  private final MemoryStore store = new MemoryStore();
  private final MemoryJournal journal = new MemoryJournal(store, clock);
  private HardwareMonitor monitor = start(100, 100);

  @Test
  void repeatedLinkDownIsOneAlertCountedTwice() {
    Instant first = clock.instant();
    receive(linkDown(HOST, 7));
    clock.advance(Duration.ofSeconds(5));
    receive(linkDown(HOST, 7));

    assertThat(alerts())
        .extracting(Alert::resource, Alert::state, Alert::count, Alert::opened, Alert::updated)
        .containsExactly(tuple("192.0.2.9 if 7", OPEN, 2L, first, clock.instant()));
  }

  @Test
  void linkUpResolvesAndALaterLinkDownIsANewAlert() {
    receive(linkDown(HOST, 7), linkDown(HOST, 7), linkUp(HOST, 7), linkDown(HOST, 7));

    assertThat(alerts())
        .extracting(Alert::id, Alert::state, Alert::count)
        .containsExactly(tuple(2L, OPEN, 1L), tuple(1L, RESOLVED, 2L));
  }

  @Test
  void everyTrapIsPassedOnAndSyslogIsNot() {
    receive(
        linkUp(HOST, 1),
        Message.ofText(Message.Source.SYSLOG, "linkDown"),
        Traps.trap(HOST, Traps.COLD_START),
        linkDown(HOST, 2));

    assertThat(journal.values(ResourceEvent.TOPIC))
        .extracting(ResourceEvent::kind, event -> event.hierarchy().size())
        .containsExactly(tuple(Kind.RESOLUTION, 2), tuple(Kind.SEEN, 1), tuple(Kind.ALERT, 2));
    assertThat(alerts()).extracting(Alert::resource).containsExactly("192.0.2.9 if 2");
    assertThat(monitor.figures()).contains(Figure.counter("events", "Traps handled", 3));
  }

  @Test
  void aTerseRepeatKeepsTheNameOfTheInterface() {
    receive(Traps.trap(HOST, Traps.LINK_DOWN, Traps.text(Traps.IF_DESCR + ".7", "eth7")));
    receive(linkDown(HOST, 7));

    assertThat(alerts()).extracting(Alert::description).containsExactly("Link down: eth7");
  }

  @Test
  void aTrapWithNoHostIsCountedAsDropped() {
    receive(linkDown(null, 7));

    assertThat(alerts()).isEmpty();
    assertThat(monitor.figures()).contains(Figure.dropped("no_host", 1));
  }

  @Test
  void aFailedCommitChangesNothingAndTheRetryCountsOnce() {
    receive(linkDown(HOST, 7));
    List<Alert> before = alerts();
    List<Figure> figuresBefore = monitor.figures();
    journal.append(Message.TOPIC, List.of(linkDown(HOST, 7), linkDown(HOST, 8)));

    store.setFull(true);
    assertThatThrownBy(() -> journal.deliver(monitor)).isInstanceOf(StoreFullException.class);
    assertThat(alerts()).isEqualTo(before);
    assertThat(monitor.figures()).isEqualTo(figuresBefore);

    store.setFull(false);
    journal.deliver(monitor);
    assertThat(alerts())
        .extracting(Alert::id, Alert::count)
        .containsExactly(tuple(2L, 1L), tuple(1L, 2L));
    assertThat(journal.values(ResourceEvent.TOPIC)).hasSize(3);
  }

  @Test
  void anAlertIsWrittenOnceHoweverOftenItRepeatsInADelivery() {
    receive(linkDown(HOST, 7));
    AlertChanges changes = new AlertChanges(new AlertBook(store), new AlertLimits(10, 10));
    for (int i = 0; i < 50; i++) {
      changes.raise(TrapRules.interpret(HOST, linkDown(HOST, 7).trap()), clock.instant());
    }

    assertThat(changes.toBatch().changes()).hasSize(1);
  }

  @Test
  void atTheLimitNewAlertsAreDroppedWhileOpenOnesStillCountAndStatusStillFlows() {
    monitor = start(2, 100);
    receive(linkDown(HOST, 1), linkDown(HOST, 2), linkDown(HOST, 3), linkDown(HOST, 1));

    assertThat(alerts()).extracting(Alert::count).containsExactly(1L, 2L);
    assertThat(monitor.figures()).contains(Figure.dropped("open_alert_limit", 1));
    assertThat(journal.values(ResourceEvent.TOPIC)).hasSize(4);

    receive(linkUp(HOST, 1), linkDown(HOST, 3));
    assertThat(monitor.list(VIEWER, "if 3", OPEN, 10).total()).isEqualTo(1);
  }

  @Test
  void historyForgetsWhatWasResolvedLongestAgoAndNeverReusesAnId() {
    monitor = start(100, 1);
    receive(linkDown(HOST, 1), linkDown(HOST, 2), linkUp(HOST, 2));
    receive(linkUp(HOST, 1));
    monitor = start(100, 1);
    receive(linkDown(HOST, 5));

    assertThat(alerts()).extracting(Alert::id).containsExactly(3L, 1L);
  }

  @Test
  void theTotalCountsEveryMatchWhateverTheLimit() {
    receive(linkDown(HOST, 1), linkDown(HOST, 2), linkDown("2001:db8::1", 1), linkUp(HOST, 2));

    assertThat(monitor.list(VIEWER, null, null, 0)).isEqualTo(new Page<>(3, List.of()));
    assertThat(monitor.list(VIEWER, null, OPEN, 1).total()).isEqualTo(2);
    assertThat(monitor.list(VIEWER, null, RESOLVED, 5).items())
        .extracting(Alert::id)
        .containsExactly(2L);
    Page<Alert> page = monitor.list(VIEWER, "if 1", null, 1);
    assertThat(page.total()).isEqualTo(2);
    assertThat(page.items()).extracting(Alert::resource).containsExactly("2001:db8::1 if 1");
  }

  @Test
  void theCommandShowsADevicesTextAsText() {
    receive(Traps.trap(HOST, Traps.LINK_DOWN, Traps.text(Traps.IF_ALIAS + ".7", "a\nb")));

    assertThat(TestInvocation.linesOf(new AlertsCommand(monitor), VIEWER, "STATE=open"))
        .containsExactly(
            "ID  RESOURCE        STATE  COUNT  UPDATED               DESCRIPTION",
            "1   192.0.2.9 if 7  open   1      2026-03-02 10:00:00Z  Link down: a\\nb",
            "NFC501I 1 of 1 alerts shown");
  }

  @Test
  void badOperandsAndSettingsAreNamed() {
    assertThatThrownBy(() -> TestInvocation.linesOf(new AlertsCommand(monitor), VIEWER, "STATE=up"))
        .hasMessage("STATE=up is not a state; give OPEN, RESOLVED or ALL");
    assertThatThrownBy(() -> AlertLimits.parse("10", "-1"))
        .hasMessageContainingAll("maxResolvedAlerts", "-1");
  }

  @Property(seed = "2863", tries = 100)
  void batchingAndRestartsMakeNoDifference(@ForAll @LongRange(min = 1, max = 1 << 30) long seed) {
    Random random = new Random(seed);
    HardwareMonitorTest oneByOne = new HardwareMonitorTest();
    oneByOne.monitor = oneByOne.start(4, 5);
    HardwareMonitorTest batched = new HardwareMonitorTest();
    batched.monitor = batched.start(4, 5);

    for (int i = 0; i < 80; i++) {
      int index = random.nextInt(6);
      Message trap = random.nextInt(3) == 0 ? linkUp(HOST, index) : linkDown(HOST, index);
      oneByOne.clock.advance(Duration.ofNanos(1_500_000));
      batched.clock.advance(Duration.ofNanos(1_500_000));
      oneByOne.receive(trap);
      batched.journal.append(Message.TOPIC, List.of(trap));
      if (random.nextInt(8) == 0) {
        batched.receive();
        assertThat(batched.alerts()).isEqualTo(oneByOne.alerts());
      }
      if (random.nextInt(10) == 0) {
        batched.monitor = batched.start(4, 5);
      }
    }
    batched.receive();
    assertThat(batched.alerts()).isEqualTo(oneByOne.alerts());
  }

  private HardwareMonitor start(int maxOpen, int maxResolved) {
    return new HardwareMonitor(store, TestAuthority::new, new AlertLimits(maxOpen, maxResolved));
  }

  private void receive(Message... messages) {
    journal.append(Message.TOPIC, List.of(messages));
    journal.deliver(monitor);
  }

  private List<Alert> alerts() {
    return monitor.list(VIEWER, null, null, Page.MAX_LIMIT).items();
  }
}
