package org.netfocal.formats.loader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.netfocal.api.rodm.loader.LoadOptions;
import org.netfocal.api.rodm.loader.LoadProgress;
import org.netfocal.api.rodm.loader.LoadRequest;
import org.netfocal.api.rodm.loader.LoadResult;
import org.netfocal.api.rodm.loader.LoadSource;

class LoadRunTest {
  private static final String ONE_BAD = "OP A NOT_A_CLASS;\nOP B HAS_NOTHING;\nOP C NOT_A_CLASS;\n";

  private final List<Primitive> ran = new ArrayList<>();
  private int batches;
  private boolean inBatch;

  @Test
  void severityWarningGoesOnAndEndsWith4() {
    LoadResult result = run(LoadRequest.of(LoadSource.of("site", ONE_BAD)));

    assertThat(result.returnCode()).isEqualTo(4);
    assertThat(classes()).containsExactly("A", "C");
    assertThat(result.listing())
        .contains("    OP B HAS_NOTHING;")
        .anyMatch(line -> line.startsWith("EKG8253E site, line 2, column 6: expected a primitive"))
        .noneMatch(line -> line.contains("NOT_A_CLASS"))
        .endsWith("END OF JOB  OVERALL RETURN CODE: 04");
  }

  @Test
  void severityErrorStopsThereWith8AndOpensNoLaterFile() {
    LoadSource later = LoadSource.of("later", "OP D NOT_A_CLASS;");
    LoadOptions options = LoadOptions.DEFAULTS.with("sev", "err");

    assertThat(
            run(LoadRequest.of(options, List.of(LoadSource.of("f", ONE_BAD), later))).returnCode())
        .isEqualTo(8);
    assertThat(classes()).containsExactly("A");
  }

  @Test
  void theMethodTableComesFirstAndAStarLastsFromFileToFile() {
    run(
        LoadRequest.of(
                LoadSource.of("1", "OP A HAS_PARENT B;"),
                LoadSource.of("2", "OP * HAS_INSTANCE a;"))
            .withMethodTable(
                LoadSource.of("m", "MYMETH    does things\n\n%-72s00000030\n".formatted(""))));

    assertThat(ran)
        .extracting(primitive -> primitive.subject().toString())
        .containsExactly("EKG_Method.MYMETH", "A", "A.a");
  }

  @Test
  void allSyntaxListsTheGeneratedPrimitives() {
    LoadSource file =
        LoadSource.of("f", "CREATE OBJCLASS ::= A; OBJINST ::= MyName = (CHARVAR) 'a'; END;");

    assertThat(
            run(LoadRequest.of(LoadOptions.DEFAULTS.with("LISTLVL", "ALLSNTX"), List.of(file)))
                .listing())
        .containsSequence("  * OP 'A' HAS_INSTANCE 'a';", "EKG8258I HAS_INSTANCE succeeded");
  }

  @Test
  void aFileLoadsAlikeHoweverItWasSaved() {
    String numbered = Examples.numbered(Examples.SITE, "%08d", line -> true);
    List<byte[]> files = new ArrayList<>();
    for (String charset :
        List.of("UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1", "IBM037", "IBM1047")) {
      files.add(Examples.SITE.getBytes(Charset.forName(charset)));
      files.add(numbered.replace("\n", "\r\n").getBytes(Charset.forName(charset)));
    }
    files.add(numbered.replace("\n", "").getBytes(Charset.forName("IBM500")));
    files.add(("\uFEFF" + Examples.SITE + "\u001A").getBytes(UTF_8));

    for (byte[] file : files) {
      ran.clear();
      assertThat(
              run(LoadRequest.of(new LoadSource("f", () -> new ByteArrayInputStream(file))))
                  .returnCode())
          .isZero();
      assertThat(ran).isEqualTo(Parsed.of(Examples.SITE).primitives);
    }
  }

