package org.netfocal.rest.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.Page;
import org.netfocal.api.layout.Point;
import org.netfocal.api.security.Caller;
import org.netfocal.api.view.NoSuchViewException;
import org.netfocal.api.view.View;
import org.netfocal.api.view.ViewId;
import org.netfocal.api.view.ViewKind;
import org.netfocal.api.view.ViewList;
import org.netfocal.api.view.ViewResource;
import org.netfocal.api.view.ViewSummary;
import org.netfocal.api.view.ViewUpdate;
import org.netfocal.api.view.Views;
import org.netfocal.api.view.Watch;
import org.netfocal.rest.internal.http.Followers;
import org.netfocal.rest.internal.http.TestServer;

class ViewRoutesTest implements Views, Watch<ViewUpdate> {
  private static final ViewId QUAY = new ViewId(ViewKind.DETAIL_PHYSICAL, "quay & pier");
  private static final String QUERY = "?kind=detail-physical&name=quay%20%26%20pier";
  private static final ViewResource CRANE =
      new ViewResource(
          "crane\ndata: 1", "Reals", "C1", ViewResource.Nature.REAL, "", false, 130, Set.of());

  private final Followers followers = new Followers(1);
  private final TestServer server = new TestServer(new ViewRoutes(() -> this, followers));
  private final Deque<ViewUpdate> updates = new ArrayDeque<>();
  private final CountDownLatch closed = new CountDownLatch(1);

  @AfterEach
  void stop() {
    followers.close();
    server.close();
  }

  @Test
  void aViewIsJsonAndAMissingOneIsNotFound() {
    JsonNode view = server.get("/views/view" + QUERY).json();

    assertThat(view.at("/resources/0/id").asText()).isEqualTo("Reals/C1");
    assertThat(view.at("/nodes/0/position/y").asDouble()).isEqualTo(2);
    assertThat(server.get("/views/view?name=other").status()).isEqualTo(404);
    assertThat(server.get("/views/view?name=x&kind=sideways").status()).isEqualTo(400);
  }

  @Test
  void aStreamHasOneEventForEachUpdateAndClosesItsWatch() throws InterruptedException {
    List<String> data =
        server
            .get("/views/view/stream" + QUERY)
            .text()
            .lines()
            .filter(line -> line.startsWith("data: "))
            .map(line -> line.substring("data: ".length()))
            .toList();

    assertThat(data).hasSize(3).last().asString().contains("the view is gone");
    assertThat(TestServer.json(data.get(0)).at("/rebuilt/layoutType").asInt()).isEqualTo(9);
    assertThat(TestServer.json(data.get(1)).at("/changed/0/name").asText()).isEqualTo(CRANE.name());
    assertThat(closed.await(1, TimeUnit.MINUTES)).isTrue();
  }

  @Override
  public View build(Caller caller, ViewId view) {
    if (!view.equals(QUAY)) {
      throw new NoSuchViewException("there is no such view");
    }
    View.Node node = new View.Node(CRANE.id(), CRANE.id(), new Point(1, 2));
    ViewSummary summary = new ViewSummary(view, "quay-MDP", false, "");
    return new View(summary, 9, List.of(CRANE), List.of(node), List.of(), List.of());
  }

  @Override
  public Watch<ViewUpdate> open(Caller caller, ViewId view) {
    updates.add(new ViewUpdate.Rebuilt(build(caller, view)));
    updates.add(new ViewUpdate.StatusChanged(List.of(CRANE)));
    return this;
  }

  @Override
  public Optional<ViewUpdate> next(Duration wait) {
    if (updates.isEmpty()) {
      throw new NoSuchViewException("the view is gone");
    }
    return Optional.of(updates.remove());
  }

  @Override
  public void close() {
    closed.countDown();
  }

  @Override
  public ViewList list(Caller caller) {
    throw new AssertionError();
  }

  @Override
  public Located viewsOf(Caller caller, String className, String objectName, Set<ViewKind> kinds) {
    throw new AssertionError();
  }

  @Override
  public Page<Located> locate(Caller caller, String name, Set<ViewKind> kinds, int limit) {
    throw new AssertionError();
  }

  @Override
  public Watch<ViewList> openList(Caller caller) {
    throw new AssertionError();
  }
}
