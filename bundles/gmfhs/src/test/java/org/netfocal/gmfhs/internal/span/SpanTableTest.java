package org.netfocal.gmfhs.internal.span;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.LimitExceededException;
import org.netfocal.api.view.Spans;

class SpanTableTest {
  private static final String TABLE =
      """
      * Who looks after what
      SPANDEF SPAN=(east,NIGHT),RESOURCE=(QUAY.*<QUAY.TEST?,*.OLD>,
              'Pier ''A'' if 7');
      spandef span=EAST, view=*-FP;
      """;

  @Test
  void statementsAddToEachSpanThatTheyName() throws IOException {
    List<String> resources = List.of("QUAY.*<QUAY.TEST?,*.OLD>", "'Pier ''A'' if 7'");

    assertThat(parse(TABLE).spans())
        .containsExactly(
            new Spans.Span("EAST", resources, List.of("*-FP")),
            new Spans.Span("NIGHT", resources, List.of()));
  }

  @Test
  void anExclusionTakesNamesOutOfItsOwnPattern() throws IOException {
    Identifiers east = parse(TABLE).resources().get("EAST");

    assertThat(List.of("QUAY.A.B", "QUAY.TEST12", "Pier 'A' if 7")).allMatch(east::include);
    assertThat(List.of("QUAY.TEST1", "QUAY.X.OLD", "quay.a", "XQUAY.A")).noneMatch(east::include);
  }

  @Test
  void aFileFromWindowsOrTheHostGivesTheSameTable() throws IOException {
    StringBuilder cards = new StringBuilder();
    TABLE.lines().forEach(line -> cards.append("%-72s%08d\n".formatted(line, cards.length())));

    for (byte[] file :
        List.of(
            ("\uFEFF" + TABLE.replace("\n", "\r\n")).getBytes(UTF_8),
            TABLE.getBytes(UTF_16),
            cards.toString().getBytes(UTF_8),
            cards.toString().replace("\n", "").getBytes(Charset.forName("IBM037")))) {
      assertThat(parse(file).spans()).isEqualTo(parse(TABLE).spans());
    }
  }

  @Test
  void anErrorNamesItsLineAndColumn() {
    Map.of(
            "SPANDEF SPAN=A,VIEW=X\nSPANDEF", "line 2, column 1: expected a comma or a semicolon",
            "\nSPANDEF SPAN=MUCHTOOLONG,VIEW=X;",
                "line 2, column 14: \"MUCHTOOLONG\" is not a span",
            "SPANDEF SPAN=A,\n  VIEW=(X<Y);", "line 2, column 12: expected a comma or \">\"",
            "SPANDEF SPAN=A;", "line 1, column 1: SPANDEF needs",
            "SPANDEF SPAN=A,VIEW='X;", "line 1, column 21: this quote is not closed",
            "SPANDEF SPAN=A,VIEWS=X;", "line 1, column 16: expected SPAN, RESOURCE or VIEW",
            "SPANDEF SPAN=A,VIEW=", "but found the end of the file",
            "%INCLUDE MORE", "line 1, column 1: expected SPANDEF")
        .forEach(
            (text, error) ->
                assertThatThrownBy(() -> parse(text))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageStartingWith("spans.txt")
                    .hasMessageContaining(error));
  }

  @Test
  void spansTimesIdentifiersCountTowardsTheLimit() {
    String names = IntStream.range(0, 500).mapToObj(n -> "N" + n).collect(Collectors.joining(","));

    assertThatThrownBy(() -> parse("SPANDEF SPAN=(" + names + "),VIEW=(" + names + ");"))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("200000 identifiers");
  }

  @Property(seed = "5", tries = 2000)
  void aPatternMatchesWhatItsRegularExpressionDoes(
      @ForAll @Chars({'a', 'b', '*', '?'}) @StringLength(max = 6) String pattern,
      @ForAll @Chars({'a', 'b'}) @StringLength(max = 7) String name) {
    assertThat(new Identifier(pattern, List.of()).includes(name))
        .isEqualTo(name.matches(pattern.replace('?', '.').replace("*", ".*")));
  }

  @Property(seed = "6", tries = 300)
  void anIdentifierIsListedAsItCanBeReadAgain(
      @ForAll @Chars({'a', '*', ' ', '\'', '<', ',', ';', '\u00e9'}) @StringLength(min = 1, max = 8)
          String name)
      throws IOException {
    Identifier identifier = new Identifier(name, List.of(name, "x"));

    assertThat(parse("SPANDEF SPAN=A,VIEW=" + identifier + ";").views().get("A").all())
        .containsExactly(identifier);
  }

  private static SpanTable parse(String text) throws IOException {
    return parse(text.getBytes(UTF_8));
  }

  private static SpanTable parse(byte[] file) throws IOException {
    return SpanTableParser.parse("spans.txt", new ByteArrayInputStream(file));
  }
}
