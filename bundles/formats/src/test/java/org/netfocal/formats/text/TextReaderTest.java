package org.netfocal.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netfocal.api.LimitExceededException;

class TextReaderTest {
  private static final List<String> LINES =
      List.of("IST093I L\u00dcFTER [2] ACTIVE", "", "  second line, 61 \u00b0C");

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "ISO-8859-1", "IBM037", "IBM1047"})
  void everyEncodingAndLineEndGivesTheSameLines(String charset) {
    for (String lineEnd : List.of("\n", "\r\n", "\r", "\r\r\n")) {
      for (String ending : List.of("", lineEnd, "\u001a", lineEnd + "\u001a")) {
        assertThat(read(String.join(lineEnd, LINES) + ending, charset)).isEqualTo(LINES);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkIsNotText(String charset) {
    assertThat(read("\ufeff\u65e5\u672c\n\ud83d\ude00\n", charset))
        .containsExactly("\u65e5\u672c", "\ud83d\ude00");
    assertThat(read("\ufeff", charset)).isEmpty();
  }

  @Test
  void ebcdicWithoutLineEndsIsCardsOfEighty() {
    String cards = LINES.stream().map("%-80s"::formatted).collect(Collectors.joining());
    byte[] marked = Arrays.copyOf(cards.getBytes(Charset.forName("IBM037")), 241);
    marked[240] = 0x1A;

    assertThat(read(cards, "IBM037")).isEqualTo(LINES);
    assertThat(TextReader.lines("deck", marked, 80)).isEqualTo(LINES);
  }

  @ParameterizedTest
  @ValueSource(ints = {80, 121, 132, 133})
  void theWidthOfAPrintFileIsToldFromItsColumns(int width) {
    List<String> lines =
        IntStream.range(0, 80)
            .mapToObj(i -> " N SYSA IST093I " + "NODE ".repeat(i % 7) + i)
            .toList();
    String records =
        lines.stream()
            .map(line -> line + " ".repeat(width - line.length()))
            .collect(Collectors.joining());

    assertThat(read(records, "IBM037")).isEqualTo(lines);
  }

  @Test
  void ebcdicThatIconvConvertedKeepsItsLines() {
    assertThat(read(String.join("\u0085", LINES), "UTF-8")).isEqualTo(LINES);
  }

  @Test
  void windowsPunctuationSurvives() {
    assertThat(read("costs 5 \u20ac, \u201eFu\u00df\u201c", "windows-1252"))
        .containsExactly("costs 5 \u20ac, \u201eFu\u00df\u201c");
  }

  @Test
  void utf8WithNoAsciiIsNotTakenForEbcdic() {
    assertThat(read("\u3042\u3044\u3046", "UTF-8")).containsExactly("\u3042\u3044\u3046");
  }

  @Test
  void anEndlessLineIsRefusedAtTheLimit() throws IOException {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'x';
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            Arrays.fill(into, offset, offset + length, (byte) 'x');
            return length;
          }
        };

    assertThatThrownBy(new TextReader("BIG", endless, 100_000)::readLine)
        .isInstanceOf(LimitExceededException.class)
        .hasMessageStartingWith("BIG, line 1, column 100001: ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "IBM037"})
  void asCharactersALineMayBeOfAnyLength(String charset) throws IOException {
    String line =
        "CAF\u00c9 \u000eAB\u000f OF THE OLD TOWN AND ITS QUIET HARBOUR ROAD; ".repeat(20_000);
    byte[] file = ("first\r\n" + line + "\r\nlast").getBytes(Charset.forName(charset));
    StringWriter text = new StringWriter();

    TextReader.characters("wide", new ByteArrayInputStream(file)).transferTo(text);

    assertThat(text.toString()).isEqualTo("first\n" + line + "\nlast\n");
  }

  @Test
  void utf16ThatIsCutShortNamesThePlace() {
    byte[] whole = "one\ntwo".getBytes(Charset.forName("UTF-16LE"));

    assertThatThrownBy(() -> TextReader.lines("CUT", Arrays.copyOf(whole, 13), 80))
        .hasMessageStartingWith("CUT, line 2, column 3: this is not valid UTF-16LE");
  }

  @Property(tries = 50, seed = "1")
  void randomBytesAreRefusedAsBinary(@ForAll long seed) {
    byte[] noise = new byte[4096];
    new Random(seed).nextBytes(noise);

    assertThatThrownBy(() -> TextReader.lines("noise", noise, 4096))
        .hasMessage("noise is binary data, not text");
  }

  @Property(tries = 24, seed = "2")
  void linesSurviveAnyBufferBoundary(@ForAll long seed, @ForAll @IntRange(max = 2) int charset)
      throws IOException {
    Random random = new Random(seed);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      lines.add("line \u00e9 ".repeat(random.nextInt(i % 100 == 99 ? 20_000 : 60)) + i);
    }
    Charset chosen = Charset.forName(List.of("UTF-8", "UTF-16BE", "IBM037").get(charset));
    InputStream trickle =
        new FilterInputStream(
            new ByteArrayInputStream(String.join("\r\n", lines).getBytes(chosen))) {
          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            return super.read(into, offset, Math.min(length, 1 + random.nextInt(300)));
          }
        };

    TextReader reader = new TextReader("file", trickle, 200_000);

    for (String line : lines) {
      assertThat(reader.readLine()).isEqualTo(line);
    }
    assertThat(reader.lineNumber()).isEqualTo(300);
    assertThat(reader.readLine()).isNull();
  }

  private static List<String> read(String text, String charset) {
    return TextReader.lines("file", text.getBytes(Charset.forName(charset)), 80);
  }
}
