package org.netfocal.demo.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class StoryTest implements Wire {
  private final Map<String, Boolean> links = new TreeMap<>();
  private final List<String> texts = new ArrayList<>();
  private final Stage stage = new Stage(this, length -> {});
  private int deafAnnouncements;
  private int failures;

  @Test
  void nothingIsSentUntilTheApplianceAnswers() throws Exception {
    deafAnnouncements = 3;

    Story.opening(stage);

    assertThat(deafAnnouncements).isZero();
    assertThat(links).hasSize(20);
    assertThat(links.values()).containsOnlyOnce(false);
  }

  @Test
  void everySceneBreaksSomethingAndRepairsIt() throws Exception {
    Story.opening(stage);
    Map<String, Boolean> before = Map.copyOf(links);

    for (Scene scene : Story.SCENES) {
      failures = 0;
      scene.play(stage);

      assertThat(failures).isPositive();
      assertThat(links).isEqualTo(before);
    }
    assertThat(texts).isNotEmpty().allMatch(text -> text.endsWith("(simulated)"));
  }

  @Override
  public boolean coldStart(Device device) {
    if (deafAnnouncements > 0) {
      assertThat(texts).isEmpty();
      deafAnnouncements--;
      return false;
    }
    return true;
  }

  @Override
  public void linkTrap(Device device, int index, boolean up) {
    links.put(device.address() + " if " + index, up);
    failures += up ? 0 : 1;
    texts.add(device.description(index));
  }

  @Override
  public void syslog(Device device, int severity, String app, String text) {
    texts.add(text);
  }
}
