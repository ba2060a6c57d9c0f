package org.netfocal.gmfhs.internal.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.api.view.ViewKind.EXCEPTION;
import static org.netfocal.api.view.ViewKind.LOGICAL;
import static org.netfocal.api.view.ViewKind.NETWORK;
import static org.netfocal.api.view.ViewKind.PEER;
import static org.netfocal.gmfhs.internal.view.Harbour.lines;
import static org.netfocal.gmfhs.internal.view.Harbour.names;
import static org.netfocal.gmfhs.internal.view.Harbour.statuses;
import static org.netfocal.testkit.TestAuthority.ADMIN;
import static org.netfocal.testkit.TestAuthority.VIEWER;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.view.NoSuchViewException;
import org.netfocal.api.view.View;
import org.netfocal.api.view.ViewId;
import org.netfocal.api.view.ViewKind;
import org.netfocal.api.view.ViewList;
import org.netfocal.api.view.ViewUpdate;
import org.netfocal.api.view.Views;
import org.netfocal.api.view.Watch;

class OpenViewsTest {
  private static final String WATCH_USER_DATA =
      """
      OP DUIFVINS INVOKED_WITH (SELFDEFINING) ((SMALLINT) 1 (INTEGER) %d
        (OBJECTID) EKG_Method.DUIFVNOT (CLASSID) GMFHS_Real_Objects_Class
        (FIELDID) GMFHS_Real_Objects_Class.DisplayResourceUserData);
      """;

  private final Harbour harbour = new Harbour();

  @AfterEach
  void stop() {
    harbour.close();
  }

  @Test
  void statusChangesComeAsOneUpdateWithoutALayout() throws Exception {
    Watch<ViewUpdate> watch = opened(NETWORK, "OVERVIEW");

    harbour.fail("QUAY.CRANE1", "QUAY.CRANE2", "GATE.DESK");

    assertThat(changed(watch)).containsExactly("QUAY=134", "GATE=133");
    assertThat(watch.next(Duration.ZERO)).isEmpty();
    assertThat(harbour.requests).hasSize(1);
  }

  @Test
  void whatIsUndoneOrElsewhereIsNeverSent() throws Exception {
    Watch<ViewUpdate> watch = opened(NETWORK, "QUAYSIDE");
    Entity server = Entity.ofObject(Harbour.REAL, "QUAY.SERVER");

    harbour.fail("GATE.DESK");
    assertThatThrownBy(
            () ->
                harbour.rodm.write(
                    ADMIN,
                    tx -> {
                      tx.changeField(server, Field.named("DisplayStatus"), Value.of(130));
                      throw new InvalidInputException("second thoughts");
                    }))
        .hasMessage("second thoughts");

    assertThat(watch.next(Duration.ZERO)).isEmpty();
  }

  @Test
  void aNewLinkRebuildsAClosureFromItsPreviousPositions() throws Exception {
    Watch<ViewUpdate> watch = opened(LOGICAL, "Desk");

    harbour.load(
        "OP REAL.'QUAY.SERVER'.LogicalConnPP IS_LINKED_TO REAL.'GATE.SCALE'.LogicalConnPP;");

    assertThat(lines(rebuilt(watch))).containsExactlyInAnyOrder("Server ? Desk", "Server ? Scale");
    assertThat(harbour.lastRequest().previous()).hasSize(2);
    harbour.fail("GATE.SCALE");
    assertThat(changed(watch)).containsExactly("Scale=130");
  }

  @Test
  void anotherLayoutStartsAfresh() throws Exception {
    Watch<ViewUpdate> watch = opened(NETWORK, "QUAYSIDE");

    harbour.load("OP Network_View_Class..LayoutType HAS_VALUE (INTEGER) 7;");

    assertThat(rebuilt(watch).layoutType()).isEqualTo(7);
    assertThat(harbour.lastRequest().previous()).isEmpty();
  }

  @Test
  void resourcesEnterAndLeaveAnExceptionView() throws Exception {
    Watch<ViewUpdate> watch = opened(EXCEPTION, "FAULTS");

    harbour.fail("GATE.DESK", "QUAY.LINE");
    assertThat(names(rebuilt(watch).resources())).containsExactly("Line", "Desk");
    harbour.flag("GATE.DESK", "20000000");
    assertThat(names(rebuilt(watch).resources())).containsExactly("Line");
    harbour.set("QUAY.LINE", "ExceptionViewList", new ListValue.IndexList(List.of()));
    assertThat(rebuilt(watch).resources()).isEmpty();
  }

