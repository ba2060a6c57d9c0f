package org.netfocal.formats.loader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SequenceNumbersTest {
  private static final List<String> PLAIN = Parsed.clean(Examples.SITE);

  @Test
  void numbersOfEachUsualFormAreLeftOut() {
    for (String format : List.of("%08d", "DUI%05d", "%04d0000", "%8d")) {
      assertThat(Parsed.clean(Examples.numbered(Examples.SITE, format, line -> true)))
          .isEqualTo(PLAIN);
    }
  }

  @Test
  void numbersOnOnlySomeLinesAreLeftOut() {
    assertThat(Parsed.clean(Examples.numbered(Examples.SITE, "%08d", line -> line % 3 == 1)))
        .isEqualTo(PLAIN);
  }

  @Test
  void aNumberThatTouchesTheLastWordIsLeftOut() {
    String text = "%-72s00000010\n%72s00000020\n;".formatted("OP A..F", "HAS_VALUE (INTEGER) 7");

    assertThat(Parsed.clean(text)).containsExactly("HAS_VALUE A..F INTEGER 7");
  }

  @Test
  void dataThatLooksLikeANumberIsKept() {
    assertThat(Parsed.clean("%-72s12345678\n;".formatted("OP A..F HAS_VALUE (INTEGER)")))
        .containsExactly("HAS_VALUE A..F INTEGER 12345678");
    assertThat(Parsed.clean("%72s14159265\n;".formatted("OP A..F HAS_VALUE (FLOATING) 3.")))
        .containsExactly("HAS_VALUE A..F FLOATING 3.14159265");
    assertThat(Parsed.clean("%72s00000010\n;".formatted("OP A HAS_INSTANCE port")))
        .containsExactly("HAS_INSTANCE A.port00000010");
    assertThat(Parsed.clean("%-72sRACK0001\nHAS_PARENT B;".formatted("OP")))
        .containsExactly("HAS_PARENT RACK0001 B");
  }

  @Test
  void aNumberNeverStandsInForAMissingValue() {
    String text = Examples.numbered("OP A..F\nHAS_VALUE (INTEGER)\n;", "%08d", line -> true);

    assertThat(Parsed.of(text).errors)
        .singleElement()
        .asString()
        .contains("expected a whole number");
  }

  @Test
  void statementsMayRunPastColumn80() {
    String digits = "1234567890".repeat(20);

    assertThat(Parsed.clean("OP A..F HAS_VALUE (CHARVAR) '" + digits + "';"))
        .containsExactly("HAS_VALUE A..F CHARVAR '" + digits + "'");
  }
}
