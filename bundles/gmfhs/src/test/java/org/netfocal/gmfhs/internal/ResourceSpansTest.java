package org.netfocal.gmfhs.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.testkit.TestAuthority.ADMIN;
import static org.netfocal.testkit.TestAuthority.OPERATOR;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.api.status.ResourceActions.Action;
import org.netfocal.api.status.ResourceKey;
import org.netfocal.api.view.SpanProfile;
import org.netfocal.gmfhs.internal.span.SpanService;
import org.netfocal.testkit.TestAuthority;

/** An operator who may change the aggregates and A, may only see B, and may not see C. */
class ResourceSpansTest {
  private static final String TABLE =
      """
      SPANDEF SPAN=OWN,RESOURCE=(TOP,EAST,EM.A);
      SPANDEF SPAN=SHARED,RESOURCE=EM.HUB.B;
      """;

  private final Campus campus = new Campus();
  private final Rig rig = campus.rig;
  private final SpanService spans = new SpanService(() -> rig.store, TestAuthority::new);
  private final ActionService service =
      new ActionService(() -> rig.rodm, TestAuthority::new, rig.aggregator, spans, rig.clock);

  @BeforeEach
  void turnSpansOn() throws IOException {
    spans.loadTable(ADMIN, "table", new ByteArrayInputStream(TABLE.getBytes(UTF_8)), false);
    spans.setEnabled(ADMIN, true);
    give("OWN(U)", "SHARED(R)");
  }

  @AfterEach
  void stop() {
    campus.close();
  }

  @Test
  void theListHoldsOnlyWhatIsInTheSpans() {
    ResourceQueries resources =
        new ResourceQueries(() -> rig.rodm, TestAuthority::new, rig.aggregator, spans);

    assertThat(resources.list(OPERATOR, null, null, 100).items())
        .extracting("name")
        .containsExactlyInAnyOrder("TOP", "EAST", "EM.A", "EM.HUB.B");
  }

  @Test
  void anExplanationNamesNoHiddenCause() {
    campus.set("EM.A", 130);
    campus.set("EM.C", 130);

    assertThat(service.explain(OPERATOR, named("TOP"), 100).causes().items())
        .extracting(cause -> cause.resource().name())
        .containsExactly("EM.A");
    assertThatThrownBy(() -> service.explain(OPERATOR, named("WEST"), 100))
        .hasMessageContaining("there is no resource");
  }

  @Test
  void anImpactNamesNoHiddenAggregate() {
    assertThat(service.impact(OPERATOR, named("EM.HUB.B"), 100).items())
        .extracting(change -> change.resource().name())
        .containsExactly("EAST", "TOP");
  }

  @Test
  void markingNeedsUpdateAccess() {
    act("EM.A", Action.MARK);

    assertThat(service.details(OPERATOR, named("EM.A")).flags()).containsExactly("marked");
    assertThatThrownBy(() -> act("EM.HUB.B", Action.MARK))
        .isInstanceOf(NotAuthorizedException.class);
  }

  @Test
  void suspendingAnAggregateNeedsUpdateAccessToAllBelowIt() {
    assertThatThrownBy(() -> act("EAST", Action.SUSPEND))
        .hasMessageContaining("every real resource below it");
    assertThat(service.suspended(ADMIN, 100).items()).isEmpty();

    give("OWN(U)", "SHARED(U)");
    act("EAST", Action.SUSPEND);

    assertThat(service.suspended(ADMIN, 100).items()).hasSize(2);
  }

  @Test
  void resumingAnAggregateCannotReachAHiddenResource() {
    give("OWN(U)", "SHARED(U)");
    service.act(ADMIN, named("EM.C"), Action.SUSPEND, "");

    assertThatThrownBy(() -> act("TOP", Action.RESUME)).isInstanceOf(NotAuthorizedException.class);
    assertThat(service.suspended(ADMIN, 100).items()).hasSize(1);
  }

  private void act(String name, Action action) {
    service.act(OPERATOR, named(name), action, "");
  }

  private void give(String... grants) {
    spans.setProfile(ADMIN, SpanProfile.parse(OPERATOR.name(), null, null, List.of(grants)));
  }

  private static ResourceKey named(String name) {
    return new ResourceKey(null, name);
  }
}
