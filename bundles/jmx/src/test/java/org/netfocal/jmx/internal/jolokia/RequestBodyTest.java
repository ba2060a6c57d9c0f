package org.netfocal.jmx.internal.jolokia;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.LimitExceededException;

class RequestBodyTest {
  @Test
  void aByteOrderMarkMakesNoDifference() {
    assertThat(parse("\uFEFF{\"a\":\"é\"}\r\n")).isEqualTo(Map.of("a", "é"));
  }

  @Test
  void depthAndBulkAreLimited() {
    assertThat(parse(nested(32))).isInstanceOf(List.class);
    assertThatThrownBy(() -> parse(nested(33))).hasMessageContaining("limit of 32");
    assertThatThrownBy(() -> parse(nested(200_000))).isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(() -> parse("[" + "{},".repeat(1000) + "{}]"))
        .hasMessageContaining("limit is 1000");
  }

  @Test
  void anErrorGivesItsPlace() {
    assertThatThrownBy(() -> parse("{\"a\":x}"))
        .hasMessage("the body is not valid JSON at character 6");
    assertThatThrownBy(() -> RequestBody.parse(new byte[] {(byte) 0xff}))
        .hasMessageContaining("UTF-8");
  }

  @Property(seed = "73", tries = 2000)
  void anyTextIsReadOrRefusedClearly(@ForAll("nearlyJson") String text) {
    try {
      assertThat(parse(text)).isInstanceOfAny(Map.class, List.class);
    } catch (InvalidInputException refusal) {
      assertThat(refusal).hasMessageStartingWith("the body");
    }
  }

  @Provide
  Arbitrary<String> nearlyJson() {
    return Arbitraries.of(
            "{",
            "}",
            "[",
            "]",
            "\"",
            ":",
            ",",
            "\\",
            "\\u",
            "\n",
            "null",
            "-",
            "9999999999",
            "e",
            "\0")
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }

  private static String nested(int depth) {
    return "[".repeat(depth) + "]".repeat(depth);
  }

  private static Object parse(String json) {
    return RequestBody.parse(json.getBytes(UTF_8));
  }
}
