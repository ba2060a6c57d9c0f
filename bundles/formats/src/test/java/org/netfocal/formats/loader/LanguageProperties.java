package org.netfocal.formats.loader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.netfocal.api.rodm.loader.LoadRequest;
import org.netfocal.api.rodm.loader.LoadResult;
import org.netfocal.api.rodm.loader.LoadSource;

class LanguageProperties {
  private static final List<Primitive> SITE = Parsed.of(Examples.SITE).primitives;
  private static final Pattern TOKEN =
      Pattern.compile("--.*|\\.\\.|(?:[XU]?'[^']*')+|[\\w.-]*\\d|::=|[\\w-]+|\\S");

  @Property(seed = "11", tries = 300)
  void anyLayoutReadsAlikeEvenWithDataInTheLastColumns(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    for (String token : TOKEN.matcher(Examples.SITE).results().map(each -> each.group()).toList()) {
      int column = text.length() - text.lastIndexOf("\n") - 1;
      boolean toMargin = random.nextInt(3) == 0 && column + token.length() < 80;
      text.append(" ".repeat(toMargin ? 80 - column - token.length() : 1)).append(token);
      text.append(toMargin || column > 60 ? "\n" : "");
    }

    assertThat(Parsed.of(text.toString()).primitives).isEqualTo(SITE);
  }

  @Property(seed = "12", tries = 300)
  void numbersOnAnyLinesChangeNothing(@ForAll long seed) {
    Random random = new Random(seed);
    String text =
        TOKEN
            .matcher(Examples.SITE)
            .results()
            .map(token -> token.group() + "\n")
            .collect(Collectors.joining());

    Parsed parsed = Parsed.of(Examples.numbered(text, "%08d", line -> random.nextBoolean()));

    assertThat(parsed.errors).isEmpty();
    assertThat(parsed.primitives).isEqualTo(SITE);
  }

  @Property(seed = "13", tries = 500)
  void anyTextAndNumberReadBackFromNarrowLines(@ForAll("awkward") String text, @ForAll long bits) {
    double number =
        Double.isFinite(Double.longBitsToDouble(bits)) ? Double.longBitsToDouble(bits) : -0.0;
    Primitive written =
        new Primitive(
            Verb.HAS_VALUE,
            Address.of("C".repeat(64), "o" + "'".repeat(253), "F"),
            new Literal.Items(
                LoaderType.SELFDEFINING,
                List.of(new Literal.Text(LoaderType.CHARVAR, text), new Literal.Floating(number))));
    List<String> lines = new ArrayList<>();
    new StatementWriter(lines::add).primitive(written);

    assertThat(lines).allMatch(line -> line.getBytes(UTF_8).length <= 72);
    assertThat(Parsed.of(String.join("\n", lines)).primitives).containsExactly(written);
  }

  @Provide
  Arbitrary<String> awkward() {
    return Arbitraries.oneOf(
            Arbitraries.of("'", "--", " ", "\n", "\r", "\016", "\u0085", "😀", "é", "\uFEFF", ";"),
            Arbitraries.strings().all().ofMaxLength(30))
        .list()
        .ofMaxSize(30)
        .map(pieces -> String.join("", pieces));
  }

  @Property(seed = "14", tries = 1500)
  void aMutatedFileGivesErrorsWithTheirPlaceAndNeverACrash(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(Examples.SITE);
    for (int edits = 1 + random.nextInt(6); edits > 0; edits--) {
      int at = random.nextInt(text.length() - 40);
      int from = random.nextInt(text.length() - 40);
      switch (random.nextInt(3)) {
        case 0 -> text.delete(at, at + 1 + random.nextInt(30));
        case 1 -> text.insert(at, (char) random.nextInt(256));
        default -> text.insert(at, text.substring(from, from + random.nextInt(40)));
      }
    }
    byte[] bytes = text.substring(0, text.length() - random.nextInt(100)).getBytes(UTF_8);

    LoadResult result =
        LoadRun.run(
            LoadRequest.of(new LoadSource("f", () -> new ByteArrayInputStream(bytes))),
            NameRules.STRICT,
            LoadTarget.NONE);

    assertThat(result.returnCode()).isEqualTo(result.errors() == 0 ? 0 : 4);
    assertThat(result.listing())
        .filteredOn(line -> line.matches("EKG8253E f, line \\d+, column \\d+: .+"))
        .hasSize((int) result.errors());
  }
}
