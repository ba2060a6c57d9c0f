package org.netfocal.soap.internal.envelope;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.netfocal.soap.internal.envelope.Envelopes.SOAP_11;
import static org.netfocal.soap.internal.envelope.Envelopes.root;
import static org.netfocal.soap.internal.envelope.Envelopes.texts;

import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.transform.dom.DOMSource;
import javax.xml.validation.SchemaFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

class ResponsesTest {
  private static final String FORBIDDEN =
      "[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]";

  @Test
  void theWrapperSitsDirectlyInASoap11Body() throws Exception {
    Element envelope = root(Responses.output(OutputFormat.LINES, List.of("x")));

    assertThat(envelope.getTagName()).isEqualTo("SOAP-ENV:Envelope");
    assertThat(envelope.getOwnerDocument().getXmlEncoding()).isEqualTo("ISO-8859-1");
    assertThat(envelope.getAttributeNS(SOAP_11, "encodingStyle"))
        .isEqualTo("http://schemas.xmlsoap.org/soap/encoding/");
    assertThat(envelope.getFirstChild().getNodeName()).isEqualTo("SOAP-ENV:Body");
    assertThat(envelope.getFirstChild().getFirstChild().getNodeName()).isEqualTo("resp");
  }

  @Test
  void eachLineKeepsItsBlanksMarkupAndLetters() throws Exception {
    List<String> lines = List.of("  <a> & \"b\" ]]>", "", "é €\r😀");

    assertThat(texts(Responses.output(OutputFormat.LINES, lines), "dl")).isEqualTo(lines);
  }

  @Test
  void xmloutKeepsMarkupAndXmloutpEscapesIt() {
    List<String> lines = List.of("<a b=\"c\">", "&amp;</a>");

    assertThat(new String(Responses.output(OutputFormat.MARKUP, lines), ISO_8859_1))
        .contains("<xmlout><a b=\"c\">&amp;</a></xmlout>");
    assertThat(new String(Responses.output(OutputFormat.ESCAPED_MARKUP, lines), ISO_8859_1))
        .contains("<xmloutp>&lt;a b=&quot;c&quot;&gt;&amp;amp;&lt;/a&gt;</xmloutp>");
  }

  @Test
  void xmloutTakesAWholeDocumentInAnyAlphabet() throws Exception {
    List<String> lines = List.of("<?xml version='1.0'?>", "<a>€<![CDATA[<€>]]></a>");

    assertThat(texts(Responses.output(OutputFormat.MARKUP, lines), "a")).containsExactly("€<€>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a & b", "<a>", "</xmlout><xmlout>", "</x><x>", "<p:a/>", "<?a?>", "]]>", "&#1;"})
  void xmloutEscapesOutputThatWouldBreakTheEnvelope(String line) throws Exception {
    assertThat(texts(Responses.output(OutputFormat.MARKUP, List.of(line)), "xmlout"))
        .containsExactly(line);
  }

  @Property(seed = "71", tries = 300)
  void anyTextComesBackWithOnlyForbiddenCharactersReplaced(@ForAll("output") String line)
      throws Exception {
    String expected = line.replaceAll(FORBIDDEN, "\uFFFD");
    GatewayFault fault = new GatewayFault(GatewayFault.Reason.MALFORMED, line);

    assertThat(texts(Responses.output(OutputFormat.LINES, List.of(line)), "dl"))
        .containsExactly(expected);
    assertThat(texts(Responses.fault(fault), "faultstring")).containsExactly(expected);
    assertThat(texts(Responses.output(OutputFormat.MARKUP, List.of(line)), "xmlout")).hasSize(1);
  }

  @Provide
  Arbitrary<String> output() {
    return Arbitraries.oneOf(
            Arbitraries.of("<a>", "</a>", "<![CDATA[", "]]>", "<!--", "-->", "&", "\0", "\r", "%s"),
            Arbitraries.integers().between(0, 0x10ffff).map(Character::toString),
            Arbitraries.of("\ud800", "\uffff", "\u0085"))
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }

  @ParameterizedTest
  @EnumSource
  void theWsdlDescribesTheResponse(OutputFormat format) throws Exception {
    Element wsdl = root(Responses.wsdl(format, "http://a\"<b:1"));
    Node schema = wsdl.getElementsByTagNameNS(XMLConstants.W3C_XML_SCHEMA_NS_URI, "schema").item(1);
    Node wrapper =
        root(Responses.output(format, List.of("x<b/>", "y"))).getFirstChild().getFirstChild();

    SchemaFactory.newDefaultInstance()
        .newSchema(new DOMSource(schema))
        .newValidator()
        .validate(new DOMSource(wrapper));
    assertThat(((Element) wsdl.getElementsByTagName("wsdl:part").item(2)).getAttribute("element"))
        .isEqualTo(wrapper.getNodeName());
    assertThat(
            ((Element) wsdl.getElementsByTagName("soap:address").item(0)).getAttribute("location"))
        .isEqualTo("http://a\"<b:1" + format.path());
  }
}
