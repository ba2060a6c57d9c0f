package org.netfocal.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class InstanceTest {
  @Test
  void theHealthChecksReasonIsShownAsPlainText() {
    String answer = "{\"ready\":false,\"error\":\"not ready: intake: trapPort is \\\"abc\\\"\"}";

    assertThat(Instance.reasonIn(answer)).isEqualTo("intake: trapPort is \"abc\"");
  }
}
