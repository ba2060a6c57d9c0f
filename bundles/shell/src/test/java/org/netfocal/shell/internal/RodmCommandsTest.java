package org.netfocal.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.sshd.client.session.ClientSession;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netfocal.api.command.CommandFacility;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.CommandResult;
import org.netfocal.api.rodm.loader.RodmLoader;
import org.netfocal.api.security.Caller;
import org.netfocal.rodm.internal.engine.RodmEngine;
import org.netfocal.rodm.internal.loader.LoaderService;
import org.netfocal.shell.internal.TestShell.Answer;
import org.netfocal.shell.internal.rodm.ChangeField;
import org.netfocal.shell.internal.rodm.LoadFiles;
import org.netfocal.shell.internal.rodm.QueryModel;
import org.netfocal.shell.internal.rodm.UnloadModel;
import org.netfocal.testkit.MemoryStore;
import org.netfocal.testkit.TestClock;

class RodmCommandsTest {
  private static final String MODEL = "OP Box HAS_PARENT UniversalClass; OP Box HAS_INSTANCE a;";

  @TempDir Path data;

  private final List<String> commandLines = new CopyOnWriteArrayList<>();
  private TestShell shell;
  private RodmEngine rodm;

  @BeforeEach
  void start() throws IOException {
    shell =
        new TestShell(
            data, LoadFiles.class, UnloadModel.class, ChangeField.class, QueryModel.class);
    rodm = RodmEngine.started(new MemoryStore(), shell.authority, new TestClock());
    shell.services.put(RodmLoader.class, new LoaderService(rodm, () -> shell.authority, true));
    shell.services.put(
        CommandFacility.class,
        new CommandFacility() {
          @Override
          public CommandResult run(Caller caller, String commandLine) {
            commandLines.add(commandLine);
            return new CommandResult(CommandResult.Outcome.COMPLETED, 0, List.of());
          }

          @Override
          public List<CommandHelp> commands(Caller caller) {
            return List.of();
          }
        });
  }

  @AfterEach
  void stop() {
    shell.close();
    rodm.close();
  }

  @Test
  void standardInputIsLoadedAndTheExitCodeIsTheLoaders() throws IOException {
    try (ClientSession admin = shell.login("admin")) {
      Answer load = TestShell.converse(admin.createExecChannel("rodm:load"), MODEL + " OP ?;");

      assertThat(load.code()).isEqualTo(4);
      assertThat(load.out()).contains("standard input, line 1, column 61");
      assertThat(TestShell.run(admin, "rodm:unload Box").out())
          .contains("OP 'Box' HAS_INSTANCE 'a';");
    }
  }

  @Test
  void anOperatorCannotReadTheHostsFilesThroughAListing() throws IOException {
    Path file = Files.writeString(data.resolve("private"), "hush");

    try (ClientSession operator = shell.login("olga")) {
      for (String command : List.of("rodm:load --operation parse ", "rodm:load --methods ")) {
        Answer answer = TestShell.run(operator, command + file);
        assertThat(answer.out() + answer.err()).contains("may not").doesNotContain("hush");
      }
    }
  }

  @Test
  void aValueStaysOneOperandOfRodmview() throws IOException {
    try (ClientSession operator = shell.login("olga")) {
      TestShell.run(operator, "rodm:change -o a Box Name \"x' TRIGGER='NO\"");
      TestShell.run(operator, "rodm:query Box a*");
    }

    assertThat(commandLines)
        .containsExactly(
            "RODMVIEW CHANGE CLASS='Box' OBJECT='a' FIELD='Name' VALUE='x'' TRIGGER=''NO'",
            "RODMVIEW QUERY CLASS='Box' OBJECT='a*'");
  }
}
