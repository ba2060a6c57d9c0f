package org.netfocal.rest.internal.collection;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.collection.BuildOptions;
import org.netfocal.api.collection.BuildResult;
import org.netfocal.api.collection.ViewBuilder;
import org.netfocal.api.rodm.loader.LoadSource;
import org.netfocal.api.security.Caller;
import org.netfocal.rest.internal.http.TestServer;

class BuildRoutesTest {
  /** Answers with what it was asked. */
  private static final class Echo implements ViewBuilder {
    @Override
    public BuildResult build(Caller caller, LoadSource file, BuildOptions options) {
      try (InputStream bytes = file.opener().open()) {
        return answer(new String(bytes.readAllBytes(), UTF_8) + " " + options);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public BuildResult deleteViews(Caller caller, String name, @Nullable String type) {
      return answer(name + " " + type);
    }

    private static BuildResult answer(String line) {
      return new BuildResult(8, List.of(line), 1, 1, 0);
    }
  }

  private final TestServer server = new TestServer(new BuildRoutes(Echo::new));

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void theBodyAndTheOptionsReachTheService() {
    TestServer.Reply reply = server.send("POST", "/bldviews?test=true&columns=card", "VIEW=A");

    assertThat(reply.status()).isEqualTo(200);
    assertThat(reply.json().at("/listing/0").asText())
        .isEqualTo("VIEW=A " + new BuildOptions(true, false, false, BuildOptions.Columns.CARD));
  }

  @Test
  void aWrongOptionOrAMissingNameIsRefused() {
    assertThat(server.send("POST", "/bldviews?test=perhaps", "VIEW=A").status()).isEqualTo(400);
    assertThat(server.send("POST", "/bldviews/delete", "{}").status()).isEqualTo(400);
    assertThat(server.send("POST", "/bldviews/delete", "{\"name\":\"A*\"}").text()).contains("A*");
  }
}
