package org.netfocal.shell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.shell.internal.TestShell.PATIENCE;
import static org.netfocal.shell.internal.TestShell.converse;
import static org.netfocal.shell.internal.TestShell.run;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.security.auth.Subject;
import javax.security.auth.callback.CallbackHandler;
import javax.security.auth.callback.NameCallback;
import javax.security.auth.callback.PasswordCallback;
import org.apache.sshd.client.channel.ChannelShell;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.util.net.SshdSocketAddress;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netfocal.api.Page;
import org.netfocal.api.command.CommandFacility;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.CommandResult;
import org.netfocal.api.intake.LogImport;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.message.Canzlog;
import org.netfocal.api.message.Message;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.LocalAccess;
import org.netfocal.api.security.Logins;
import org.netfocal.api.security.Role;
import org.netfocal.api.security.Users;
import org.netfocal.api.status.Resource;
import org.netfocal.api.status.Resources;
import org.netfocal.shell.internal.TestShell.Answer;
import org.netfocal.shell.internal.alert.ListAlerts;
import org.netfocal.shell.internal.login.RealmLoginModule;
import org.netfocal.shell.internal.message.FollowMessages;
import org.netfocal.shell.internal.message.ImportMessages;
import org.netfocal.shell.internal.netview.RunCommand;
import org.netfocal.shell.internal.netview.Verbs;
import org.netfocal.shell.internal.resource.ListResources;
import org.netfocal.shell.internal.user.AddUser;

class SshShellTest {
  @TempDir static Path data;
  private static TestShell shell;
  private static ClientSession admin;
  private static ClientSession operator;
  private static ClientSession viewer;

  @BeforeAll
  static void start() throws IOException {
    shell =
        new TestShell(
            data,
            ListResources.class,
            ListAlerts.class,
            AddUser.class,
            FollowMessages.class,
            ImportMessages.class,
            RunCommand.class,
            Verbs.class);
    shell.services.put(
        Resources.class,
        (Resources)
            (caller, text, aggregate, limit) ->
                new Page<>(
                    7,
                    List.of(
                        new Resource(
                            text + " for " + caller.name() + "\u001b[2J", "C", "O", true, 133))));
    shell.services.put(
        LogImport.class,
        (LogImport) (caller, log) -> new String(log.readAllBytes(), UTF_8).lines().count());
    shell.services.put(
        CommandFacility.class,
        new CommandFacility() {
          @Override
          public CommandResult run(Caller caller, String line) {
            return new CommandResult(
                CommandResult.Outcome.COMPLETED,
                line.equals("FAIL") ? 8 : 0,
                List.of("[" + line + "]"));
          }

          @Override
          public List<CommandHelp> commands(Caller caller) {
            return List.of(new CommandHelp("LISTVAR", Role.VIEWER, "", List.of()));
          }
        });
    admin = shell.login("admin");
    operator = shell.login("olga");
    viewer = shell.login("vic");
  }

  @AfterAll
  static void stop() {
    shell.close();
  }

  @Test
  void aCommandRunsAsTheUserAndDeviceTextCannotDriveTheTerminal() throws IOException {
    Answer answer = run(viewer, "resource:list --text 'a b'");

    assertThat(answer.code()).isZero();
    assertThat(answer.out())
        .contains("a b for vic\\x1b[2J  aggregate  133 degraded\n")
        .endsWith("1 of 7 resources\n");
  }

  @Test
  void aMissingComponentIsOneLineAndTheOtherCommandsGoOn() throws IOException {
    for (ClientSession user : List.of(admin, viewer)) {
      ChannelShell channel = user.createShellChannel();
      channel.setUsePty(false);

      assertThat(
              converse(
                  channel,
                  "\uFEFFalert:list\r\n\r\n# a comment\r\nnetfocal:command A\r\nlogout\r\nnetfocal:command B"))
          .isEqualTo(
              new Answer(
                  1,
                  "[A]\n",
                  "the hardware-monitor component is not running; start it, or try again shortly\n"));
    }
  }

