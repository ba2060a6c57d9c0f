package org.netfocal.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.command.AbstractCommandSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netfocal.api.security.LocalAccess;

class ShellClientTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final List<String> passwords = new CopyOnWriteArrayList<>();
  private final SshServer server = SshServer.setUpDefaultServer();
  private LocalAccess local;

  @BeforeEach
  void startAServerThatEchoes(@TempDir Path data) throws Exception {
    KeyPair key = newKey();
    local = new LocalAccess(data);
    Files.createDirectories(local.secretFile().getParent());
    Files.writeString(local.secretFile(), "the secret\n");
    Files.writeString(local.publicHostKeyFile(), PublicKeyEntry.toString(key.getPublic()));
    server.setHost("127.0.0.1");
    server.setKeyPairProvider(KeyPairProvider.wrap(key));
    server.setPasswordAuthenticator((name, password, session) -> passwords.add(password));
    server.setCommandFactory((channel, line) -> new Echo(line));
    server.setShellFactory(channel -> new Echo("no command"));
    server.start();
  }

  @AfterEach
  void stopTheServer() throws IOException {
    server.stop(true);
  }

  @Test
  void severalWordsStayWordsAndTheExitCodeIsTheCommands() {
    assertThat(run("", "a:b", "it's $x", "", "K=v")).isEqualTo(8);

    assertThat(out.toString(UTF_8)).isEqualTo("a:b it\\'s\\ \\$x '' K=v <");
    assertThat(err.toString(UTF_8)).isEmpty();
    assertThat(passwords).containsExactly("the secret");
  }

  @Test
  void oneWordIsTheWholeLine() {
    run("", "a:b | grep 'c d'");

    assertThat(out.toString(UTF_8)).isEqualTo("a:b | grep 'c d' <");
  }

  @Test
  void withNoCommandStandardInputGoesToTheShell() {
    run("one\ntwo\n");

    assertThat(out.toString(UTF_8)).isEqualTo("no command <one\ntwo\n");
  }

  @Test
  void aServerWithAnotherKeyIsNotToldTheSecret() throws Exception {
    server.setKeyPairProvider(KeyPairProvider.wrap(newKey()));

    assertThat(run("", "a:b")).isEqualTo(1);
    assertThat(err.toString(UTF_8)).hasLineCount(1).contains("is not the appliance of");
    assertThat(passwords).isEmpty();
  }

  @Test
  void aShellThatIsNotRunningIsOneLine() throws IOException {
    Files.delete(local.secretFile());

    assertThat(run("", "a:b")).isEqualTo(1);
    assertThat(err.toString(UTF_8)).hasLineCount(1).contains("not running");
  }

  private int run(String input, String... command) {
    return new ShellClient(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintStream(out),
            new PrintStream(err),
            false)
        .connect(
            local,
            new InetSocketAddress(InetAddress.getLoopbackAddress(), server.getPort()),
            List.of(command));
  }

  private static KeyPair newKey() throws GeneralSecurityException {
    return KeyPairGenerator.getInstance("EC").generateKeyPair();
  }

  private static final class Echo extends AbstractCommandSupport {
    Echo(String line) {
      super(line, null);
    }

    @Override
    public void run() {
      try {
        getOutputStream()
            .write(
                (getCommand() + " <" + new String(getInputStream().readAllBytes(), UTF_8))
                    .getBytes(UTF_8));
        getOutputStream().flush();
        onExit(8);
      } catch (IOException e) {
        onExit(1);
      }
    }
  }
}
