package org.netfocal.formats.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.netfocal.api.message.Message;

class LogReaderTest {
  private static final String HEAD = "0000000 SYSA     26032 08:15:30.25 STC00012 00000090  ";

  @Test
  void eachLineOfAPlainLogIsOneWholeTextAndBlankLinesAreNone() throws IOException {
    assertThat(texts("<13>Jun  1 10:00:00 h a: x\n\n   \n\0\0  S indented \nE 123 last"))
        .containsExactly("<13>Jun  1 10:00:00 h a: x", "  S indented", "E 123 last");
  }

  @Test
  void whatCopyingAndSavingAddToARecordIsLeftOut() throws IOException {
    String record = "4000 09.15.30 STC   12  IST093I PU1 ACTIVE";

    for (String saved :
        List.of(
            record.replace(' ', (char) 0xA0),
            "\033[1;32m" + record + "\033[0m",
            "\f" + record + "  \0")) {
      assertThat(texts(saved)).containsExactly("IST093I PU1 ACTIVE");
    }
  }

  @Test
  void hardcopyRecordsLoseTheirFraming() throws IOException {
    List<Message> messages =
        read(
            """
            0000                    091502 NIP  IEA101A SPECIFY
            4000 09.15.30 STC   12  IST093I  LINE1    ACTIVE
            0200 09.15.31 JOB  345 *$HASP190 PAY SETUP
            8000 09.15.32 JOB  345 @07 PAY001A REPLY GO
            FFFF 09.15.33 TSU    1  +PAY002I DONE
            0000 09.15.34           JOB 12 IS NOT A JOB FIELD
            FFFF 09.15.35           *** BANNER ***
            a stray line
            """);

    assertThat(messages)
        .extracting(Message::text)
        .containsExactly(
            "IEA101A SPECIFY",
            "IST093I  LINE1    ACTIVE",
            "$HASP190 PAY SETUP",
            "PAY001A REPLY GO",
            "PAY002I DONE",
            "JOB 12 IS NOT A JOB FIELD",
            "*** BANNER ***",
            "a stray line");
    assertThat(messages.get(3).attributes())
        .isEqualTo(
            Map.of(
                "routeCodes",
                "8000",
                "timeOfDay",
                "09:15:32",
                "job",
                "JOB00345",
                "flag",
                "@",
                "replyId",
                "07"));
  }

  @Test
  void interleavedGroupsAreJoinedByTheirIdInTheOrderTheyBegan() throws IOException {
    String log =
        String.join(
            "\n",
            "MR" + HEAD + "IST350I DISPLAY TYPE = MAJOR NODES 411",
            "M " + HEAD + "IEE114I ACTIVITY OF A VERY",
            continuation("LONG KIND 412"),
            following("DR", 411, "IST089I NCP1 TYPE = PU T4/5, ACTIV"),
            "N " + HEAD + "IST093I PU1 ACTIVE 100",
            following("L ", 412, "  JOBS   USERS"),
            following("ER", 411, "IST314I"),
            continuation("END"),
            following("E ", 412, "    12       3"));

    for (String printControl : List.of("", " ", "1")) {
      assertThat(texts(log.replaceAll("(?m)^", printControl)))
          .containsExactly(
              "IST350I DISPLAY TYPE = MAJOR NODES\nIST089I NCP1 TYPE = PU T4/5, ACTIV\nIST314I END",
              "IEE114I ACTIVITY OF A VERY LONG KIND\n  JOBS   USERS\n    12       3",
              "IST093I PU1 ACTIVE 100");
    }
  }

  @Test
  void aSyslogRecordGivesItsSystemAndTimeWithEitherYear() throws IOException {
    List<Message> messages =
        read(
            """
            W 4000000 SYSA     26032 08:15:30.25 JOB00007 00000090 *0042 IEF238D REPLY
            NC0000000 SYSB     2026032 08:15:30.25          00000290  D NET,MAJNODES
            """);

    assertThat(messages).extracting(Message::messageId).containsExactly("IEF238D", "D");
    assertThat(messages).extracting(Message::host).containsExactly("SYSA", "SYSB");
    assertThat(messages)
        .extracting(Message::time)
        .containsOnly(Instant.parse("2026-02-01T08:15:30.250Z"));
    assertThat(messages.get(0).attributes()).containsEntry("replyId", "0042");
  }

  @Test
  void groupsCutOffAtEitherEndOfTheLogAreKept() throws IOException {
    String log =
        String.join(
            "\n",
            following("D ", 7, "MIDDLE"),
            following("E ", 7, "END"),
            "M " + HEAD + "NEVER ENDS 008",
            ("N " + HEAD + "IST093I X ACTIVE\n").repeat(10_500));

    assertThat(texts(log)).hasSize(10_502).startsWith("MIDDLE\nEND", "NEVER ENDS");
  }

  @Test
  void aRealHardcopyGivesItsRecordsInEveryEncoding() throws IOException {
    Path sample = Path.of(System.getProperty("netfocal.samples", ""), "syslog/tk4-hardcopy.log");
    assumeTrue(Files.exists(sample), "no sample at " + sample);
    String log = Files.readString(sample);

    for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "IBM037", "IBM1047")) {
      List<Message> messages = read(log.getBytes(Charset.forName(charset)));

      assertThat(messages)
          .hasSize(490)
          .allMatch(each -> each.attributes().containsKey("timeOfDay"));
      assertThat(
              messages.stream()
                  .collect(
                      Collectors.groupingBy(each -> "" + each.messageId(), Collectors.counting())))
          .containsAllEntriesOf(
              Map.of(
                  "IST093I",
                  30L,
                  "IST197I",
                  14L,
                  "IST097I",
                  12L,
                  "IST025I",
                  6L,
                  "IST270I",
                  4L,
                  "IST020I",
                  1L,
                  "IST110I",
                  1L,
                  "$HASP373",
                  17L,
                  "$HASP395",
                  4L,
                  "IEF196I",
                  127L));
    }
  }

  private static String following(String type, int id, String text) {
    return "%-42s%03d 00000090  %s".formatted(type, id, text);
  }

  private static String continuation(String text) {
    return "%-56s%s".formatted("S", text);
  }

  private static List<String> texts(String log) throws IOException {
    return read(log).stream().map(Message::text).toList();
  }

  private static List<Message> read(String log) throws IOException {
    return read(log.getBytes(UTF_8));
  }

  private static List<Message> read(byte[] log) throws IOException {
    List<Message> messages = new ArrayList<>();
    LogReader.read("log", new ByteArrayInputStream(log), ZoneOffset.UTC, messages::add);
    return messages;
  }
}