  @Test
  void aNetViewCommandKeepsItsValuesAndGivesItsReturnCode() throws IOException {
    for (ClientSession user : List.of(admin, viewer)) {
      assertThat(run(user, "netfocal:command X A=007 T=it\\'s\" so\"").out())
          .isEqualTo("[X A=007 T='it''s so']\n");
      assertThat(run(user, "netfocal:command 'X L=(a, b) $c'").out())
          .isEqualTo("[X L=(a, b) $c]\n");
      assertThat(run(user, "netfocal:command X T=a\\$b\\;\\'").out()).isEqualTo("[X T=a$b;']\n");
      assertThat(run(user, "netfocal:command FAIL").code()).isEqualTo(8);
    }
  }

  @Test
  void aReturnCodeIsNoLineOfAPipe() throws IOException {
    assertThat(run(admin, "netfocal:command FAIL | cat").out()).isEqualTo("[FAIL]\n");
  }

  @Test
  void aPasswordThatIsLeftOutIsTheNextLineOfInput() throws IOException {
    List<Object> added = new CopyOnWriteArrayList<>();
    provide(
        Users.class, (proxy, method, arguments) -> added.addAll(List.of(arguments).subList(1, 4)));
    ChannelShell channel = admin.createShellChannel();
    channel.setUsePty(false);

    assertThat(converse(channel, "user:add ada Viewer\n it's $x \r\nuser:add bob viewer"))
        .isEqualTo(
            new Answer(
                1,
                "User ada added as viewer\n",
                "give the password as the last argument, or as a line of standard input\n"));
    assertThat(added).containsExactly("ada", Role.VIEWER, " it's $x ");
  }

  @Test
  void followingGoesOnFromItsCursorUntilTheLimit() throws IOException {
    provide(
        Canzlog.class,
        (proxy, method, arguments) -> {
          long id = arguments[2].equals(Long.MAX_VALUE) ? 41 : (long) arguments[2] + 1;
          return new Canzlog.Tail(
              List.of(
                  new Entry<>(
                      id, Instant.EPOCH, Message.ofText(Message.Source.SYSLOG, "number\n" + id))),
              id);
        });

    assertThat(run(viewer, "message:follow --limit 2").out().lines())
        .containsExactly(
            "1970-01-01 00:00:00Z  -  -  number\\n41", "1970-01-01 00:00:00Z  -  -  number\\n42");
  }

  @Test
  void onlyAnAdminHasKarafsCommandLanguage() throws IOException {
    Path file = data.resolve("written");
    List<String> lines =
        List.of(
            "netfocal:command A > " + file,
            "shell:cat " + shell.local.secretFile(),
            "cat " + shell.local.secretFile(),
            "$.session toString",
            "netfocal:command (pwd)",
            "x = 1",
            "{ pwd } toString",
            "netfocal:command A | grep A");

    for (String line : lines) {
      Answer answer = run(operator, line);
      assertThat(answer.code()).as(line).isEqualTo(1);
      assertThat(answer.out()).as(line).isEmpty();
    }
    assertThat(file).doesNotExist();
    assertThat(run(operator, "netfocal:command $USER").out()).isEqualTo("[$USER]\n");

    for (String line : lines) {
      assertThat(run(admin, line).err()).as(line).isEmpty();
    }
    assertThat(file).hasContent("[A]");
    assertThat(shell.authority.changes()).contains("admin wrote the file " + file);
  }

  @Test
  void anOperatorImportsFromStandardInputButReadsNoFileOfTheHost() throws IOException {
    String withFile = "message:import " + shell.local.secretFile();

    assertThat(converse(operator.createExecChannel("message:import"), "a\nb\n").out())
        .isEqualTo("Imported 2 messages\n");
    assertThat(run(operator, withFile).err()).startsWith("olga may not use files");
    assertThat(run(admin, withFile).out()).isEqualTo("Imported 1 messages\n");
  }

