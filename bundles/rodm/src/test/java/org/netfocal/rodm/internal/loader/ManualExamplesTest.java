package org.netfocal.rodm.internal.loader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.loader.LoadRequest;
import org.netfocal.api.rodm.loader.LoadResult;
import org.netfocal.api.rodm.loader.LoadSource;
import org.netfocal.api.rodm.method.MethodContext;
import org.netfocal.api.rodm.method.ObjectIndependentMethod;
import org.netfocal.formats.loader.Address;
import org.netfocal.formats.loader.Literal;
import org.netfocal.formats.loader.LoadRun;
import org.netfocal.formats.loader.LoaderType;
import org.netfocal.formats.loader.NameRules;
import org.netfocal.formats.loader.Primitive;
import org.netfocal.formats.loader.StatementWriter;
import org.netfocal.formats.loader.Verb;
import org.netfocal.formats.loader.Verdict;
import org.netfocal.testkit.Prerequisites;
import org.netfocal.testkit.TestAuthority;

/** Loads the statements that IBM's manual prints, if the manual lies beside the samples. */
class ManualExamplesTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```\n(.*?)```");
  private static final Pattern WHOLE_STATEMENTS =
      Pattern.compile(
          "(?s)\\s*(--[^\n]*\n)?\\s*(OP .*;|(CREATE|SET|DELETE|\\w+\\s+MANAGED).*END;(.*;)?)\\s*");

  private final Appliance appliance = new Appliance();

  private record Accepting(String name) implements ObjectIndependentMethod {
    @Override
    public void run(MethodContext context) {}
  }

  @AfterEach
  void stop() {
    appliance.close();
  }

  @Test
  void theSampleNetworkOfChapter2Loads() throws IOException {
    List<String> examples = examples(1471, 2746);
    appliance.with(new Accepting("DUIFCLRT")).with(new Accepting("DUIFCUAP"));
    examples.forEach(this::provideFor);

    examples.forEach(appliance::with);

    assertThat(examples).hasSizeGreaterThanOrEqualTo(17);
    assertThat(appliance.value("NMG_Class", "B3088P2", "NMGCharacteristics"))
        .isEqualTo(Value.of(Bytes.ofHex("80")));
    assertThat(
            ((ListValue<?>) appliance.value("Network_View_Class", "DECNET", "ContainsObjects"))
                .items())
        .hasSize(6);
  }

  @Test
  void everyExampleOfChapter10Loads() throws IOException {
    List<String> examples = examples(9278, 11838);

    for (String example : examples) {
      provideFor(example);
      LoadResult result =
          appliance.loader.load(
              TestAuthority.ADMIN, LoadRequest.of(LoadSource.of("example", example)).merging());
      // The manual deletes an object that it has left linked, which RODM must refuse.
      assertThat(result.listing())
          .filteredOn(line -> line.matches("(EKG|NFC)\\d+E .*"))
          .as(example)
          .allMatch(line -> line.contains("HAS_NO_INSTANCE failed") && line.contains("8/111"));
    }

    assertThat(examples).hasSizeGreaterThanOrEqualTo(13);
    assertThat(appliance.value("SystemSoftware", "SDSF", "ProductName"))
        .isEqualTo(Value.of("SDSF V2"));
    assertThat(appliance.value("SystemSoftware", "SDSF", "LatestPTFNumber"))
        .isEqualTo(Value.of("UY12345"));
  }

  /** The code blocks that hold whole statements, joined where a page break has cut them. */
  private static List<String> examples(int firstLine, int lastLine) throws IOException {
    List<String> lines =
        Files.readAllLines(Prerequisites.sample("../manuals/005_8cc3577382faddfe.txt"));
    String text =
        String.join("\n", lines.subList(firstLine - 1, lastLine)).replaceAll("```\\s+```\n", "");
    return BLOCK
        .matcher(text)
        .results()
        .map(block -> block.group(1))
        .filter(WHOLE_STATEMENTS.asMatchPredicate())
        .toList();
  }

  /** Makes the classes, fields and objects that an example takes for granted. */
  private void provideFor(String example) {
    Set<Address> made = new HashSet<>();
    List<Primitive> needed = new ArrayList<>();
    Function<Primitive, Verdict> note =
        primitive -> {
          Address subject = primitive.subject();
          switch (primitive.verb()) {
            case HAS_PARENT -> {
              needed.add(Primitive.parent(primitive.other().className(), "UniversalClass"));
              made.add(subject);
            }
            case HAS_INSTANCE -> {
              needed.add(Primitive.parent(subject.className(), "UniversalClass"));
              made.add(subject);
            }
            case HAS_VALUE -> need(subject, primitive.operand().type(), made, needed);
            case IS_LINKED_TO, IS_NOT_LINKED_TO -> {
              need(subject, LoaderType.OBJECTLINKLIST, made, needed);
              need(primitive.other(), LoaderType.OBJECTLINKLIST, made, needed);
            }
            default -> {}
          }
          return Verdict.DONE;
        };
    LoadRun.run(
        LoadRequest.of(LoadSource.of("example", example)),
        NameRules.STRICT,
        (fromUnload, batch) -> batch.accept(note));
    needed.removeIf(primitive -> made.contains(Address.of(primitive.subject().className())));
    StringBuilder prelude = new StringBuilder();
    needed.forEach(new StatementWriter(line -> prelude.append(line).append('\n'))::primitive);
    // Much of it exists from earlier examples, so its return code says nothing.
    appliance.load(prelude.toString());
  }

  private static void need(
      Address field, LoaderType type, Set<Address> made, List<Primitive> needed) {
    needed.add(Primitive.parent(field.className(), "UniversalClass"));
    needed.add(
        new Primitive(
            Verb.HAS_FIELD,
            Address.of(field.className(), "", field.field()),
            new Literal.Bare(type)));
    if (!field.object().isEmpty() && !made.contains(field.withField(""))) {
      needed.add(new Primitive(Verb.HAS_INSTANCE, field.withField("")));
    }
  }
}
