package org.netfocal.rodm.internal.loader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netfocal.api.command.Command;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.loader.UnloadRequest;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.testkit.TestAuthority;
import org.netfocal.testkit.TestInvocation;

class FileCommandsTest {
  @TempDir Path data;

  private final Appliance appliance = new Appliance().with(Appliance.SITE);
  private final ServerFiles files = new ServerFiles(() -> data, () -> appliance.authority);
  private final Command load = new LoadCommand(appliance.loader, files);
  private final Command unload = new UnloadCommand(appliance.loader, files);

  @AfterEach
  void stop() {
    appliance.close();
  }

  @Test
  void whatIsUnloadedToAFileLoadsFromIt() {
    String before = appliance.unload(UnloadRequest.ALL);
    assertThat(TestInvocation.linesOf(unload, TestAuthority.ADMIN, "CLASS=Device", "FILE=site"))
        .singleElement()
        .asString()
        .contains("classes 2, fields 7, objects 3", "links 2");
    appliance.with("OP Device FORCE_NOT_A_CLASS;");

    assertThat(load.run(new TestInvocation(TestAuthority.ADMIN, "site", "SEV=ERR"))).isZero();
    assertThat(appliance.unload(UnloadRequest.ALL)).isEqualTo(before);
  }

  @Test
  void anUnloadReplacesAFileOnlyWhenToldToAndOnlyIfItSucceeds() throws IOException {
    Path file =
        Files.writeString(Files.createDirectories(data.resolve("rodm")).resolve("old"), "-- old\n");

    assertThatThrownBy(() -> run(unload, TestAuthority.ADMIN, "FILE=old"))
        .hasMessageContaining("exists");
    assertThatThrownBy(
            () ->
                run(unload, TestAuthority.ADMIN, "FILE=old", "WRITEMODE=OVERWRITE", "CLASS=Absent"))
        .isInstanceOf(RodmException.class);
    run(unload, TestAuthority.ADMIN, "FILE=old", "WRITEMODE=APPEND");

    assertThat(file).content().startsWith("-- old\n-- NetFocal").contains("HAS_INSTANCE 'core1'");
    assertThat(file.getParent().toFile().list()).containsExactly("old");
  }

  @Test
  void onlyAnAdminReadsOutsideTheFolderAndNoOneWritesThere() throws IOException {
    Path outside = Files.writeString(data.resolve("private"), "OP Router HAS_INSTANCE a;");
    Files.createSymbolicLink(
        Files.createDirectories(data.resolve("rodm")).resolve("link"), outside);

    for (String name : List.of("../private", outside.toString(), "link", "../absent")) {
      assertThatThrownBy(() -> run(load, TestAuthority.OPERATOR, name, "OP=PARSE"))
          .isInstanceOf(NotAuthorizedException.class);
    }
    assertThatThrownBy(() -> run(unload, TestAuthority.OPERATOR, "FILE=x"))
        .isInstanceOf(NotAuthorizedException.class);
    assertThatThrownBy(() -> run(unload, TestAuthority.ADMIN, "FILE=../x"))
        .hasMessageContaining("not a plain name");
    assertThat(run(load, TestAuthority.ADMIN, outside.toString())).isZero();
  }

  @Test
  void aMissingFileIsRefusedBeforeAnyOtherIsLoaded() throws IOException {
    Path first = Files.writeString(data.resolve("first"), "OP Device FORCE_NOT_A_CLASS;");

    assertThatThrownBy(() -> run(load, TestAuthority.ADMIN, first.toString(), "absent"))
        .hasMessageContaining("does not exist");
    assertThat(appliance.value("Device", "", "Site")).isEqualTo(Value.of("Paris"));
  }

  @Test
  void anUnloadIntoTheAnswerSaysWhenItIsCut() {
    assertThat(TestInvocation.linesOf(unload, TestAuthority.VIEWER, "LIMIT=3"))
        .hasSize(4)
        .last()
        .asString()
        .startsWith("NFC761W");
  }

  private static int run(Command command, Caller caller, String... operands) {
    return command.run(new TestInvocation(caller, operands));
  }
}
