package org.netfocal.hardwaremonitor.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netfocal.hardwaremonitor.internal.Traps.COLD_START;
import static org.netfocal.hardwaremonitor.internal.Traps.IF_ALIAS;
import static org.netfocal.hardwaremonitor.internal.Traps.IF_DESCR;
import static org.netfocal.hardwaremonitor.internal.Traps.IF_INDEX;
import static org.netfocal.hardwaremonitor.internal.Traps.IF_NAME;
import static org.netfocal.hardwaremonitor.internal.Traps.IF_OPER_STATUS;
import static org.netfocal.hardwaremonitor.internal.Traps.LINK_DOWN;
import static org.netfocal.hardwaremonitor.internal.Traps.LINK_UP;
import static org.netfocal.hardwaremonitor.internal.Traps.integer;
import static org.netfocal.hardwaremonitor.internal.Traps.text;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netfocal.api.alert.ResourceEvent.Kind;
import org.netfocal.api.alert.ResourceName;
import org.netfocal.api.message.Trap;
import org.netfocal.api.message.Varbind;

class TrapRulesTest {
  @ParameterizedTest
  @ValueSource(strings = {".7", ".0", "", ".12", ".7.0"})
  void theValueOfIfIndexNamesTheInterfaceWhateverItsInstance(String instance) {
    assertThat(resource(integer(IF_OPER_STATUS + ".3", 2), integer(IF_INDEX + instance, 7)))
        .isEqualTo("192.0.2.9 if 7");
  }

  @ParameterizedTest
  @ValueSource(strings = {IF_OPER_STATUS, "1.3.6.1.2.1.2.2.1.10", "1.3.6.1.2.1.31.1.1.1.15"})
  void withoutIfIndexTheRowOfAnyColumnNamesIt(String column) {
    assertThat(resource(integer("1.3.6.1.2.1.1.3.0", 5), integer(column + ".41", 2)))
        .isEqualTo("192.0.2.9 if 41");
  }

  @Test
  void anIfIndexWithNoNumberFallsBackToItsRow() {
    assertThat(resource(new Varbind(IF_INDEX + ".9", "NULL", "", null)))
        .isEqualTo("192.0.2.9 if 9");
  }

  @Test
  void withNoIndexAtAllTheNameTellsInterfacesApart() {
    assertThat(resource(text(IF_DESCR + ".0", "eth1"))).isEqualTo("192.0.2.9 if eth1");
    assertThat(resource(text(IF_DESCR, "Port 1"), text(IF_NAME, "p1")))
        .isEqualTo("192.0.2.9 if p1");
  }

  @Test
  void aLinkTrapThatNamesNothingIsAboutTheUnknownInterface() {
    assertThat(resource()).isEqualTo("192.0.2.9 if unknown");
    assertThat(resource(integer(IF_OPER_STATUS + ".0", 2))).isEqualTo("192.0.2.9 if unknown");
  }

  @Test
  void theIdentityDecidesWhateverIfOperStatusSays() {
    assertThat(report(LINK_DOWN, integer(IF_OPER_STATUS + ".7", 1)).effect()).isEqualTo(Kind.ALERT);
    assertThat(report(LINK_UP, integer(IF_OPER_STATUS + ".7", 2)).effect())
        .isEqualTo(Kind.RESOLUTION);
    assertThat(report(COLD_START, integer(IF_OPER_STATUS + ".7", 2)))
        .isEqualTo(Report.seen(List.of(new ResourceName("192.0.2.9", ResourceName.DEVICE))));
  }

  @Test
  void theIdentitiesOfRfc1215MeanTheSame() {
    assertThat(report("1.3.6.1.2.1.11.0.2")).isEqualTo(report(LINK_DOWN));
    assertThat(report("1.3.6.1.2.1.11.0.3")).isEqualTo(report(LINK_UP));
  }

  @Test
  void theDescriptionHoldsTheLabelsOfTheInterfaceOnceEach() {
    Report report =
        report(
            LINK_DOWN,
            integer(IF_INDEX + ".7", 7),
            text(IF_DESCR + ".6", "another port"),
            text(IF_DESCR + ".7", "ge-0/0/7\0"),
            text(IF_NAME + ".7", "ge-0/0/7"),
            text(IF_ALIAS + ".7", "uplink to Köln"));

    assertThat(report.description()).isEqualTo("Link down: ge-0/0/7, uplink to Köln");
  }

  @Test
  void anOverlongLabelIsCut() {
    assertThat(report(LINK_DOWN, text(IF_DESCR + ".7", "x".repeat(5000))).detail()).hasSize(255);
  }

  private static String resource(Varbind... varbinds) {
    return AlertKey.of(report(LINK_DOWN, varbinds)).resource();
  }

  private static Report report(String oid, Varbind... varbinds) {
    return TrapRules.interpret("192.0.2.9", new Trap(oid, List.of(varbinds)));
  }
}
