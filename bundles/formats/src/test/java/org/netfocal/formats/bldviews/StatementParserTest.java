package org.netfocal.formats.bldviews;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netfocal.api.collection.BuildOptions.Columns;

class StatementParserTest {
  private static final List<String> DECK =
      List.of(
          "* A comment, with a comma,",
          "  view=Main , anno='It''s, here',",
          "* between the lines",
          "     lay||,",
          "     out=7",
          "",
          "NonSna=&SYSNAME..r1,disp=show netid() &OTHER,unl");
  private static final List<String> DECK_READ =
      List.of(
          "2 VIEW=Main {ANNOTATION=It's, here, LAYOUT=7}",
          "7 NONSNA=SYS1.r1 {UNLINK=YES, DISPLAY=show NETA &OTHER}");

  @Test
  void joinsLinesAndSpellsOutAbbreviationsAndSymbols() throws IOException {
    assertThat(read(String.join("\n", DECK))).isEqualTo(DECK_READ);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "IBM037", "IBM1047", "IBM500"})
  void numberedCardsReadTheSameInAnyEncoding(String encoding) throws IOException {
    String cards =
        IntStream.range(0, DECK.size())
            .mapToObj(i -> String.format(Locale.ROOT, "%-72s%08d", DECK.get(i), 100 * (i + 1)))
            .collect(Collectors.joining(encoding.startsWith("IBM") ? "" : "\r\n"));

    assertThat(read(cards.getBytes(Charset.forName(encoding)), Columns.AUTO)).isEqualTo(DECK_READ);
  }

  @Test
  void aStatementThatRunsPastColumn72IsCutOnlyWhenAsked() throws IOException {
    String name = "n".repeat(65);
    byte[] line = ("NONSNA=" + name + "tail").getBytes(UTF_8);

    assertThat(read(line, Columns.AUTO)).containsExactly("1 NONSNA=" + name + "tail {}");
    assertThat(read(line, Columns.CARD)).containsExactly("1 NONSNA=" + name + " {}");
    assertThat(read("%-72sREMARK".formatted("VIEW=A"))).containsExactly("1 VIEW=A {}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          IP_=x                          => IP_ could be any of IP_BRIDGE, IP_HOST
          VIEW                           => expected VIEW=name
          VIEW=A,                        => the file ends after a comma
          VIEW=A,ROW=1                   => 'ROW' is not a keyword of VIEW
          VIEW=A,ANNOTATION='open        => the closing ' is missing
          VIEW=A,LAYOUT=6,LAYOUT=7       => LAYOUT is given twice
          VIEW=A,CREATE=MAYBE            => CREATE: 'MAYBE' is not one of YES, NO, BUILD
          VIEW=A23456789012345678901234567890123 => longer than 32 characters
          AGG=A,AGGTHRESH=(1,2)          => AGGTHRESH: give three counts
          SNA=A,CREATE=YES               => CREATE=YES needs TYPE=
          SNA=A*,CREATE=BUILD            => only with CREATE=NO
          AGGCHILD=A                     => needs an AGGREGATE statement
          OTHER=A                        => OTHER needs CLASS=
          NONSNA=A,COLUMN=1              => COLUMN needs ROW
          NONSNA=A,CONSOLE=a,USER_DATA=b => give only one
          NONSNA=A,DISPLAY_STATUS=135    => 135 is not a status
          PU=A,TYPE=3                    => TYPE: '3' is not one of 1, 2, 2.1
          WILDCARD=(??,*)                => expected two characters
          """)
  void namesTheLineAndTheCause(String card, String cause) throws IOException {
    assertThat(read("*\n" + card).get(0)).startsWith("error 2 ").contains(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "A*, A, true",
    "A*, ABC, true",
    "*B, AB, true",
    "*B, AAB, false",
    "?C?0, XCY0, true",
    "AB?, AB, true",
    "AB?, ABCD, false",
    "all, x, true",
    "Ab, AB, false"
  })
  void aWildcardIsOneCharacterExceptAtTheEnd(String pattern, String name, boolean matches) {
    assertThat(new NamePattern(pattern, '?', '*').matches(name)).isEqualTo(matches);
  }

  @Test
  void everyStatementParses() throws IOException {
    String deck =
        Arrays.stream(Verb.values())
            .map(verb -> verb + (verb == Verb.WILDCARD ? " = ?,*" : "=X"))
            .collect(Collectors.joining("\n"));

    assertThat(read(deck)).hasSize(Verb.values().length).noneMatch(s -> s.startsWith("error"));
  }

  private static List<String> read(String text) throws IOException {
    return read(text.getBytes(UTF_8), Columns.AUTO);
  }

  private static List<String> read(byte[] file, Columns columns) throws IOException {
    CardReader cards = new CardReader("deck", new ByteArrayInputStream(file), columns);
    StatementParser parser =
        new StatementParser(new Symbols(() -> Map.of("CURSYS", "SYS1", "NETID", "NETA")));
    List<String> results = new ArrayList<>();
    for (Card card = cards.next(); card != null; card = cards.next()) {
      try {
        Statement statement = parser.parse(card);
        results.add(
            statement.line() + " " + statement.title() + " " + new TreeMap<>(statement.values()));
      } catch (CardException e) {
        results.add("error " + e.line() + " " + e.getMessage());
      }
    }
    return results;
  }
}