  @Test
  void aLongLoadRunsInBatchesThatNeverWaitForInput() {
    byte[] text = "OP A HAS_INSTANCE a;\n".repeat(20_000).getBytes(UTF_8);
    InputStream watched =
        new ByteArrayInputStream(text) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            assertThat(inBatch).isFalse();
            return super.read(into, offset, length);
          }
        };
    List<LoadProgress> progress = new ArrayList<>();

    run(LoadRequest.of(new LoadSource("f", () -> watched)).withProgress(progress::add));

    assertThat(batches).isBetween(2, 20);
    assertThat(progress).hasSize(batches).endsWith(new LoadProgress("f", 20_000, 20_000, 0));
  }

  @Test
  void theListingIsBoundedAndSuccessesDoNotCrowdOutErrors() {
    String text = "OP A NOT_A_CLASS;\n".repeat(20_000) + "OP ?;\n".repeat(20_000);
    LoadOptions options = LoadOptions.DEFAULTS.with("LISTLEVEL", "ALLSYNTAX");

    LoadResult result = run(LoadRequest.of(options, List.of(LoadSource.of("f", text))));

    assertThat(result.errors()).isEqualTo(20_000);
    assertThat(result.listing())
        .hasSizeLessThan(Listing.MOST_OTHER_LINES + Listing.MOST_ERROR_LINES + 10)
        .anyMatch(line -> line.startsWith("EKG8253E f, line 20001,"))
        .anyMatch(line -> line.startsWith("NFC757I"));
  }

  @Test
  void aFileThatBreaksOffGives8AndKeepsWhatWasRead() {
    InputStream broken =
        new FilterInputStream(InputStream.nullInputStream()) {
          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            throw new IOException("the disk failed");
          }
        };
    InputStream start =
        new ByteArrayInputStream("OP A NOT_A_CLASS;\n".repeat(5_000).getBytes(UTF_8));

    LoadResult result =
        run(LoadRequest.of(new LoadSource("f", () -> new SequenceInputStream(start, broken))));

    assertThat(result.returnCode()).isEqualTo(8);
    assertThat(result.listing()).contains("NFC754E f cannot be read: the disk failed");
    assertThat(ran).hasSize(5_000);
  }

  @Test
  void codePage500IsKnownByItsBracketsOrByTheOption() {
    LoadOptions told = LoadOptions.DEFAULTS.with("CODEPAGE", "EKGCP500");

    assertThat(loadedText("[a] b!", "IBM500", LoadOptions.DEFAULTS)).isEqualTo("[a] b!");
    assertThat(loadedText("a!|^", "IBM500", told)).isEqualTo("a!|^");
    assertThat(loadedText("a!|^", "UTF-8", told)).isEqualTo("a!|^");
    assertThat(loadedText("a!|^", "IBM037", LoadOptions.DEFAULTS)).isEqualTo("a!|^");
    assertThat(loadedText("[5¢!]", "IBM1047", LoadOptions.DEFAULTS)).isEqualTo("[5¢!]");
  }

  @Test
  void aCommentEndsWithItsRecordInAsciiThatHasNoLineEnds() {
    for (String record : List.of("%-80s", "%-72s00000010")) {
      String cards = record.formatted("-- a comment") + record.formatted("OP A NOT_A_CLASS;");
      for (String file : List.of(cards, cards + "\n", cards.repeat(1_000))) {
        ran.clear();

        assertThat(run(LoadRequest.of(LoadSource.of("f", file))).returnCode()).isZero();
        assertThat(ran).hasSize(file.length() / cards.length());
      }
    }
  }

  @Test
  void oneLongLineIsNotCutIntoRecords() {
    String text = "x".repeat(160 - "OP A..F HAS_VALUE (CHARVAR) '';".length());

    assertThat(loadedText(text, "UTF-8", LoadOptions.DEFAULTS)).isEqualTo(text);
  }

  private String loadedText(String text, String charset, LoadOptions options) {
    byte[] file =
        ("OP A..F HAS_VALUE (CHARVAR) '" + text + "';\n").getBytes(Charset.forName(charset));
    ran.clear();
    run(
        LoadRequest.of(
            options, List.of(new LoadSource("f", () -> new ByteArrayInputStream(file)))));
    return ((Literal.Text) ran.get(0).operand()).text();
  }

  private List<String> classes() {
    return ran.stream().map(primitive -> primitive.subject().className()).toList();
  }

  private LoadResult run(LoadRequest request) {
    return LoadRun.run(
        request,
        NameRules.STRICT,
        (fromUnload, batch) -> {
          batches++;
          inBatch = true;
          batch.accept(
              primitive -> {
                ran.add(primitive);
                return Verdict.DONE;
              });
          inBatch = false;
        });
  }
}