  @Test
  void aViewersTerminalCompletesAndHasNoKeyThatOpensAnEditor() throws IOException {
    ChannelShell channel = viewer.createShellChannel();
    channel.setPtyType("xterm");
    channel.open().verify(PATIENCE);
    InputStream screen = channel.getInvertedOut();
    readUntil(screen, "vic@netfocal>");

    // Ctrl-X Ctrl-E is JLine's key for editing the line in nano, which can open any file.
    channel.getInvertedIn().write("\u0018\u0005netfocal:comm\tLIS\t\r".getBytes(UTF_8));
    channel.getInvertedIn().flush();

    assertThat(readUntil(screen, "[LISTVAR]")).doesNotContain("Get Help");
    channel.close(true);
  }

  @Test
  void nothingIsForwardedAndThereIsNoFileTransfer() throws IOException {
    SshdSocketAddress ownPort = new SshdSocketAddress(shell.address());
    SshdSocketAddress anyPort = new SshdSocketAddress("127.0.0.1", 0);

    assertThatThrownBy(
            () -> admin.createDirectTcpipChannel(anyPort, ownPort).open().verify(PATIENCE))
        .hasMessageContaining("direct-tcpip");
    assertThatThrownBy(() -> admin.startRemotePortForwarding(anyPort, ownPort))
        .hasMessageContaining("denied");
    assertThat(run(admin, "scp -f " + shell.local.secretFile()).err()).contains("not found");
  }

  @Test
  void aWrongPasswordOrSecretIsRefused() {
    assertThatThrownBy(() -> shell.login("admin", "wrong")).hasMessageContaining("authentication");
    assertThatThrownBy(() -> shell.login(LocalAccess.USER, "wrong"))
        .hasMessageContaining("authentication");
  }

  @Test
  void theOwnerOfTheDataIsAdminEvenWhileSecurityIsStopped() throws IOException {
    Object logins = shell.services.remove(Logins.class);
    try (ClientSession owner =
        shell.login(LocalAccess.USER, Files.readString(shell.local.secretFile()).strip())) {
      assertThat(run(owner, "resource:list").out()).contains("for admin");
    } finally {
      shell.services.put(Logins.class, logins);
    }
    assertThat(
            PosixFilePermissions.toString(Files.getPosixFilePermissions(shell.local.secretFile())))
        .isEqualTo("rw-------");
  }

  @Test
  void anAdminWhoLosesTheRoleIsDisconnected() throws IOException {
    shell.users.put("ada", Role.ADMIN);
    ClientSession ada = shell.login("ada");

    shell.users.put("ada", Role.VIEWER);

    assertThat(ada.waitFor(EnumSet.of(ClientSession.ClientSessionEvent.CLOSED), PATIENCE))
        .contains(ClientSession.ClientSessionEvent.CLOSED);
  }

  @Test
  void theJaasRealmGivesTheRolesOfNetFocalsUsers() throws Exception {
    Subject subject = new Subject();
    RealmLoginModule module = new RealmLoginModule();
    module.initialize(subject, credentials("olga", "aglo"), Map.of(), Map.of("services", shell));
    module.login();
    module.commit();
    assertThat(subject.getPrincipals())
        .extracting(java.security.Principal::getName)
        .containsExactlyInAnyOrder("olga", "operator", "viewer");

    module.initialize(
        new Subject(), credentials("olga", "wrong"), Map.of(), Map.of("services", shell));
    assertThatThrownBy(module::login)
        .isInstanceOf(javax.security.auth.login.FailedLoginException.class);
  }

  private static void provide(Class<?> service, InvocationHandler answer) {
    shell.services.put(
        service,
        Proxy.newProxyInstance(service.getClassLoader(), new Class<?>[] {service}, answer));
  }

  private static CallbackHandler credentials(String name, String password) {
    return callbacks -> {
      ((NameCallback) callbacks[0]).setName(name);
      ((PasswordCallback) callbacks[1]).setPassword(password.toCharArray());
    };
  }

  private static String readUntil(InputStream screen, String wanted) throws IOException {
    StringBuilder seen = new StringBuilder();
    while (seen.indexOf(wanted) < 0) {
      int next = screen.read();
      assertThat(next).as("after: %s", seen).isNotNegative();
      seen.append((char) next);
    }
    return seen.toString();
  }
}
