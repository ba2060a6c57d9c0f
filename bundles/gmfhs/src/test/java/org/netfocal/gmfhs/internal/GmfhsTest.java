package org.netfocal.gmfhs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.gmfhs.internal.Rig.aggregate;
import static org.netfocal.gmfhs.internal.Rig.describe;
import static org.netfocal.gmfhs.internal.Rig.end;
import static org.netfocal.gmfhs.internal.Rig.real;
import static org.netfocal.testkit.TestAuthority.ADMIN;
import static org.netfocal.testkit.TestAuthority.VIEWER;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.Page;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.alert.ResourceEvent;
import org.netfocal.api.alert.ResourceEvent.Kind;
import org.netfocal.api.alert.ResourceName;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.command.Command;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.method.RodmObserver;
import org.netfocal.api.status.Resource;
import org.netfocal.gmfhs.internal.devices.DeviceLimits;
import org.netfocal.testkit.TestInvocation;

class GmfhsTest {
  private static final String HOST = "192.0.2.9";
  private static final Entity DEVICE = aggregate(HOST);
  private static final Entity PORT = real("192.0.2.9_if_7");

  private final Rig rig = new Rig(new DeviceLimits(2, 3));

  @AfterEach
  void stop() {
    rig.close();
  }

  @Test
  void aDeviceIsDegradedWhileAnyInterfaceIsDownEvenItsOnlyOne() {
    receive(down(HOST, 7));
    assertThat(rig.resources.list(VIEWER, null, null, 10).items())
        .containsExactly(
            new Resource(HOST, Rig.AGGREGATES, HOST, true, 133),
            new Resource("192.0.2.9 if 7", Rig.REALS, "192.0.2.9_if_7", false, 130));

    receive(down(HOST, 8), up(HOST, 7));
    assertThat(rig.statuses())
        .containsExactly("192.0.2.9=133", "192.0.2.9 if 7=129", "192.0.2.9 if 8=130");

    receive(up(HOST, 8));
    assertThat(rig.get(DEVICE, "DisplayStatus")).isEqualTo(129);
  }

  @Test
  void theModelHoldsTheLinksAndCountsOfGmfhs() {
    receive(down(HOST, 7), up(HOST, 8), up(HOST, 9));

    Entity type = Entity.ofObject(Rig.TYPES, "NetFocal_Trap_Interface");
    rig.asUser(
        tx -> {
          assertThat(tx.isLinked(end(PORT, "AggregationParent"), end(DEVICE, "AggregationChild")))
              .isTrue();
          assertThat(tx.isLinked(end(PORT, "IsPartOf"), end(DEVICE, "ComposedOfPhysical")))
              .isTrue();
          assertThat(tx.isLinked(end(PORT, "DisplayResourceType"), end(type, "Resources")))
              .isTrue();
        });
    assertThat(Stream.of("TotalRealResourceCount", "XCPTCount", "NOXCPTCount"))
        .map(field -> rig.get(DEVICE, field))
        .containsExactly(3, 1, 2);
  }

  @Test
  void aDeviceWithNoKnownInterfaceIsUnknown() {
    receive(event(Kind.SEEN, new ResourceName("::1", ResourceName.DEVICE)));

    assertThat(rig.statuses()).containsExactly("::1=132");
  }

  @Test
  void aRepeatWritesNothing() {
    receive(down(HOST, 7));
    Set<Object> changingTransactions = new HashSet<>();
    rig.rodm.addObserver(
        new RodmObserver() {
          @Override
          public void beforeCommit(Transaction tx) {
            changingTransactions.add(tx.transactionId());
          }
        });

    receive(down(HOST, 7), down(HOST, 7));
    assertThat(changingTransactions).isEmpty();
    receive(up(HOST, 7));
    assertThat(changingTransactions).hasSize(1);
  }

  @Test
  void beyondALimitNewResourcesAreDroppedAndOldOnesGoOn() {
    receive(down("10.0.0.1", 1), down("10.0.0.1", 2), down("10.0.0.2", 1));
    receive(down("10.0.0.3", 1), down("10.0.0.2", 2), up("10.0.0.2", 1));
    receive(event(Kind.ALERT, new ResourceName("NCP1", "COMC")));

    assertThat(rig.statuses()).hasSize(5).contains("10.0.0.2=129");
    assertThat(rig.gmfhs.figures())
        .contains(
            Figure.dropped("device_limit", 1),
            Figure.dropped("interface_limit", 1),
            Figure.dropped("unknown_resource", 1),
            Figure.dropped("refused", 0));
  }

  @Test
  void aFailedCommitChangesNothingAndTheRetrySucceeds() {
    receive(down(HOST, 7));
    rig.journal.append(ResourceEvent.TOPIC, List.of(up(HOST, 7), up(HOST, 8)));
    rig.store.setFull(true);
    assertThatThrownBy(() -> rig.journal.deliver(rig.gmfhs))
        .isInstanceOf(UnavailableException.class);
    assertThat(rig.statuses()).containsExactly("192.0.2.9=133", "192.0.2.9 if 7=130");

    rig.store.setFull(false);
    receive();
    assertThat(rig.statuses())
        .containsExactly("192.0.2.9=129", "192.0.2.9 if 7=129", "192.0.2.9 if 8=129");
    assertThat(rig.get(DEVICE, "TotalRealResourceCount")).isEqualTo(2);
  }