  @Test
  void theListFollowsViewsAndADeletedViewEndsItsWatch() throws Exception {
    Watch<ViewList> list = harbour.views.openList(VIEWER);
    assertThat(list.next(Duration.ZERO).orElseThrow().views()).hasSize(3);

    harbour.load("OP Network_View_Class HAS_INSTANCE NEW;");
    assertThat(list.next(Duration.ZERO).orElseThrow().views()).hasSize(4);

    Watch<ViewUpdate> watch = opened(NETWORK, "NEW");
    harbour.rodm.write(ADMIN, tx -> tx.deleteObject(Entity.ofObject("Network_View_Class", "NEW")));
    assertThat(list.next(Duration.ZERO).orElseThrow().views()).hasSize(3);
    assertThatThrownBy(() -> watch.next(Duration.ZERO)).isInstanceOf(NoSuchViewException.class);
  }

  @Test
  void aWaitingReaderIsWokenByTheChange() throws Exception {
    Watch<ViewUpdate> watch = opened(PEER, "GATE_RING");
    FutureTask<Optional<ViewUpdate>> waiting =
        new FutureTask<>(() -> watch.next(Duration.ofMinutes(5)));
    Thread reader = new Thread(waiting);
    reader.start();
    while (reader.isAlive() && reader.getState() != Thread.State.TIMED_WAITING) {
      Thread.onSpinWait();
    }

    harbour.fail("GATE.DESK");

    assertThat(waiting.get(1, TimeUnit.MINUTES)).containsInstanceOf(ViewUpdate.StatusChanged.class);
  }

  @Test
  void aRestingViewDoesNotRead() throws Exception {
    Watch<ViewUpdate> watch =
        harbour.views(100, Duration.ofDays(1)).open(VIEWER, new ViewId(PEER, "GATE_RING"));
    assertThat(watch.next(Duration.ZERO)).isPresent();

    harbour.fail("GATE.DESK");

    assertThat(watch.next(Duration.ZERO)).isEmpty();
  }

  @Test
  void aViewStaysOpenOverAWarmStartButNotOverTheEndOfGmfhs() throws Exception {
    Watch<ViewUpdate> watch = opened(PEER, "GATE_RING");

    harbour.rodm.warmStart(ADMIN);
    harbour.fail("GATE.DESK");
    assertThat(changed(watch)).containsExactly("Desk=130");

    harbour.open.shutDown();
    assertThatThrownBy(() -> watch.next(Duration.ZERO)).isInstanceOf(UnavailableException.class);
  }

  @Test
  void openViewsAreLimitedAndAFailedOpenTakesNoPlace() {
    assertThatThrownBy(() -> opened(NETWORK, "ABSENT")).isInstanceOf(NoSuchViewException.class);
    List<Watch<ViewList>> all =
        Stream.generate(() -> harbour.views.openList(VIEWER)).limit(Views.MAX_OPEN).toList();

    assertThatThrownBy(() -> harbour.views.openList(VIEWER)).hasMessageContaining("places");
    all.forEach(Watch::close);
    assertThat(harbour.open.count()).isZero();
  }

  @Test
  void duifvinsHasAViewSentAgainForAFieldThatItDoesNotRead() throws Exception {
    Watch<ViewUpdate> watch = opened(PEER, "GATE_RING");
    harbour.load(WATCH_USER_DATA.formatted(1));
    harbour.set("GATE.DESK", "DisplayResourceUserData", Value.of("one"));
    assertThat(watch.next(Duration.ZERO)).isEmpty();

    harbour.load(WATCH_USER_DATA.formatted(7));
    harbour.set("GATE.DESK", "DisplayResourceUserData", Value.of("two"));
    assertThat(rebuilt(watch).resources()).hasSize(3);

    harbour.set("GATE.DESK", "DisplayResourceUserData", Value.of("two"));
    harbour.set("QUAY.LINE", "DisplayResourceUserData", Value.of("two"));
    assertThat(watch.next(Duration.ZERO)).isEmpty();
  }

  @Test
  void duifvinsRefusesARuleThatItCannotApply() {
    assertThat(harbour.tryToLoad(WATCH_USER_DATA.formatted(8)).listing().toString())
        .contains("45070");
    assertThat(harbour.tryToLoad(WATCH_USER_DATA.formatted(2)).errors()).isEqualTo(1);
  }

  private Watch<ViewUpdate> opened(ViewKind kind, String name) throws InterruptedException {
    Watch<ViewUpdate> watch = harbour.views.open(VIEWER, new ViewId(kind, name));
    rebuilt(watch);
    return watch;
  }

  private static View rebuilt(Watch<ViewUpdate> watch) throws InterruptedException {
    return ((ViewUpdate.Rebuilt) watch.next(Duration.ZERO).orElseThrow()).view();
  }

  private static List<String> changed(Watch<ViewUpdate> watch) throws InterruptedException {
    return statuses(
        ((ViewUpdate.StatusChanged) watch.next(Duration.ZERO).orElseThrow()).resources());
  }
}
