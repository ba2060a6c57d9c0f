package org.netfocal.gmfhs.internal.correlation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Value;
import org.netfocal.gmfhs.internal.aggregation.Aggregator;
import org.netfocal.rodm.internal.engine.RodmEngine;
import org.netfocal.testkit.MemoryStore;
import org.netfocal.testkit.TestAuthority;
import org.netfocal.testkit.TestClock;

class CorrelatorTest {
  private static final String REALS = "GMFHS_Managed_Real_Objects_Class";
  private static final String SYSTEM = "1.3.18.0.0.3519=MultiSys,1.3.18.0.0.6467=";
  private static final String MAC = "aIndMACAddress";
  private static final String IP = "iPAddress";
  private static final String LABELS =
      "computerName ipHostName iPAddress snaNodeName aIndMACAddress";

  private final RodmEngine rodm =
      RodmEngine.started(new MemoryStore(), new TestAuthority(), new TestClock());
  private final List<String> warnings = new ArrayList<>();
  private Correlator correlator = correlator(LABELS, "");

  @BeforeEach
  void observe() {
    rodm.addObserver(new Aggregator());
    rodm.addObserver(correlator);
  }

  @AfterEach
  void close() {
    rodm.close();
  }

  @Test
  void resourcesWithOneAddressMakeOneSystemNamedByTheFirst() {
    set("adapter", MAC, "02:00:5e:10:00:01");
    set("station", MAC, "02005E10000104");
    set("station", IP, "192.0.2.007");
    set("server", IP, "192.0.2.7");
    Entity system = system("02005E100001");

    assertThat(linked(system, "AggregationChild")).containsExactly("adapter", "station", "server");
    assertThat(linked(system, "ComposedOfPhysical"))
        .containsExactly("adapter", "station", "server");
    assertThat(linked(real("server"), "ParentAccess")).containsExactly(SYSTEM + "02005E100001");
    assertThat(linked(system, "DisplayResourceType"))
        .containsExactly("DUIXC_RTN_LAN_WORKSTATION_AGG");
    assertThat(value(system, "DisplayResourceOtherData"))
        .isEqualTo(Value.of("MAC address=02005E100001, IP address=192.0.2.7"));
    assertThat(warnings).isEmpty();
  }

  @Test
  void aSystemTakesItsBestLabelAndNeverOverwritesWhatItLearnt() {
    Entity system = system("192.0.2.1");
    set("one", IP, "192.0.2.1");
    assertThat(value(system, "DisplayResourceName")).isEqualTo(Value.of("192.0.2.1"));

    set("one", "ipHostName", "first.example");
    set("two", "ipHostName", "second.example");
    set("two", IP, "192.0.2.1");

    assertThat(value(system, "DisplayResourceName")).isEqualTo(Value.of("first.example"));
    assertThat(linked(system, "DisplayResourceType")).containsExactly("DUIXC_RTN_IP_SYSTEM_AGG");
  }

  @Test
  void aSiteCanReorderLabelsAndLeaveOutClasses() {
    rodm.removeObserver(correlator);
    correlator = correlator("iPAddress, ipHostName", "GMFHS_Managed_Real_NRM_Objects_Class");
    rodm.addObserver(correlator);
    set("one", "ipHostName", "first.example");
    set("one", IP, "192.0.2.1");
    set(Entity.ofObject("GMFHS_Managed_Real_NRM_Objects_Class", "task"), IP, Value.of("192.0.2.1"));

    assertThat(value(system("192.0.2.1"), "DisplayResourceName")).isEqualTo(Value.of("192.0.2.1"));
    assertThat(linked(system("192.0.2.1"), "AggregationChild")).containsExactly("one");
    assertThatThrownBy(() -> correlator("colour", ""))
        .hasMessageContaining("correlationLabelOrder is \"colour\"");
  }

  @Test
  void anotherAgentsResourceMakesItAnOpenSystem() {
    set("adapter", MAC, "02005E100001");
    rodm.write(
        TestAuthority.ADMIN,
        tx -> {
          ClassId links = tx.createClass(Entity.ofClass(REALS), "logicalLink").value();
          return tx.createField(links, "adjacentLinkStationAddress", DataType.CHAR_VAR);
        });
    set(
        Entity.ofObject("logicalLink", "pu"),
        "adjacentLinkStationAddress",
        Value.of("02005E10000104"));

    assertThat(linked(system("02005E100001"), "DisplayResourceType"))
        .containsExactly("DUIXC_RTN_OPEN_SYSTEM_AGG");
  }

  @Test
  void aResourceWhoseAddressesTwoSystemsKnowIsInBoth() {
    set("adapter", MAC, "02005E100001");
    set("host", IP, "2001:db8::1");
    set("both", IP, "2001:DB8:0::1");
    set("both", MAC, "02005E100001");

    assertThat(linked(real("both"), "AggregationParent"))
        .containsExactlyInAnyOrder(SYSTEM + "02005E100001", SYSTEM + "2001:db8:0:0:0:0:0:1");
  }

