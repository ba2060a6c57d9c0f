package org.netfocal.rest.internal.security;

import static java.net.http.HttpRequest.BodyPublishers.noBody;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.appliance.Installation;
import org.netfocal.rest.internal.http.TestLogins;
import org.netfocal.rest.internal.http.TestServer;
import org.netfocal.rest.internal.http.TestServer.Reply;
import org.netfocal.testkit.TestAuthority;

class SessionRoutesTest {
  private record Demo(String version, Path dataDirectory, SSLContext serverTls, boolean demo)
      implements Installation {
    @Override
    public InetSocketAddress listenAddress(int configuredPort) {
      return new InetSocketAddress(InetAddress.getLoopbackAddress(), configuredPort);
    }
  }

  private final TestLogins logins = new TestLogins();
  private final TestServer server =
      new TestServer(
          logins, new SessionRoutes(() -> logins, () -> new Demo("1.2.3", null, null, true)));
  private final String setCookie =
      server.send(server.as(TestAuthority.VIEWER, "/session").POST(noBody())).header("Set-Cookie");

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void cookieIsHiddenFromScriptsOtherSitesAndOtherAppliances() {
    assertThat(setCookie)
        .isEqualTo(
            "netfocal-session-"
                + server.port()
                + "=token1; Path=/api/v1; HttpOnly; SameSite=Strict");
  }

  @Test
  void cookieIsALoginUntilLogout() {
    assertThat(withCookie("GET").text())
        .isEqualTo(
            "{\"user\":\"viewer1\",\"role\":\"viewer\",\"version\":\"1.2.3\",\"demo\":true}\n");

    assertThat(withCookie("DELETE").header("Set-Cookie")).contains("Max-Age=0");

    assertThat(withCookie("GET").status()).isEqualTo(401);
  }

  @Test
  void sessionCannotRenewItself() {
    assertThat(withCookie("POST").status()).isEqualTo(401);
  }

  private Reply withCookie(String method) {
    String cookie = setCookie.substring(0, setCookie.indexOf(';'));
    return server.send(
        server.anonymous("/session").header("Cookie", cookie).method(method, noBody()));
  }
}
