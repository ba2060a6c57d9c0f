package org.netfocal.intake.internal.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllowListTest {
  @ParameterizedTest
  @CsvSource({
    "'', 203.0.113.9, true",
    "192.0.2.128/25, 192.0.2.255, true",
    "192.0.2.128/25, 192.0.2.127, false",
    "192.0.2.77/24, 192.0.2.1, true",
    "'192.0.2.1, 192.0.2.3', 192.0.2.3, true",
    "192.0.2.1 192.0.2.3, 192.0.2.2, false",
    "0.0.0.0/0, 2001:db8::1, false",
    "2001:db8::/33, 2001:db8:7fff::1, true",
    "2001:db8::/33, 2001:db8:8000::1, false",
    "192.0.2.0/24, ::ffff:192.0.2.1, true"
  })
  void aSenderIsAllowedByAnyRangeThatHoldsIt(String list, String sender, boolean allowed)
      throws IOException {
    assertThat(AllowList.parse(list).allows(InetAddress.getAllByName(sender)[0]))
        .isEqualTo(allowed);
  }
}
