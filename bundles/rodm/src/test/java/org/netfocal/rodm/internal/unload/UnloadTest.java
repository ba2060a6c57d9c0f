package org.netfocal.rodm.internal.unload;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.rodm.loader.LoadResult;
import org.netfocal.api.rodm.loader.UnloadReport;
import org.netfocal.api.rodm.loader.UnloadRequest;
import org.netfocal.rodm.internal.loader.Appliance;
import org.netfocal.rodm.internal.loader.Doubler;
import org.netfocal.testkit.TestAuthority;

class UnloadTest {
  private final Appliance appliance = new Appliance().with(Appliance.SITE);

  @AfterEach
  void stop() {
    appliance.close();
  }

  @Test
  void onlyLocalValuesAreWritten() {
    assertThat(appliance.unload(UnloadRequest.ALL))
        .contains("'Router'.'core2'.'Status'.VALUE", "'Device'..'Status'.VALUE")
        .doesNotContain("'core1'.'Status'", "'Router'..", "EKG_System");
  }

  @Test
  void depthObjectAndReportOnlyNarrowIt() {
    String one =
        appliance.unload(new UnloadRequest(List.of("Device"), List.of(), false, false, false));
    String named =
        appliance.unload(new UnloadRequest(List.of(), List.of("core2"), true, false, false));
    UnloadRequest counted = new UnloadRequest(List.of("Router"), List.of(), true, true, false);

    assertThat(one)
        .contains("HAS_INSTANCE 'edge.1'")
        .doesNotContain("HAS_INSTANCE 'core1'", "'Router' MANAGED");
    assertThat(named)
        .containsOnlyOnce("HAS_INSTANCE")
        .containsOnlyOnce("IS_LINKED_TO")
        .contains("'Router' MANAGED");
    assertThat(appliance.unload(counted)).isEmpty();
    assertThat(appliance.loader.unload(TestAuthority.VIEWER, counted, line -> {}))
        .isEqualTo(new UnloadReport(1, 0, 2, 1, 2, 0));
  }

  @Test
  void methodsDoNotAlterOrVetoWhatIsLoadedBack() {
    appliance
        .with(new Doubler())
        .with(
            """
            OP Device.Peers HAS_SUBFIELD CHANGE;
            OP Device..Peers.CHANGE SUBFIELD_HAS_VALUE (METHODSPEC) ('DOUBLER');
            OP Device..Status.CHANGE SUBFIELD_HAS_VALUE (METHODSPEC) ('DOUBLER');
            """);
    String text = appliance.unload(UnloadRequest.subtree("Device"));

    try (Appliance fresh = new Appliance()) {
      fresh.rodm.addMethod(new Doubler());
      assertThat(fresh.with(text).unload(UnloadRequest.subtree("Device"))).isEqualTo(text);
    }
  }

  @Test
  void anUnloadLoadsOverTheModelItCameFromWithoutAWarning() {
    assertThat(appliance.load(appliance.unload(UnloadRequest.ALL)))
        .extracting(LoadResult::returnCode, LoadResult::warnings)
        .containsExactly(0, 0L);
  }

  @Test
  void anIdThatNamesNothingIsWrittenAsNullAndCounted() {
    appliance.with(
        """
        OP Router HAS_INSTANCE gone;
        OP Router.core1.Data HAS_VALUE (SELFDEFINING) ((OBJECTID) Router.gone);
        OP Router HAS_NO_INSTANCE gone;
        """);

    assertThat(appliance.unload(UnloadRequest.ALL))
        .contains("(OBJECTID) ''", "stale IDs written as null 1");
  }

  @Test
  void anObjectCreatedDuringTheUnloadIsLeftOutWhole() {
    StringBuilder text = new StringBuilder();
    appliance.loader.unload(
        TestAuthority.VIEWER,
        UnloadRequest.ALL,
        line -> {
          text.append(line).append('\n');
          if (line.equals("-- CLASSVAL")) {
            appliance.with(
                """
                OP Router HAS_INSTANCE late; OP *.*.Status HAS_VALUE (INTEGER) 1;
                OP *.*.Peers IS_LINKED_TO Router.core1.Peers; OP *.*.* IS_LINKED_TO Router.core2.Uplink;
                """);
          }
        });

    assertThat(text).doesNotContain("late").contains("IS_LINKED_TO");
  }
}
