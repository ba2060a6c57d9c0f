package org.netfocal.gmfhs.internal.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.api.view.ViewKind.CHILDREN;
import static org.netfocal.api.view.ViewKind.EXCEPTION;
import static org.netfocal.api.view.ViewKind.LOGICAL;
import static org.netfocal.api.view.ViewKind.NETWORK;
import static org.netfocal.api.view.ViewKind.PARENTS;
import static org.netfocal.api.view.ViewKind.PEER;
import static org.netfocal.api.view.ViewKind.PHYSICAL;
import static org.netfocal.api.view.ViewKind.parseAll;
import static org.netfocal.gmfhs.internal.view.Harbour.lines;
import static org.netfocal.gmfhs.internal.view.Harbour.names;
import static org.netfocal.testkit.TestAuthority.ADMIN;
import static org.netfocal.testkit.TestAuthority.OPERATOR;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.view.SpanProfile;
import org.netfocal.api.view.View;
import org.netfocal.api.view.ViewId;
import org.netfocal.api.view.ViewList;
import org.netfocal.api.view.ViewUpdate;
import org.netfocal.api.view.Watch;
import org.netfocal.gmfhs.internal.span.Clearance;

class ViewSpansTest {
  private static final String TABLE =
      """
      SPANDEF SPAN=CRANES,RESOURCE=(Crane*,Line),VIEW=(QUAY*,*-P*<*-PAR>);
      SPANDEF SPAN=SNA,RESOURCE=(NETP.HOST1,NCP1);
      """;

  private final Harbour harbour = new Harbour();

  @BeforeEach
  void turnItOn() throws IOException {
    harbour.spans.loadTable(ADMIN, "table", new ByteArrayInputStream(TABLE.getBytes(UTF_8)), false);
    harbour.spans.setEnabled(ADMIN, true);
  }

  @AfterEach
  void stop() {
    harbour.close();
  }

  @Test
  void viewsAreCheckedByNameAndSuffix() {
    give("VNNY", "CRANES");

    ViewList list = harbour.views.list(OPERATOR);
    assertThat(list.views()).extracting("name").containsExactly("QUAYSIDE");
    assertThat(list.messages()).singleElement().asString().startsWith("NFC634I");
    assertThat(harbour.members(PHYSICAL, "Desk")).hasSize(3);
    assertThatThrownBy(() -> harbour.view(PARENTS, "Server"))
        .hasMessage("view Server-PAR is outside your span of control");
    assertThat(harbour.views.locate(OPERATOR, "Server", parseAll(null), 1).items().get(0).views())
        .extracting("name")
        .containsExactly("QUAYSIDE", "Server-PHY");
  }

  @Test
  void resourcesOutsideTheSpanAreLeftOutInSilence() {
    give("R", "CRANES");

    View view = harbour.view(NETWORK, "QUAYSIDE");

    assertThat(names(view.resources())).containsExactly("Line", "Crane1", "Crane2");
    assertThat(view.toString()).doesNotContainIgnoringCase("server");
    assertThat(view.messages()).isEmpty();
    assertThatThrownBy(() -> harbour.view(PEER, "GATE_RING")).hasMessageContaining("no resource");
    assertThatThrownBy(() -> harbour.view(LOGICAL, "Desk")).hasMessageContaining("outside");
    assertThatThrownBy(() -> harbour.views.locate(OPERATOR, "Desk", Set.of(), 1))
        .hasMessageContaining("outside");
  }

  @Test
  void orTheyKeepTheirPlaceWithoutANameAndTheOperatorIsTold() {
    give("RYY", "CRANES");

    View view = harbour.view(NETWORK, "QUAYSIDE");

    assertThat(lines(view)).containsExactlyInAnyOrder("? Line Crane1", "? Line Crane2", "? ? ?");
    assertThat(view.toString()).doesNotContainIgnoringCase("server");
    assertThat(view.messages()).singleElement().asString().startsWith("NFC635I");
  }

  @Test
  void aShadowGoesByItsOwnNameAndOthersByUserSpanNameFirst() {
    give("R", "CRANES", "SNA");
    harbour.set("QUAY.CRANE1", "UserSpanName", Value.of("Elsewhere"));
    harbour.set("QUAY.SERVER", "UserSpanName", Value.of("Crane control"));

    assertThat(harbour.members(CHILDREN, "HOST1")).containsExactly("HOST1", "Server", "Crane2");
  }

  @Test
  void anOpenViewTellsNothingOfHiddenResources() throws Exception {
    give("R", "CRANES");
    Watch<ViewUpdate> quay = harbour.views.open(OPERATOR, new ViewId(NETWORK, "QUAYSIDE"));
    Watch<ViewUpdate> faults = harbour.views.open(OPERATOR, new ViewId(EXCEPTION, "FAULTS"));
    assertThat(quay.next(Duration.ZERO)).isPresent();
    assertThat(faults.next(Duration.ZERO)).isPresent();

    harbour.fail("QUAY.SERVER");

    assertThat(quay.next(Duration.ZERO)).isEmpty();
    assertThat(faults.next(Duration.ZERO)).isEmpty();
  }

  @Test
  void markingNeedsUpdateAccessWhateverNgmfvspnSays() {
    assertThat(mayUpdate("QUAY.LINE")).isFalse();
    give("N", "CRANES(R)");
    assertThat(mayUpdate("QUAY.LINE")).isFalse();
    give("N", "CRANES(U)");
    assertThat(mayUpdate("QUAY.LINE")).isTrue();
    assertThat(mayUpdate("QUAY.SERVER")).isFalse();
  }

  private void give(String ngmfvspn, String... spans) {
    harbour.spans.setProfile(
        ADMIN, SpanProfile.parse(OPERATOR.name(), null, ngmfvspn, List.of(spans)));
  }

  private boolean mayUpdate(String real) {
    Clearance clearance = harbour.spans.clearance(OPERATOR);
    return harbour.rodm.read(
        OPERATOR,
        view -> clearance.mayUpdate(view, (ObjectId) view.id(Entity.ofObject(Harbour.REAL, real))));
  }
}
