package org.netfocal.gmfhs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netfocal.gmfhs.internal.Rig.aggregate;
import static org.netfocal.gmfhs.internal.Rig.real;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.MethodContext;
import org.netfocal.api.rodm.method.ObjectIndependentMethod;
import org.netfocal.testkit.TestAuthority;

class MethodsTest {
  private final Campus campus = new Campus();
  private final Rig rig = campus.rig;

  @AfterEach
  void stop() {
    campus.close();
  }

  @Test
  void badLinksAreRefusedWithTheirReason() {
    assertThat(listing(Campus.link(aggregate("TOP"), "EAST")))
        .contains("8/45066", "TOP -> EAST -> TOP");
    assertThat(listing(Campus.link(aggregate("TOP"), "TOP"))).contains("8/45066");
    assertThat(listing(Campus.link(aggregate("EAST"), "TOP"))).contains("8/45058");
    assertThat(listing(Campus.link(real("NONE"), "TOP"))).contains("8/45071");
    assertThat(listing(Campus.call("DUIFCUAP", "UNLINK", real("EM.A"), aggregate("TOP"))))
        .contains("8/45057");
    assertThat(listing(Campus.call("DUIFCUAP", "LINK", aggregate("TOP"), real("EM.A"))))
        .contains("8/45083");
    assertThat(listing(Campus.call("DUIFCUAP", "JOIN"))).contains("8/45070");
    assertThat(rig.get(aggregate("TOP"), "TotalRealResourceCount")).isEqualTo(4);
  }

  @Test
  void aRawLoopIsReportedWithItsPath() {
    rig.asUser(tx -> Rig.link(tx, aggregate("TOP"), aggregate("EAST")));
    rig.load("OP DUIFFAWS INVOKED_WITH; OP DUIFFRAS INVOKED_WITH;");

    assertThat(campus.run("GMFHS STATUS"))
        .containsPattern("loop: (TOP -> EAST -> TOP|EAST -> TOP -> EAST)");
  }

  @Test
  void anAggregatePassesItsSuspensionDownUntilEachResourceRecovers() {
    campus.set("EM.A", 130);
    flags(aggregate("EAST"), "60000000", "60000000");

    assertThat(flagsOf(aggregate("EAST"))).isEqualTo("00800000");
    assertThat(campus.aggregates()).containsExactly(132, 129, 129);
    campus.set("EM.A", 129);
    assertThat(flagsOf(real("EM.A"))).isEqualTo("00000000");
    assertThat(flagsOf(real("EM.HUB.B"))).isEqualTo("60000000");
    flags(aggregate("EAST"), "00800000", "00000000");
    assertThat(flagsOf(real("EM.HUB.B"))).isEqualTo("00000000");
  }

  @Test
  void anOlderStatusIsAppliedOnlyByForce() {
    String call =
        "OP "
            + Rig.REALS
            + ".'EM.A'.ChangeDisplayStatus INVOKED_WITH (SELFDEFINING)\n((ANONYMOUSVAR)X'000000820011"
            + Bytes.ofText("990101000000Z0000").hex()
            + "%s');";

    rig.load(call.formatted("0000"));
    assertThat(campus.status("EM.A")).isEqualTo(129);
    rig.load(call.formatted("0001"));
    assertThat(campus.status("EM.A")).isEqualTo(130);
  }

  @Test
  void aDomainsResourcesAreSetToUnknownAndBackToTheirInitialStatus() {
    String domain = "((CHARVAR)'Non_SNA_Domain_Class.SP1.APP' (CHARVAR)'990101000000Z0000'";
    rig.load("OP DUIFFSUS INVOKED_WITH (SELFDEFINING)" + domain + ");");
    assertThat(campus.aggregates()).containsOnly(132);

    campus.set("EM.C", 130);
    rig.load("OP DUIFFIRS INVOKED_WITH (SELFDEFINING)" + domain + " (SMALLINT) 0);");
    assertThat(campus.aggregates()).containsExactly(129, 133, 133);
  }

  @Test
  void aSitesMethodOverridesTheExceptionStateUntilTheNextStatus() throws InterruptedException {
    rig.rodm.addMethod(
        new ObjectIndependentMethod() {
          @Override
          public String name() {
            return "EXCUSE";
          }

          @Override
          public void run(MethodContext context) {
            context.triggerMethod("DUIFVCFT", context.shortLivedParameters());
          }
        });
    rig.load("OP EKG_Method HAS_INSTANCE EXCUSE;");
    campus.table("DUIFSMT", " DUIFSMTE CLASS=ALL,MYNAME=EM.A,XCPT=(UNSAT),USRXMETH=EXCUSE\n");
    campus.set("EM.A", 130);
    rig.rodm.awaitIdle();
    rig.replaceRodm();
    assertThat(campus.aggregates()).containsOnly(129);

    campus.table("DUIFSMT", " DUIFSMTE CLASS=ALL,XCPT=(UNSAT)\n");
    assertThat(campus.aggregates()).containsExactly(133, 129, 133);
    assertThat(((ListValue.IndexList) rig.value(real("EM.A"), "ResourceTraits")).items())
        .extracting(Bytes::text)
        .containsExactly("REAL    ", "XCPT    ");
  }

  @Test
  void notesCanAllBeCleared() {
    assertThat(campus.run("RESOURCE MARK EM.A NOTE=cable")).contains("cable");
    rig.load("OP DUIFCCAN INVOKED_WITH;");
    assertThat(campus.run("RESOURCE SHOW EM.A"))
        .contains("DUIFCCAN", "Flags: marked")
        .doesNotContain("cable");
  }

  @Test
  void theModelAndTheMethodsComeBackAfterAColdStart() {
    rig.rodm.coldStart(TestAuthority.ADMIN);
    rig.load("OP " + Rig.REALS + " HAS_INSTANCE X;");
    flags(real("X"), "88000000", "88000000");
    assertThat(flagsOf(real("X"))).isEqualTo("80000000");
  }

  private void flags(Entity object, String mask, String value) {
    Bytes block = Bytes.ofHex(mask + value + "40".repeat(8) + "00".repeat(20));
    rig.asUser(
        tx ->
            tx.triggerNamedMethod(
                object, Field.named("UpdateUserStatus"), SelfDefining.of(Value.of(block))));
  }

  private String flagsOf(Entity object) {
    return ((Value.AnonymousVar) rig.value(object, "UserStatus")).bytes().hex();
  }

  private String listing(String statements) {
    return String.join("\n", rig.tryLoad(statements).listing());
  }
}
