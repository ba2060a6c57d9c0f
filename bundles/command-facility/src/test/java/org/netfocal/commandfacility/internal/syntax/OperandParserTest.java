package org.netfocal.commandfacility.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.command.Operands;

class OperandParserTest {
  @Test
  void blanksAndCommasSeparateAndValuesKeepTheirCase() {
    assertThat(OperandParser.parse("add,Ada  role=Viewer, Text=a=b EMPTY="))
        .isEqualTo(
            new Operands(
                List.of("add", "Ada"), Map.of("ROLE", "Viewer", "TEXT", "a=b", "EMPTY", "")));
  }

  @Test
  void quotesAndParenthesesKeepAValueTogether() {
    assertThat(OperandParser.parse("'A=b c' \"it's\" it's T='don''t, ever' L=(a, (b), ')')"))
        .isEqualTo(
            new Operands(
                List.of("A=b c", "it's", "it's"),
                Map.of("T", "don't, ever", "L", "(a, (b), ')')")));
  }

  @Test
  void errorsGiveTheColumnAndNotTheText() {
    assertThatThrownBy(() -> OperandParser.parse("A P='hidden"))
        .hasMessage("the quote at column 5 of the operands is not closed");
    assertThatThrownBy(() -> OperandParser.parse("P=hid(den"))
        .hasMessage("the parenthesis at column 6 of the operands is not closed");
    assertThatThrownBy(() -> OperandParser.parse("P=1 p=2"))
        .hasMessage("the keyword at column 5 of the operands is given twice");
    assertThatThrownBy(() -> OperandParser.parse("'hid'den"))
        .hasMessage(
            "the quoted value at column 1 of the operands must be followed by a blank or a comma");
  }

  @Property(seed = "7", tries = 300)
  void anyTextSurvivesQuoting(
      @ForAll @Size(max = 5)
          List<@Chars({'a', 'Z', ' ', ',', '\'', '"', '(', ')', '='}) String> values) {
    String text =
        values.stream()
            .map(value -> "'" + value.replace("'", "''") + "'")
            .collect(Collectors.joining(","));

    assertThat(OperandParser.parse(text)).isEqualTo(new Operands(values, Map.of()));
  }

  @Property(seed = "8", tries = 1000)
  void anyTextIsParsedOrRefusedWithAColumn(
      @ForAll @Chars({'a', 'Z', ' ', ',', '\'', '"', '(', ')', '='}) String text) {
    try {
      assertThat(String.join("", OperandParser.parse(text).positional()))
          .hasSizeLessThanOrEqualTo(text.length());
    } catch (InvalidInputException e) {
      assertThat(e).hasMessageContaining("at column");
    }
  }
}
