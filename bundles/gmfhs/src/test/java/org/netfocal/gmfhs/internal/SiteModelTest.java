package org.netfocal.gmfhs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netfocal.gmfhs.internal.Rig.aggregate;
import static org.netfocal.gmfhs.internal.Rig.real;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;

/** Resources that a site defines for itself, with no trap involved. */
class SiteModelTest {
  private static final Entity.ObjectName MODEM = real("MODEM");
  private static final Entity SITE_TYPE = Entity.ofObject(Rig.TYPES, "SITE");

  private final Rig rig = new Rig();

  @BeforeEach
  void createAFailedModem() {
    Entity aggregates = Entity.ofClass(Rig.AGGREGATES);
    rig.set(aggregates, "ThresholdDegraded", 1);
    rig.set(aggregates, "ThresholdSeverelyDegraded", 2);
    rig.set(aggregates, "ThresholdUnsatisfactory", -1);
    rig.asUser(tx -> Rig.create(tx, MODEM));
    rig.set(MODEM, "DisplayStatus", 130);
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  @Test
  void sharedChildrenCountOncePerPathWithoutAWalkOfEachPath() {
    rig.asUser(
        tx -> {
          Entity below = MODEM;
          for (int level = 1; level <= 30; level++) {
            Entity left = parent(tx, "LEFT" + level, below);
            Entity right = parent(tx, "RIGHT" + level, below);
            below = parent(tx, "TOP" + level, left, right);
          }
        });
    assertThat(rig.get(aggregate("TOP30"), "XCPTCount")).isEqualTo(1 << 30);

    rig.set(MODEM, "DisplayStatus", 129);
    assertThat(rig.get(aggregate("TOP30"), "DisplayStatus")).isEqualTo(129);
  }

  @Test
  void depthHasNoLimit() {
    rig.asUser(
        tx -> {
          Entity below = MODEM;
          for (int level = 1; level <= 10_000; level++) {
            below = parent(tx, "L" + level, below);
          }
        });

    assertThat(rig.get(aggregate("L10000"), "DisplayStatus")).isEqualTo(133);
  }

  @Test
  void theLinkThatClosesALoopCountsOnlyOnceTheLoopIsOpen() {
    rig.asUser(tx -> parent(tx, "B", parent(tx, "A", MODEM)));
    rig.asUser(tx -> Rig.link(tx, aggregate("B"), aggregate("A")));
    assertThat(rig.statuses()).containsExactly("A=133", "B=133", "MODEM=130");
    assertThat(rig.aggregator.census().loops()).isEqualTo(1);

    rig.asUser(
        tx -> {
          Rig.unlink(tx, aggregate("A"), aggregate("B"));
          Rig.link(tx, MODEM, aggregate("B"));
        });
    assertThat(rig.statuses()).containsExactly("A=134", "B=133", "MODEM=130");
    assertThat(rig.aggregator.census().loops()).isZero();
  }

  @Test
  void countsThatAUserWritesAreCorrected() {
    rig.asUser(tx -> parent(tx, "A", MODEM));
    rig.set(aggregate("A"), "XCPTCount", 99);

    assertThat(rig.get(aggregate("A"), "XCPTCount")).isEqualTo(1);
  }

  @Test
  void resourceTraitsMakeAResourceOfAnObjectInAnyClass() {
    Entity pumps = Entity.ofClass("Pump");
    rig.asUser(
        tx -> {
          tx.createClass(Entity.UNIVERSAL_CLASS, "Pump");
          tx.createField(pumps, "ResourceTraits", DataType.INDEX_LIST);
          tx.createField(pumps, "AggregationParent", DataType.OBJECT_LINK_LIST);
          tx.createField(pumps, "DisplayStatus", DataType.INTEGER);
          tx.createField(pumps, "DisplayResourceType", DataType.CHAR_VAR);
          Entity pump = tx.createObject(pumps, "PUMP").value();
          tx.changeField(pump, Field.named("DisplayStatus"), Value.of(130));
          parent(tx, "A", pump);
        });
    assertThat(rig.statuses()).containsExactly("A=132", "MODEM=130");

    Value traits = new ListValue.IndexList(List.of(Bytes.ofText("REAL    ")));
    rig.asUser(tx -> tx.changeField(pumps, Field.named("ResourceTraits"), traits));
    assertThat(rig.statuses()).containsExactly("A=133", "MODEM=130", "PUMP=130");
  }

  @Test
  void aTypeGivenByClassSuppliesTheDefaultThresholds() {
    rig.set(Entity.ofClass(Rig.AGGREGATES), "ThresholdDegraded", -2);
    rig.asUser(tx -> parent(tx, "A", MODEM));
    createSiteType();
    referToSiteType(Rig.AGGREGATES);
    assertThat(rig.statuses()).contains("A=132");

    linkSiteType("LINK");
    assertThat(rig.statuses()).contains("A=133");

    rig.set(SITE_TYPE, "DefaultThresholdDegraded", 2);
    assertThat(rig.statuses()).contains("A=129");

    linkSiteType("UNLINK");
    assertThat(rig.statuses()).contains("A=132");
  }

  @Test
  void aTypeGivenByClassSuppliesThePriorityUnlessTheObjectHasItsOwn() {
    rig.asUser(tx -> parent(tx, "A", MODEM));
    createSiteType();
    rig.set(SITE_TYPE, "DefaultAggregationPriorityValue", -1);
    linkSiteType("LINK");

    referToSiteType(Rig.REALS);
    assertThat(rig.statuses()).contains("A=132");

    Entity ownType = Entity.ofObject(Rig.TYPES, "DUIXC_RTN_HOST");
    rig.asUser(tx -> tx.link(Rig.end(MODEM, "DisplayResourceType"), Rig.end(ownType, "Resources")));
    assertThat(rig.statuses()).contains("A=133");
  }

  private void createSiteType() {
    rig.load(
        """
        OP Display_Resource_Type_Class HAS_INSTANCE SITE;
        OP View_Information_Reference_Class HAS_INSTANCE REF;
        """);
  }

  private void referToSiteType(String className) {
    rig.load(
        """
        OP %s..ViewInfoRefObjDRT
          HAS_VALUE (OBJECTID) View_Information_Reference_Class.REF;
        """
            .formatted(className));
  }

  private void linkSiteType(String operation) {
    rig.load(
        """
        OP DUIFCLRT INVOKED_WITH (SELFDEFINING) ((CHARVAR) '%s' (CHARVAR) ' '
          (CHARVAR) 'Display_Resource_Type_Class.SITE'
          (CHARVAR) 'View_Information_Reference_Class.REF');
        """
            .formatted(operation));
  }

  private static Entity parent(Transaction tx, String name, Entity... children) {
    Rig.create(tx, aggregate(name));
    for (Entity child : children) {
      Rig.link(tx, child, aggregate(name));
    }
    return aggregate(name);
  }
}