  @Test
  void eventsWaitWhileRodmIsStopped() {
    receive(down(HOST, 7));
    rig.rodm.stop(ADMIN, false);
    assertThatThrownBy(() -> receive(up(HOST, 7))).isInstanceOf(UnavailableException.class);
    assertThat(rig.gmfhs.problem()).hasValue("GMFHS is waiting for RODM to start");

    rig.replaceRodm();
    assertThat(rig.statuses()).contains("192.0.2.9=133");
    receive();
    assertThat(rig.statuses()).contains("192.0.2.9=129");
    assertThat(rig.gmfhs.problem()).isEmpty();
  }

  @Test
  void afterAColdStartTheNextTrapRebuildsItsResources() {
    receive(down(HOST, 7), down(HOST, 8));
    rig.rodm.coldStart(ADMIN);
    assertThat(rig.statuses()).isEmpty();

    receive(down(HOST, 7));
    assertThat(rig.statuses()).containsExactly("192.0.2.9=133", "192.0.2.9 if 7=130");
  }

  @Test
  void whatAUserDeletesOrUnlinksIsNoLongerCountedUntilItsNextTrap() {
    receive(down(HOST, 7), up(HOST, 8));
    List<Consumer<Transaction>> meddlings =
        List.of(
            tx -> Rig.unlink(tx, PORT, DEVICE),
            tx -> Rig.delete(tx, PORT),
            tx -> Rig.delete(tx, DEVICE),
            tx -> Rig.delete(tx, Entity.ofObject(Rig.TYPES, "NetFocal_Trap_Device")),
            tx -> {
              List<Entity> objects = new ArrayList<>();
              tx.objects(Entity.ofClass(Rig.REALS)).forEach(objects::add);
              objects.forEach(object -> Rig.delete(tx, object));
              tx.deleteClass(Entity.ofClass("GMFHS_Managed_Real_NRM_Objects_Class"));
              tx.deleteClass(Entity.ofClass(Rig.REALS));
            });
    for (Consumer<Transaction> meddling : meddlings) {
      rig.asUser(meddling);
      assertThat(rig.statuses()).doesNotContain("192.0.2.9=133");
      receive(down(HOST, 7));
      assertThat(rig.statuses()).contains("192.0.2.9=133", "192.0.2.9 if 7=130");
    }
  }

  @Test
  void aSitesThresholdsSurviveARestart() {
    receive(down(HOST, 7));
    Entity globals = Entity.ofClass("Global_Aggregation_Parameters_Class");
    rig.set(globals, "UnknownThreshold", 40);
    rig.set(
        Entity.ofObject(Rig.TYPES, "NetFocal_Trap_Device"), "DefaultThresholdUnsatisfactory", 1);
    rig.replaceRodm();
    receive(down(HOST, 7));

    assertThat(rig.statuses()).contains("192.0.2.9=130");
    assertThat(rig.get(globals, "UnknownThreshold")).isEqualTo(40);
  }

  @Test
  void listsAreFilteredCountedAndOrdered() {
    receive(up("10.0.0.1", 1), up(HOST, 7), down(HOST, 8));

    Page<Resource> page = rig.resources.list(VIEWER, HOST, null, 2);
    assertThat(page.total()).isEqualTo(3);
    assertThat(describe(page)).containsExactly("192.0.2.9=133", "192.0.2.9 if 7=129");
    assertThat(rig.resources.list(VIEWER, null, false, 1).total()).isEqualTo(3);
    assertThat(describe(rig.resources.listWorstFirst(VIEWER, null, null, 3)))
        .containsExactly("192.0.2.9 if 8=130", "192.0.2.9=133", "10.0.0.1=129");
    assertThat(describe(rig.resources.children(VIEWER, Rig.AGGREGATES, HOST, 9)))
        .containsExactly("192.0.2.9 if 8=130", "192.0.2.9 if 7=129");
    assertThat(rig.resources.children(VIEWER, "NoSuchClass", HOST, 9).total()).isZero();
    assertThat(rig.resources.countByStatus(VIEWER, false)).isEqualTo(Map.of(129, 2L, 130, 1L));
  }

  @Test
  void theCommandShowsStatusAsANumberAndInWords() {
    receive(down(HOST, 7));
    Command command = new ResourcesCommand(rig.resources);

    assertThat(TestInvocation.linesOf(command, VIEWER))
        .containsExactly(
            "RESOURCE        TYPE       STATUS",
            "192.0.2.9       aggregate  133 degraded",
            "192.0.2.9 if 7  real       130 unsatisfactory",
            "NFC601I 2 of 2 resources shown");
    assertThat(TestInvocation.linesOf(command, VIEWER, "TYPE=real", "LIMIT=0"))
        .containsExactly("NFC601I 0 of 1 resources shown");
    assertThatThrownBy(() -> TestInvocation.linesOf(command, VIEWER, "TYPE=x"))
        .hasMessage("TYPE=x is not a type; give REAL, AGGREGATE or ALL");
  }

  private void receive(ResourceEvent... events) {
    rig.journal.append(ResourceEvent.TOPIC, List.of(events));
    rig.journal.deliver(rig.gmfhs);
  }

  private static ResourceEvent down(String host, int index) {
    return link(Kind.ALERT, host, index);
  }

  private static ResourceEvent up(String host, int index) {
    return link(Kind.RESOLUTION, host, index);
  }

  private static ResourceEvent link(Kind kind, String host, int index) {
    return event(
        kind,
        new ResourceName(host, ResourceName.DEVICE),
        new ResourceName("if " + index, ResourceName.INTERFACE));
  }

  private static ResourceEvent event(Kind kind, ResourceName... hierarchy) {
    int alertType = kind == Kind.ALERT ? ResourceEvent.PERMANENT : 0;
    return new ResourceEvent(kind, List.of(hierarchy), alertType, Instant.EPOCH);
  }
}
