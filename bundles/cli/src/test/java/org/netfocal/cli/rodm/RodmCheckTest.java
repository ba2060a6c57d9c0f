package org.netfocal.cli.rodm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RodmCheckTest {
  @TempDir Path folder;

  private final ByteArrayOutputStream said = new ByteArrayOutputStream();

  @Test
  void exitsWithTheLoadersReturnCode() throws IOException {
    String good =
        Files.writeString(folder.resolve("good"), "OP Absent HAS_INSTANCE a;\n").toString();
    String bad = Files.writeString(folder.resolve("bad"), "\nOP A HAS_INSTANCE;\n").toString();

    assertThat(check("check", good)).isZero();
    assertThat(check("check", good, bad)).isEqualTo(4);
    assertThat(said.toString(UTF_8)).contains(bad + ", line 2, column 18: expected an object name");
    assertThat(check("check", "--severity", "error", bad)).isEqualTo(8);
  }

  @Test
  void aMissingFileGives8() {
    assertThat(check("check", folder.resolve("absent").toString())).isEqualTo(8);
    assertThat(said.toString(UTF_8)).contains("absent cannot be read: there is no such file");
  }

  @Test
  void namesMayBeHeldToTheRelaxedRules() throws IOException {
    String file = Files.writeString(folder.resolve("f"), "OP A HAS_INSTANCE 'a|b';").toString();

    assertThat(check("check", file)).isEqualTo(4);
    assertThat(check("check", "--character-validation=no", file)).isZero();
  }

  @Test
  void wrongUseShowsTheUsage() {
    assertThat(check("check")).isEqualTo(2);
    assertThat(check("check", "--colour=no", "f")).isEqualTo(2);
    assertThat(said.toString(UTF_8)).contains("no option --colour", "Usage: netfocal rodm check");
  }

  private int check(String... args) {
    PrintStream both = new PrintStream(said, true, UTF_8);
    return RodmCheck.run(List.of(args), both, both);
  }
}
