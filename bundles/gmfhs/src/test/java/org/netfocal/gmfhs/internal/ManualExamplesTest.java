package org.netfocal.gmfhs.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.netfocal.api.rodm.Entity;
import org.netfocal.testkit.Prerequisites;

/** Loads the statements that IBM's manual prints, if the manual lies beside the samples. */
class ManualExamplesTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```\n(.*?)```");
  private static final Pattern WHOLE =
      Pattern.compile("(?s)\\s*(--[^\n]*\n)?\\s*(OP .*;|CREATE.*END;(.*;)?)\\s*");
  private static final Pattern OBJECT = Pattern.compile("'(\\w+_Class)(?:'\\.\\s*'|\\.)([\\w.]+)'");
  private static final Pattern CREATED =
      Pattern.compile("OBJCLASS\\s*::=\\s*(\\w+);\\s*OBJINST[^']*'([^']+)'");

  @Test
  void chapter2AndTheMethodExamplesLoadAgainstTheShippedModel() throws IOException {
    List<String> manual =
        Files.readAllLines(Prerequisites.sample("../manuals/005_8cc3577382faddfe.txt"));
    List<String> examples =
        Stream.concat(
                examples(manual.subList(1470, 2746)), examples(manual.subList(19_390, 19_690)))
            .toList();
    try (Rig rig = new Rig()) {
      Set<String> created =
          CREATED
              .matcher(String.join("", examples))
              .results()
              .map(name -> name.group(1) + name.group(2))
              .collect(Collectors.toSet());
      // The manual takes the rest of its sample network for granted, but no resource type is made.
      OBJECT
          .matcher(String.join("", examples))
          .results()
          .filter(
              name ->
                  !created.contains(name.group(1) + name.group(2))
                      && !name.group(1).equals(Rig.TYPES))
          .forEach(
              name ->
                  rig.asUser(tx -> Rig.create(tx, Entity.ofObject(name.group(1), name.group(2)))));

      // One link is printed twice, the first time before its objects.
      List<String> errors =
          examples.stream()
              .flatMap(example -> rig.tryLoad(example).listing().stream())
              .filter(line -> line.matches("(EKG|NFC)\\d+E .*"))
              .toList();

      assertThat(errors).singleElement().asString().contains("DEC does not exist");

      assertThat(examples).hasSizeGreaterThanOrEqualTo(23);
      assertThat(rig.get(Rig.aggregate("DEC"), "TotalRealResourceCount")).isEqualTo(5);
      assertThat(rig.get(Rig.real("TRMD401"), "DisplayStatus")).isEqualTo(129);
    }
  }

  private static Stream<String> examples(List<String> lines) {
    return BLOCK
        .matcher(String.join("\n", lines).replaceAll("```\\s+```\n", ""))
        .results()
        .map(block -> block.group(1))
        .filter(WHOLE.asMatchPredicate());
  }
}
