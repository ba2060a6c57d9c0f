package org.netfocal.console.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SiteTest {
  private static final Pattern REFERENCE = Pattern.compile("(?:src=|href=|from )\"([^\"]+)\"");

  @Test
  void everyFileThatThePageLoadsIsServedFromHere() throws IOException {
    Set<URI> seen = new HashSet<>();
    Deque<URI> toLoad = new ArrayDeque<>(List.of(URI.create("/")));
    while (!toLoad.isEmpty()) {
      URI file = toLoad.pop();
      Site.Answer answer = Site.answer("GET", file.toString());
      assertThat(answer.status()).as("%s", file).isEqualTo(200);
      REFERENCE
          .matcher(text(answer))
          .results()
          .map(reference -> file.resolve(reference.group(1)))
          .filter(seen::add)
          .forEach(toLoad::add);
    }

    assertThat(seen).contains(URI.create("/css/base.css"), URI.create("/js/view/dom.js"));
  }

  @Test
  void moduleHasTheTypeThatBrowsersDemand() throws IOException {
    assertThat(Site.answer("GET", "/js/main.js").mediaType()).startsWith("text/javascript");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/js",
        "/js/",
        "/js/../index.html",
        "/../OSGI-INF/blueprint/console.xml",
        "/cxf",
        "/none.js"
      })
  void nothingElseIsServed(String path) throws IOException {
    assertThat(Site.answer("GET", path).status()).isEqualTo(404);
  }

  @Test
  void filesCanOnlyBeRead() throws IOException {
    assertThat(Site.answer("POST", "/").status()).isEqualTo(405);
  }

  @Test
  void healthIsNotGoodWhileTheRestApiIsAway() throws IOException {
    Site.Answer answer = Site.answer("GET", "/api/v1/health");

    assertThat(answer.status()).isEqualTo(503);
    assertThat(text(answer)).startsWith("{\"error\":\"the rest component is not running");
  }

  private static String text(Site.Answer answer) {
    return UTF_8.decode(answer.body()).toString();
  }
}
