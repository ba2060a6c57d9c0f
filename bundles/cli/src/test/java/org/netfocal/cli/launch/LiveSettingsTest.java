package org.netfocal.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveSettingsTest {
  @TempDir Path shipped;
  @TempDir Path live;

  private void ship(String name, String content) throws IOException {
    Files.writeString(shipped.resolve(name), content);
    LiveSettings.refresh(shipped, live, false);
  }

  @Test
  void aFileFollowsTheInstallationUntilTheUserEditsIt() throws IOException {
    ship("a.cfg", "one");
    ship("a.cfg", "two");
    assertThat(live.resolve("a.cfg")).hasContent("two");

    Files.writeString(live.resolve("a.cfg"), "mine");
    ship("a.cfg", "three");
    ship("a.cfg", "four");

    assertThat(live.resolve("a.cfg")).hasContent("mine");
  }

  @Test
  void aFileThatNamesTheReleasesJarsIsAlwaysReplaced() throws IOException {
    ship("startup.properties", "old");
    Files.writeString(live.resolve("startup.properties"), "mine");
    ship("startup.properties", "new");

    assertThat(live.resolve("startup.properties")).hasContent("new");
  }

  @Test
  void aFileThatIsNoLongerShippedGoesUnlessItWasEdited() throws IOException {
    ship("plain.cfg", "x");
    ship("edited.cfg", "x");
    Files.writeString(live.resolve("edited.cfg"), "mine");
    Files.delete(shipped.resolve("plain.cfg"));
    Files.delete(shipped.resolve("edited.cfg"));
    LiveSettings.refresh(shipped, live, false);

    assertThat(live.resolve("plain.cfg")).doesNotExist();
    assertThat(live.resolve("edited.cfg")).hasContent("mine");
  }

  @Test
  void onlyTheDemoBootsTheSimulatedDevices() throws IOException {
    String features = "org.apache.karaf.features.cfg";
    ship(features, "featuresBoot = log\n");
    LiveSettings.refresh(shipped, live, true);
    assertThat(live.resolve(features)).hasContent("featuresBoot = netfocal-demo, log");

    LiveSettings.refresh(shipped, live, false);

    assertThat(live.resolve(features)).hasContent("featuresBoot = log");
  }
}
