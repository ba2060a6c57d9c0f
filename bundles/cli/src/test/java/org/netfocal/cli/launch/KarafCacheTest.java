package org.netfocal.cli.launch;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KarafCacheTest {
  private static final long MIB = 1 << 20;

  @TempDir Path home;
  private Environment environment;

  @BeforeEach
  void install() throws IOException {
    Files.createDirectories(home.resolve("system/org/netfocal"));
    environment = Environment.of(home, Map.of(), false);
  }

  @Test
  void aFullDiskRefusesTheStartAndSaysHowMuchToFree() {
    assertThatThrownBy(() -> KarafCache.requireRoom(environment, 30 * MIB + 1))
        .hasMessageEndingWith("is too full to start; free at least 70 MiB");
  }

  @Test
  void aRestartNeedsLessRoomAndCountsWhatACrashLeftBehind() throws IOException {
    KarafCache cache = KarafCache.prepare(environment);
    cache.markBooted();
    assertThatThrownBy(() -> KarafCache.requireRoom(environment, 19 * MIB))
        .hasMessageContaining("too full");

    Files.write(cache.temporary().resolve("library"), new byte[2 << 20]);

    assertThatCode(() -> KarafCache.requireRoom(environment, 19 * MIB)).doesNotThrowAnyException();
  }
}
