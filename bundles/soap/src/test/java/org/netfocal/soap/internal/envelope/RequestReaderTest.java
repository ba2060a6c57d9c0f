package org.netfocal.soap.internal.envelope;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.soap.internal.envelope.Envelopes.SOAP_11;
import static org.netfocal.soap.internal.envelope.Envelopes.SOAP_12;
import static org.netfocal.soap.internal.envelope.Envelopes.envelope;
import static org.netfocal.soap.internal.envelope.Envelopes.login;
import static org.netfocal.soap.internal.envelope.Envelopes.request;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netfocal.soap.internal.envelope.GatewayFault.Reason;

class RequestReaderTest {
  private static final CommandRequest HELP = new CommandRequest("ada", "open sesame", "help");
  private static final String CREDENTIALS = "<Name>ada</Name><Password>open sesame</Password>";
  private static final String COMMAND = "<NVCMD><cmd>help</cmd></NVCMD>";

  @Test
  void trimsOnlyTheEndsOfValuesAndReadsCdata() {
    String xml =
        envelope(
            login("\n  ada\n ", "\n  <![CDATA[a <b> & c]]>\n"),
            "\n <NVCMD>\n <cmd>\n <![CDATA[say  a&b]]><!-- no --> &lt;\n </cmd>\n</NVCMD>\n");

    assertThat(read(xml)).isEqualTo(new CommandRequest("ada", "a <b> & c", "say  a&b <"));
  }

  @Test
  void takesEveryFormOfTheRequest() {
    assertThat(
            List.of(
                request("help").replace(SOAP_12, SOAP_11),
                request("help").replace("BasicAuth", "basicauth").replace("Name", "name"),
                request("help").replace("NVCMD", "nvcmd").replace("Password", "PASSWORD"),
                envelope(CREDENTIALS, COMMAND),
                envelope("", CREDENTIALS + COMMAND),
                envelope("", CREDENTIALS + COMMAND).replace("<e:Header></e:Header>", ""),
                envelope("", "<DoCmd xmlns='urn:x'>" + COMMAND + CREDENTIALS + "</DoCmd>"),
                envelope("<trace><Name>bob</Name></trace>" + CREDENTIALS, COMMAND),
                "\r\n<?xml version='1.0'?>\r\n<!-- saved -->" + request("help") + "\r\n\u001a"))
        .allSatisfy(xml -> assertThat(read(xml)).isEqualTo(HELP));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,,",
    "UTF-8,EBCDIC-CP-US,",
    "UTF-8,UTF-16,",
    "UTF-8,no such,nor this",
    "UTF-8,,IBM037",
    "ISO-8859-1,,",
    "ISO-8859-1,ISO-8859-1,utf-8",
    "ISO-8859-1,EBCDIC-CP-US,",
    "IBM850,,IBM850",
    "IBM037,EBCDIC-CP-US,",
    "IBM037,ISO-8859-1,utf-8",
    "IBM037,,",
    "IBM1047,IBM1047,",
    "UTF-16,UTF-16,",
    "x-UTF-16LE-BOM,,",
    "UTF-16LE,UTF-8,",
    "UTF-16BE,,utf-8"
  })
  void ignoresALabelThatTheBytesContradict(String encoding, String label, String httpCharset) {
    String declaration = label == null ? "" : "<?xml version='1.0' encoding='" + label + "'?>\n";
    byte[] body =
        (declaration + request("<![CDATA[say [café]!]]>")).getBytes(Charset.forName(encoding));

    assertThat(RequestReader.read(body, httpCharset).command()).isEqualTo("say [café]!");
  }

  @Test
  void skipsAByteOrderMark() {
    assertThat(read("\uFEFF<?xml version='1.0'?>" + request("help"))).isEqualTo(HELP);
  }

  @Test
  void foldsTheCommandUnlessItBeginsWithNetvasis() {
    assertThat(read(request("say straße")).commandLine()).isEqualTo("SAY STRAßE");
    assertThat(read(request("NetVasis say x")).commandLine()).isEqualTo("NetVasis say x");
    assertThat(read(request("netvasisx y")).commandLine()).isEqualTo("NETVASISX Y");
  }

  @Test
  void refusesADtdWithoutReadingWhatItNames(@TempDir Path folder) throws IOException {
    URI secret = Files.writeString(folder.resolve("secret"), "help").toUri();

    assertFault("<!DOCTYPE e [<!ENTITY x SYSTEM '" + secret + "'>]>" + request("&x;"), "no DTD");
    assertFault("<!DOCTYPE e SYSTEM '" + secret + "'>" + request("help"), "no DTD");
  }

  @Test
  void limitsDepthInTheHeaderAndTheBody() {
    int room = RequestReader.MAX_DEPTH - 2;
    assertThat(read(envelope(CREDENTIALS, nested(room) + COMMAND))).isEqualTo(HELP);

    assertFault(envelope(CREDENTIALS, nested(room + 1) + COMMAND), "Depth limit (32)");
    assertFault(envelope(CREDENTIALS + nested(20_000), COMMAND), "Depth limit (32)");
  }

  @Test
  void saysWhatIsWrongAndWhere() {
    assertFault("", "empty");
    assertFault("{}", "does not begin with '<'");
    assertFault("<html/>", "not a SOAP 1.1 or 1.2 envelope");
    assertFault("<e:Envelope xmlns:e='" + SOAP_11 + "'/>", "no Body");
    assertFault("\n\n" + request("a & b"), "at line 3, column");
    assertFault(request(" "), "no cmd");
    assertFault(request("say <b>x</b>"), "CDATA");
    assertFault(envelope(CREDENTIALS, COMMAND + COMMAND), "more than one cmd");
    assertFault(envelope(CREDENTIALS, "<Name>bob</Name>" + COMMAND), "more than one Name");
    assertFault(envelope("", COMMAND), "no Name");
  }

  @Test
  void refusesAMandatoryHeaderThatItDoesNotKnow() {
    String header = "<t:Tx xmlns:t='urn:t' e:mustUnderstand='1'/>";

    assertThatThrownBy(() -> read(envelope(header + CREDENTIALS, COMMAND)))
        .hasMessageContaining("{urn:t}Tx")
        .isInstanceOfSatisfying(
            GatewayFault.class,
            f -> assertThat(f.reason()).isEqualTo(Reason.HEADER_NOT_UNDERSTOOD));
  }

  @Test
  void aRequestCutShortAnywhereIsAFault() {
    String whole = request("help");
    for (int length = 0; length < whole.length(); length++) {
      String cut = whole.substring(0, length);
      assertThatThrownBy(() -> read(cut)).as(cut).isInstanceOf(GatewayFault.class);
    }
  }

  @Property(seed = "70", tries = 500)
  void aDamagedRequestIsReadOrIsAFault(
      @ForAll @IntRange(max = 999) int place, @ForAll byte damage) {
    byte[] body = request("help").getBytes(UTF_8);
    body[place % body.length] = damage;

    try {
      assertThat(RequestReader.read(body, null).command()).hasSizeBetween(3, 4);
    } catch (GatewayFault fault) {
      assertThat(fault.getMessage()).isNotBlank().doesNotContain("Exception", "\tat ");
    }
  }

  private static String nested(int depth) {
    return "<a>".repeat(depth) + "</a>".repeat(depth);
  }

  private static void assertFault(String xml, String explanation) {
    assertThatThrownBy(() -> read(xml))
        .isInstanceOf(GatewayFault.class)
        .hasMessageContaining(explanation);
  }

  private static CommandRequest read(String xml) {
    return RequestReader.read(xml.getBytes(UTF_8), null);
  }
}
