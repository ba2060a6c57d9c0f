package org.netfocal.gmfhs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.alert.AlertOrigin;
import org.netfocal.api.alert.ResourceEvent;
import org.netfocal.api.alert.ResourceName;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.api.status.ResourceKey;
import org.netfocal.gmfhs.internal.devices.DeviceLimits;
import org.netfocal.testkit.TestAuthority;

class OperatorTest {
  private final Campus campus = new Campus();
  private final Rig rig = campus.rig;

  @AfterEach
  void stop() {
    campus.close();
  }

  @Test
  void anExplanationNamesTheRuleAndTheFailedResources() {
    campus.run("RESOURCE THRESHOLDS TOP DEGRADED=1 SEVERE=-150");
    campus.set("EM.HUB.B", 130);

    assertThat(campus.run("RESOURCE EXPLAIN TOP"))
        .contains(
            "134",
            "2 of 4 in exception, which reaches ThresholdSeverelyDegraded 50%",
            "1 of 1 causes")
        .containsPattern("EM.HUB.B +130 unsatisfactory +EAST");
  }

  @Test
  void onlyAPriorityThatReachesTheAggregateIsItsCause() {
    campus.run("RESOURCE THRESHOLDS TOP DEGRADED=-1");
    campus.run("RESOURCE PRIORITY EM.A VALUE=1");
    campus.run("RESOURCE PRIORITY EM.C VALUE=2");
    campus.set("EM.A", 130);
    campus.set("EM.C", 130);

    assertThat(campus.run("RESOURCE EXPLAIN TOP"))
        .contains("priority", "EM.C")
        .doesNotContain("EM.A");
  }

  @Test
  void impactForeseesAFailureWithoutCausingIt() {
    assertThat(campus.run("RESOURCE IMPACT EM.C"))
        .contains("WEST", "TOP", "2 of 2")
        .doesNotContain("EAST");
    assertThat(campus.run("RESOURCE IMPACT WEST")).contains("3 of 3");
    assertThat(campus.aggregates()).containsOnly(129);
  }

  @Test
  void aSuspendedResourceIsListedWithItsNote() {
    campus.set("EM.C", 130);
    campus.run("RESOURCE SUSPEND WEST NOTE=rewiring");
    assertThat(campus.run("RESOURCE SUSPENDED")).contains("EM.C", "rewiring", "2 of 2");
    assertThat(campus.aggregates()).containsExactly(129, 132, 129);

    campus.run("RESOURCE RESUME WEST");
    assertThat(campus.aggregates()).containsExactly(129, 133, 133);
  }

  @Test
  void thresholdsThatCannotWorkAreFlaggedAndMeaninglessOnesRefused() {
    assertThat(campus.run("RESOURCE THRESHOLDS EAST DEGRADED=3")).contains("inconsistency");
    assertThat(campus.run("RESOURCE THRESHOLDS EAST DEGRADED=2 SEVERE=1"))
        .contains("inconsistency");
    assertThat(campus.run("RESOURCE THRESHOLDS EAST SEVERE=2")).contains("Flags: none");
    assertThatThrownBy(() -> campus.run("RESOURCE THRESHOLDS EAST UNSAT=-50"))
        .hasMessageContaining("ThresholdUnsatisfactory is -50");
    assertThatThrownBy(
            () ->
                campus.service.setPriority(TestAuthority.VIEWER, new ResourceKey(null, "EM.A"), 1))
        .isInstanceOf(NotAuthorizedException.class);
  }

  @Test
  void aRestartKeepsStatusesAndTheLossOfAGatewayDoesNot() {
    campus.set("EM.A", 130);
    rig.replaceRodm();
    assertThat(campus.status("EM.A")).isEqualTo(130);

    rig.set(Entity.ofObject("NMG_Class", "SP1"), "AgentStatus", 2);
    assertThat(campus.aggregates()).containsOnly(132);
    assertThat(campus.run("GMFHS SHOW NMG")).containsPattern("SP1 +130");
    rig.set(Entity.ofObject("NMG_Class", "SP1"), "AgentStatus", 1);
    assertThat(campus.run("GMFHS SHOW DOMAIN SP1.APP"))
        .containsPattern("129 satisfactory +SP1 +PASSTHRU +129 +3");
  }

  @Test
  void anAlertFindsItsResourceByDomainAndName() {
    campus.run("DUIFECMV HIER=(PU1,PU,SP1,SP,APP,TP,HUB,RING,B,DEV) TYPE=04");
    campus.run("DUIFECMV HIER=(SP1,SP,APP,TP,HUB,RING,C,DEV)");
    assertThat(List.of(campus.status("EM.HUB.B"), campus.status("EM.C"))).containsExactly(131, 130);

    assertThat(
            campus.run("DUIFECMV HIER=(SP1,SP,APP,TP,C,DEV) TYPE=RESOLVED TIME=990101000000Z0000"))
        .contains("DUI4218E");
    assertThat(campus.run("DUIFECMV HIER=(SP1,SP,APP,TP,C,DEV) TYPE=12")).contains("DUI4220E");
    assertThat(campus.run("DUIFECMV HIER=(SP2,SP,C,DEV)")).contains("NFC611E");
    assertThat(campus.run("RESOURCE SHOW EM.C"))
        .contains("is 130", "alert of type 01: unsatisfactory", "resolution, refused");
  }

  @Test
  void aLanAlertFromTheJournalUpdatesEveryAdapterByTheSitesTable() {
    campus.table("DUIFEUSR", "         DUIFEDST MYNAME=EM.A*,ALERT=01,STATUS=DS155\n");
    rig.stopGmfhs();
    rig.startGmfhs(new DeviceLimits(1, 1));
    rig.journal.append(
        ResourceEvent.TOPIC,
        List.of(
            new ResourceEvent(
                ResourceEvent.Kind.ALERT,
                List.of(new ResourceName("SP1", "SP"), new ResourceName("APP", "TP")),
                1,
                rig.clock.instant(),
                new AlertOrigin("D1", null, true, List.of("A", "C", "Z")))));
    rig.journal.deliver(rig.gmfhs);

    assertThat(List.of(campus.status("EM.A"), campus.status("EM.C"))).containsExactly(155, 130);
  }

  @Test
  void anSnaAlertFlagsTheShadowAndOperandsBypassTheSearch() {
    rig.load(
        """
        OP SNA_Domain_Class HAS_INSTANCE D1;
        OP SNA_Domain_Class.D1.SNANet HAS_VALUE (CHARVAR) 'NET';
        OP GMFHS_Shadow_Objects_Class HAS_INSTANCE 'NET.LINE1';
        """);
    campus.run("DUIFECMV ORIGIN=D1 HIER=(NCP,COMC,LINE1,LINK)");
    campus.run(
        "DUIFECMV DOMAIN=SP1.APP CLASS=" + Rig.REALS + " OBJNAME=EM.A INDICAT=2 STATUS=LOWUN");

    assertThat(campus.run("RESOURCE SHOW NET.LINE1")).contains("alert pending");
    assertThat(campus.status("EM.A")).isEqualTo(161);
  }
}