  @Test
  void correlaterBuildsAChainThatReusesAggregatesAndCarriesStatus() {
    set(aggregate("Norway"), "DisplayResourceName", Value.of("Norge"));
    set("switch", "Correlater", "Rack_4 Hall2,Oslo , Norway");
    set("router", "Correlater", "Hall3 Oslo");
    set(real("router"), "DisplayStatus", Value.of(129));
    set(real("switch"), "DisplayStatus", Value.of(130));

    assertThat(linked(aggregate("Oslo"), "ComposedOfLogical")).containsExactly("Hall2", "Hall3");
    assertThat(linked(aggregate("Norway"), "ChildAccess")).containsExactly("Oslo");
    assertThat(value(aggregate("Norway"), "DisplayResourceName")).isEqualTo(Value.of("Norge"));
    assertThat(value(aggregate("Norway"), "TotalRealResourceCount")).isEqualTo(Value.of(2));
    assertThat(value(aggregate("Oslo"), "DisplayStatus")).isEqualTo(Value.of(133));
    assertThat(value(aggregate("Hall3"), "DisplayStatus")).isEqualTo(Value.of(129));
  }

  @Test
  void aChangedValueMovesTheResource() {
    set("laptop", IP, "192.0.2.1");
    set("laptop", "Correlater", "Oslo Norway");
    set("laptop", IP, "192.0.2.2");
    set("laptop", "Correlater", "Bergen Norway");
    assertThat(linked(real("laptop"), "IsPartOf")).containsExactly(SYSTEM + "192.0.2.2", "Bergen");

    set("laptop", "Correlater", "");
    set("laptop", IP, "0.0.0.0");
    assertThat(linked(real("laptop"), "AggregationParent")).isEmpty();
  }

  @Test
  void aLoopIsNotClosedAndIsReportedWithItsPath() {
    set("one", "Correlater", "Oslo Norway Europe");
    set("two", "Correlater", "Europe Oslo");

    assertThat(linked(aggregate("Europe"), "AggregationParent")).isEmpty();
    assertThat(linked(real("two"), "AggregationParent")).containsExactly("Europe");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("Europe -> Oslo -> Norway -> Europe", REALS + ".two");
  }

  @Test
  void aBadValueIsStoredAndReportedButJoinsNothing() {
    set("bad", MAC, "02005E1");
    set("bad", IP, "192.0\nforged");
    set("bad", "Correlater", "x".repeat(300));
    set("bad", "Correlater", "deep ".repeat(101));

    assertThat(value(real("bad"), MAC)).isEqualTo(Value.of("02005E1"));
    assertThat(linked(real("bad"), "AggregationParent")).isEmpty();
    assertThat(warnings).hasSize(4).allMatch(line -> line.matches("NFC656W .*"));
    assertThat(warnings.get(3)).contains("101 words");
  }

  @Test
  void correlationIsUndoneWithItsCause() {
    assertThatThrownBy(
            () ->
                rodm.write(
                    TestAuthority.ADMIN,
                    tx -> {
                      ObjectId real = tx.createObject(Entity.ofClass(REALS), "gone").value();
                      tx.changeField(real, Field.named(IP), Value.of("192.0.2.1"));
                      throw new IllegalStateException("abandoned");
                    }))
        .hasMessage("abandoned");
    set("kept", IP, "192.0.2.1");

    assertThat(linked(system("192.0.2.1"), "AggregationChild")).containsExactly("kept");
  }

  @Test
  void afterAnyChangesResourcesShareASystemExactlyIfTheyShareAnAddress() {
    Random random = new Random(7);
    Map<String, String> addresses = new TreeMap<>();
    for (int change = 0; change < 300; change++) {
      String name = "r" + random.nextInt(12);
      addresses.put(name, "192.0.2." + random.nextInt(5));
      set(name, IP, addresses.getOrDefault(name, ""));
      addresses.forEach(
          (each, address) ->
              assertThat(linked(real(each), "AggregationParent"))
                  .containsExactly(SYSTEM + address));
    }
  }

  private Correlator correlator(String labels, String excluded) {
    return new Correlator(CorrelationSettings.parse(labels, excluded), warnings::add);
  }

  private static Entity.ObjectName real(String name) {
    return Entity.ofObject(REALS, name);
  }

  private static Entity.ObjectName aggregate(String name) {
    return Entity.ofObject("GMFHS_Aggregate_Objects_Class", name);
  }

  private static Entity system(String address) {
    return Entity.ofObject("aggregateSystem", SYSTEM + address);
  }

  private void set(String real, String field, String text) {
    set(real(real), field, Value.of(text));
  }

  private void set(Entity.ObjectName object, String field, Value value) {
    rodm.write(
        TestAuthority.ADMIN,
        tx -> tx.createObject(Entity.ofClass(object.className()), object.name()));
    rodm.write(TestAuthority.OPERATOR, tx -> tx.changeField(object, Field.named(field), value));
  }

  private Value value(Entity object, String field) {
    return rodm.read(TestAuthority.VIEWER, view -> view.value(object, Field.named(field)));
  }

  private List<String> linked(Entity object, String field) {
    List<String> names = new ArrayList<>();
    return rodm.read(
        TestAuthority.VIEWER,
        view -> {
          view.links(object, Field.named(field))
              .forEach(link -> names.add(view.name(link.object())));
          return names;
        });
  }
}
