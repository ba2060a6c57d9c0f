package org.netfocal.rest.internal.http;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netfocal.api.InvalidInputException;

class JsonTest {
  record Body(String command) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                               | the body is empty
          null                             | does not start with {
          ["HELP"]                         | does not start with {
          command=HELP                     | not valid JSON at line 1
          {"command": "HELP"               | not valid JSON at line 1, column 19: it ends too soon
          {"command": "HELP",}             | not valid JSON at line 1, column 20
          {"command": 7}                   | the field "command" at line 1, column 13 must be a string
          {"command": ["HELP"]}            | must be a string
          {"comand": "HELP"}               | the field "comand" is not known; the fields are command
          {"command": "A", "command": "B"} | Duplicate field
          {"command": "A"} {}              | more follows the JSON object at line 1, column 18
          """)
  void badBodyIsRefusedWithItsPlaceAndCause(String body, String error) {
    assertThatThrownBy(() -> read(body.getBytes(UTF_8)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(error);
  }

  @Test
  void fileSavedByAWindowsEditorReadsTheSame() throws IOException {
    String text = "{\r\n\"command\": \"é\"\r\n}\r\n";

    assertThat(read(("\uFEFF" + text).getBytes(UTF_8))).isEqualTo(new Body("é"));
    assertThat(read(text.getBytes(UTF_16))).isEqualTo(new Body("é"));
  }

  @Property(seed = "1", tries = 2000)
  void damagedBodyIsReadOrRefusedWithoutAWordOfJava(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] body = "{\"command\": \"LIST \\u00e9\"}".getBytes(UTF_8);
    byte[] syntax = "{}[]\",:\\/0-+Nn \0".getBytes(UTF_8);
    for (int i = random.nextInt(4); i >= 0; i--) {
      body[random.nextInt(body.length)] =
          random.nextBoolean() ? syntax[random.nextInt(syntax.length)] : (byte) random.nextInt();
    }
    try {
      assertThat(read(body)).isInstanceOf(Body.class);
    } catch (InvalidInputException refusal) {
      assertThat(refusal.getMessage()).doesNotContain("Feature", "java", "netfocal", "Source:");
    }
  }

  private static Object read(byte[] body) throws IOException {
    return Json.read(new ByteArrayInputStream(body), Body.class);
  }
}
