package org.netfocal.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EnvironmentTest {
  private static final Path HOME = Path.of("/opt/netfocal");

  @Test
  void anEmptyVariableIsNotSet() {
    Environment environment =
        Environment.of(HOME, Map.of("NETFOCAL_DATA", "", "NETFOCAL_BIND", ""), false);

    assertThat(environment.data().path()).isEqualTo(HOME.resolve("var"));
    assertThat(environment.bind().isLoopbackAddress()).isTrue();
  }

  @Test
  void theDemoNeverUsesAUsersData() {
    assertThat(Environment.of(HOME, Map.of("NETFOCAL_DATA", "/srv/real"), true).data().path())
        .isEqualTo(HOME.resolve("var-demo"));
  }

  @Test
  void anOffsetThatIsNoNumberIsNamed() {
    assertThatThrownBy(() -> Environment.of(HOME, Map.of("NETFOCAL_PORT_OFFSET", "1k"), false))
        .hasMessage("NETFOCAL_PORT_OFFSET is '1k', which is not a whole number");
  }

  @Test
  void aDataDirectoryOfALaterFormatIsRefused(@TempDir Path data) throws IOException {
    Files.writeString(data.resolve("format"), "2\n");

    assertThatThrownBy(() -> new DataDirectory(data).claim())
        .hasMessageContaining("is in format 2, but this release reads format 1");
  }
}
