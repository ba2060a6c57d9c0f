package org.netfocal.formats.syslog;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netfocal.api.message.Message;

class SyslogParserTest {
  private static final Instant RECEIVED = Instant.parse("2026-06-15T12:00:00Z");
  private static final String SENDER = "198.51.100.1";
  private static final SyslogParser PARSER = new SyslogParser(ZoneOffset.UTC);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <34>Jun  1 10:00:00 web1 sshd[7]: key refused          | web1 | sshd | key refused
          <34>Jun 01 10:00:00 web1 postfix/smtp[7]: sent: ok     | web1 | postfix/smtp | sent: ok
          <34> Jun 1 10:00:00 web1 cron: ran                     | web1 | cron | ran
          <34>Jun  1 10:00:00 dnsmasq[7]: lease ended            |      | dnsmasq | lease ended
          <34>Jun  1 10:00:00 dnsmasq[7] lease ended             |      | dnsmasq | lease ended
          <34>Jun  1 10:00:00 kernel: [ 1.5] eth0: up            |      | kernel | [ 1.5] eth0: up
          <34>Jun  1 10:00:00.123 ntpd: in step                  |      | ntpd | in step
          <34>Jun  1 10:00:00 SYSA IST093I PU1 ACTIVE            | SYSA |      | IST093I PU1 ACTIVE
          <34>Jun  1 10:00:00 2001:db8::5 bgpd: peer down        | 2001:db8::5 | bgpd | peer down
          <34>Jun  1 10:00:00 ids1 CEF:0 blocked                 | ids1 |      | CEF:0 blocked
          <34>Jun  1 10:00:00 fw1 src=a:b dropped                | fw1  |      | src=a:b dropped
          <34>Jun  1 2026 10:00:00 ap1 RF/4/LOST:Radio lost      | ap1  | RF/4/LOST | Radio lost
          <34>Jun  1 10:00:00 2026 sw1 %%10IF/3/DOWN: port down  | sw1  | %%10IF/3/DOWN | port down
          <34>Mon Jun  1 10:00:00 CEST 2026 nas1 raid: rebuilt   | nas1 | raid | rebuilt
          <34>2026-06-01T10:00:00.5+02:00 web1 app[1]: up        | web1 | app  | up
          <34>2026-06-01 10:00:00 app[1]: up                     |      | app  | up
          <34>Jun  1 10:00:00 Message forwarded from aix1: su: no| aix1 | su   | no
          <34>2026:06:01-10:00:00 utm1 ulogd[4]: id=7            | utm1 | ulogd | id=7
          <34>Jun  1 10:00:00 last message repeated 3 times      |      |      | last message repeated 3 times
          <34>Jun  1 10:00:00 syslogd 1.4.1: restart.            |      |      | syslogd 1.4.1: restart.
          <34>Jun  1 10:00:00 -- MARK --                         |      |      | -- MARK --
          <34>52: -Traceback= 6A1B 6C2D                          |      |      | -Traceback= 6A1B 6C2D
          <34>Jun  1 10:00:00 h app: ticket #A-1-B is open       | h    | app  | ticket #A-1-B is open
          <34>dropbear[9]: login                                 |      | dropbear | login
          <34>gw1 dropbear[9]: login                             | gw1  | dropbear | login
          <34>Link down: eth0                                    |      |      | Link down: eth0
          <34>1 fan has failed in the second tray                |      |      | 1 fan has failed in the second tray
          Jun  1 10:00:00 web1 sshd[7]: no priority              | web1 | sshd | no priority
          <34>1 - - - - - - only text                            |      |      | only text
          <34>1 2026-06-01T10:00:00Z h a 1 ID - -5 degrees       | h    | a    | -5 degrees
          <34>1 2026-06-01T10:00:00Z h a - - [x y="open end      | h    | a    | [x y="open end
          <34>1 2026-06-01T10:00:00Z h a - - [a] [b] text        | h    | a    | [b] text
          <34>1 1780308000.123456 mx1 flows allowed              | mx1  |      | flows allowed
          <34>9: r1: *Jun  1 10:00:00.1: OSPF: hello sent        | r1   | OSPF | hello sent
          <34>Jun  1 10:00:00 h app: saw %A-1-B: in a log        | h    | app  | saw %A-1-B: in a log
          """)
  void headersGiveHostAppAndText(String line, String host, String app, String text) {
    assertThat(parse(line))
        .extracting(Message::host, Message::app, Message::text)
        .containsExactly(host == null ? SENDER : host, app, text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                                              |
          '51: '                                                          |
          '51: 000049: .Jun  1 10:00:00: '                                |
          '51: *Jun  1 2026 10:00:00.250 Lisbon: '                        |
          '51: [syslog@9 s_id="sw1:514"]: Jun  1 10:00:00: '              |
          '51: 00:20:10: '                                                |
          '51: edge-1: 000049: 2y10w: '                                   | edge-1
          '51: 192.0.2.4: Jun  1 10:00:00.250 UTC: '                      | 192.0.2.4
          '51: Jun  1 10:00:00.250: SP: '                                 |
          ': 2026 Jun  1 10:00:00 CET: '                                  |
          'leaf-3: 2026 Jun  1 10:00:00.123 UTC: '                        | leaf-3
          '2026 Jun  1 10:00:00 leaf-3 '                                  | leaf-3
          'Jun 01 2026 10:00:00: '                                        |
          'Jun 01 2026 10:00:00 fw-2 : '                                  | fw-2
          '2026-06-01T10:00:00Z fw-2 : '                                  | fw-2
          '51: RP/0/RSP0/CPU0:Jun  1 10:00:00.250 UTC: ifmgr[20]: '       |
          '51: pe-1 LC/0/1/CPU0:Jun  1 10:00:00.250 : ifmgr[20]: '        | pe-1
          'wlc-1: *spamApTask3: Jun 01 10:00:00.250: '                    | wlc-1
          'Jun  1 10:00:01 192.0.2.4 51: Jun  1 10:00:00.250 GMT: '       | 192.0.2.4
          'Jun  1 10:00:00 spine-1 Ebra: 51: '                            | spine-1
          """)
  void aCiscoMnemonicIsTheAppWhateverPrecedesIt(String prefix, String host) {
    for (String mnemonic :
        List.of(
            "%LINK-3-UPDOWN:",
            "%PKT_INFRA-LINK-3-UPDOWN :",
            "%ASA-3-106023:",
            "#CAPWAP-3-ECHO_ERR:",
            "%LINK-3-UPDOWN")) {
      assertThat(parse("<187>" + prefix + mnemonic + " Port 7: 100% down"))
          .extracting(Message::host, Message::app, Message::severity, Message::text)
          .containsExactly(
              host == null ? SENDER : host,
              mnemonic.replaceAll("[%#: ]", ""),
              3,
              "Port 7: 100% down");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 2026-06-01T10:00:00.123456-07:30 h a - - - x | 2026-06-01T17:30:00.123Z
          1 2016-12-31T23:59:60Z h a - - - x             | 2016-12-31T23:59:59Z
          1 2026-02-30T10:00:00Z h a - - - x             |
          Jun 16 01:00:00 h a: x                         | 2026-06-16T01:00:00Z
          Dec 31 23:00:00 h a: x                         | 2025-12-31T23:00:00Z
          Mar  3 2019 04:05:06 h a: x                    | 2019-03-03T04:05:06Z
          7: Jun  1 10:00:00.25 PDT: %A-1-B: x           | 2026-06-01T17:00:00.250Z
          """)
  void timestampsGetTheirYearAndZone(String line, Instant time) {
    assertThat(parse("<13>" + line))
        .extracting(Message::time, Message::text)
        .containsExactly(time, "x");
  }

  @Test
  void aClockJustAheadAtNewYearIsInTheNewYear() {
    byte[] line = "<13>Jan  1 01:00:05 h a: x".getBytes(UTF_8);

    Message message =
        new SyslogParser(ZoneId.of("Europe/Berlin"))
            .parse(line, Instant.parse("2026-12-31T23:59:59Z"), SENDER);

    assertThat(message.time()).isEqualTo("2027-01-01T00:00:05Z");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "just words",
        "<999>too high",
        "<>empty",
        "<13 open",
        "error: no priority",
        "{\"a\": 1}",
        "2026-06-01 10:00:00 ERROR disk failed",
        "  indented"
      })
  void whatFitsNoFormatIsKeptWhole(String line) {
    assertThat(parse(line))
        .extracting(Message::text, Message::host, Message::severity, Message::app)
        .containsExactly(line, SENDER, null, null);
  }

  @Test
  void structuredDataIsUnescapedAndRepeatsAreJoined() {
    Message message =
        parse(
            "<165>1 - h a 42 ID7 [p@1 dir=\"C:\\\\a\\n\" q=\"\\\"x\\\" \\]\" e=\"\"]"
                + "[origin ip=\"192.0.2.1\" ip=\"192.0.2.2\"][bare]");

    assertThat(message.structuredData())
        .isEqualTo(
            Map.of(
                "p@1", Map.of("dir", "C:\\a\\n", "q", "\"x\" ]", "e", ""),
                "origin", Map.of("ip", "192.0.2.1,192.0.2.2"),
                "bare", Map.of()));
    assertThat(message.text()).isEmpty();
    assertThat(message.attributes())
        .isEqualTo(Map.of("sender", SENDER, "facility", "local4", "pid", "42", "msgid", "ID7"));
  }

  @Test
  void theTextIsTheSameInAnyEncodingAndWithAnyTrailer() {
    String text = "T\u00fcr offen,\nzweite Zeile";

    assertThat(parse("<13>1 - h a - - - \ufeff" + text + "\r\n").text()).isEqualTo(text);
    assertThat(parse("<13>a: \ufeff" + text + "\0").text()).isEqualTo(text);
    assertThat(PARSER.parse(("<13>a: " + text).getBytes(ISO_8859_1), RECEIVED, SENDER).text())
        .isEqualTo(text);
  }

  @Property(tries = 200, seed = "3")
  void anyJumbleOfHeaderPartsKeepsItsEndAsText(@ForAll long seed) {
    String[] parts =
        ("<13>|1 |- |:| |: |*|.|[|]|\"|=|\\|%A-1-B:|%|/|Jun  1 |2026 |10:00:00|2026-06-01T|+99:00|"
                + "-01|Z| UTC|h|7|1780308000|\u00e9|::|Message forwarded from ")
            .split("\\|", -1);
    Random random = new Random(seed);
    for (int round = 0; round < 500; round++) {
      StringBuilder line = new StringBuilder(random.nextBoolean() ? "<13>" : "");
      random.ints(random.nextInt(14), 0, parts.length).forEach(i -> line.append(parts[i]));

      assertThat(line.toString()).endsWith(parse(line.toString()).text());
    }
  }

  private static Message parse(String line) {
    return PARSER.parse(line.getBytes(UTF_8), RECEIVED, SENDER);
  }
}
