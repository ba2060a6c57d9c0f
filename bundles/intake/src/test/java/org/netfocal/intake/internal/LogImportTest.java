package org.netfocal.intake.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.testkit.TestAuthority.OPERATOR;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.netfocal.api.LimitExceededException;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.api.store.StoreFullException;
import org.netfocal.testkit.TestAuthority;

class LogImportTest extends WithRig {
  private static final String MANY = "a line of the log\n".repeat(10_000);

  @Test
  void anImportIsStoredCountedAndAuditedAndLeavesNoFile() throws IOException {
    assertThat(importAs(OPERATOR, MANY)).isEqualTo(10_000);

    assertThat(rig.all()).hasSize(10_000).allMatch(each -> each.text().equals("a line of the log"));
    assertThat(rig.authority.changes()).containsExactly("oper1 imported a log of 10000 messages");
    assertThat(rig.directory).isEmptyDirectory();
  }

  @Test
  void aBadLineLateInTheFileImportsNothing() {
    assertThatThrownBy(() -> importAs(OPERATOR, MANY + "x".repeat(2 << 20)))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("line 10001");
    assertThat(rig.all()).isEmpty();
  }

  @Test
  void aFullDiskSaysHowFarItGot() {
    rig.store.setFull(true);

    assertThatThrownBy(() -> importAs(OPERATOR, MANY))
        .isInstanceOf(StoreFullException.class)
        .hasMessageStartingWith("nothing was imported");
  }

  @Test
  void aViewerMayNotImport() {
    assertThatThrownBy(() -> importAs(TestAuthority.VIEWER, MANY))
        .isInstanceOf(NotAuthorizedException.class);
  }

  private long importAs(Caller caller, String log) throws IOException {
    return rig.intake.logImport().importLog(caller, new ByteArrayInputStream(log.getBytes(UTF_8)));
  }
}
