package org.netfocal.gmfhs.internal.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ObjectNamesTest {
  @Test
  void addressesStayReadable() {
    assertThat(Stream.of("192.0.2.9", "192.0.2.9 if 7", "2001:db8::1 if 7", "::1", "fe80::1%eth0"))
        .map(ObjectNames::of)
        .containsExactly(
            "192.0.2.9", "192.0.2.9_if_7", "2001-db8--1_if_7", "0--1", "fe80--1%25eth0");
  }

  @Property(seed = "254", tries = 300)
  void anyInterfaceHasALegalNameOfItsOwn(
      @ForAll("names") String one, @ForAll("names") String other) {
    String name = ObjectNames.of("::1 if " + one);

    assertThat(name).matches("[A-Za-z0-9][A-Za-z0-9#._%-]{0,253}");
    assertThat(name.equals(ObjectNames.of("::1 if " + other))).isEqualTo(one.equals(other));
  }

  @Provide
  Arbitrary<String> names() {
    return Combinators.combine(
            Arbitraries.of("", "é".repeat(200)),
            Arbitraries.strings().withChars(" _:-%2Dü\0").ofMaxLength(3))
        .as(String::concat);
  }
}
