package org.netfocal.shell.internal.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import org.jline.reader.History;
import org.junit.jupiter.api.Test;
import org.netfocal.api.LimitExceededException;

class LinesTest {
  @Property(seed = "3", tries = 300)
  void anyWordsSurviveEscaping(
      @ForAll @Size(max = 4)
          List<@Chars({'a', ' ', '\'', '"', '\\', '$', '|', '(', ';'}) String> words) {
    String line =
        words.stream()
            .map(word -> "''" + word.replaceAll("\\W", "\\\\$0"))
            .collect(Collectors.joining(" "));

    assertThat(Words.split(line))
        .isEqualTo(words.stream().map(word -> new Words.Word(word, false)).toList());
  }

  @Test
  void anOpenQuoteIsReportedByColumn() {
    assertThatThrownBy(() -> Words.split("a b='c"))
        .hasMessage("the quote at column 5 is not closed");
  }

  @Test
  void anEndlessLineIsRefused() {
    assertThatThrownBy(
            () -> InputLines.next(new ByteArrayInputStream(new byte[InputLines.LONGEST + 1])))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void theHistoryTakesNoLineThatMayHoldASecret() {
    History history = SecretLines.history();
    Stream.of(
            "user:add a viewer x",
            "add a viewer x",
            "user:password a x",
            "netfocal:command SNMPUSER PUT a x",
            "config:property-set k x",
            "feature:repo-add cxf",
            "alert:list")
        .forEach(history::add);

    assertThat(history)
        .extracting(History.Entry::line)
        .containsExactly("feature:repo-add cxf", "alert:list");
  }
}
