package org.netfocal.formats.display;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextTableTest {
  @Test
  void alignsColumnsAndShowsWhatIsMissingAsADash() {
    assertThat(new TextTable("ID", "HOST", "TEXT").row(1234, null, "up").lines())
        .containsExactly("ID    HOST  TEXT", "1234  -     up");
  }

  @Test
  void aDevicesTextCannotDriveTheTerminalOrForgeALine() {
    assertThat(new TextTable("TEXT").row("\u001b[2Jone\ntwo\u009b").lines())
        .containsExactly("TEXT", "\\x1b[2Jone\\ntwo\\x9b");
  }
}
