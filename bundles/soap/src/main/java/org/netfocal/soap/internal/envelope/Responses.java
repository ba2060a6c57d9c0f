package org.netfocal.soap.internal.envelope;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The documents that the gateway sends: always SOAP 1.1 in ISO 8859-1, as NetView's are. */
public final class Responses {
  public static final String CONTENT_TYPE = "text/xml;charset=ISO-8859-1";

  private static final String ENVELOPE =
      """
      <?xml version="1.0" encoding="ISO-8859-1"?>
      <SOAP-ENV:Envelope xmlns:SOAP-ENV="http://schemas.xmlsoap.org/soap/envelope/" \
      SOAP-ENV:encodingStyle="http://schemas.xmlsoap.org/soap/encoding/">\
      <SOAP-ENV:Body>%s</SOAP-ENV:Body></SOAP-ENV:Envelope>
      """;
  private static final String FAULT =
      """
      <SOAP-ENV:Fault><faultcode>%s</faultcode><faultstring>%s</faultstring>\
      <detail><znvFault>%s</znvFault></detail><faultactor></faultactor></SOAP-ENV:Fault>\
      """;

  private Responses() {}

  public static byte[] output(OutputFormat format, List<String> lines) {
    return envelope(format.wrap(lines));
  }

  public static byte[] fault(GatewayFault fault) {
    String code =
        fault.reason() == GatewayFault.Reason.HEADER_NOT_UNDERSTOOD
            ? "SOAP-ENV:MustUnderstand"
            : "Server.Fault";
    return envelope(
        FAULT.formatted(
            code, XmlText.escaped(fault.getMessage()), XmlText.escaped(fault.detail())));
  }

  /** The WSDL file of a format, for a server that the client knows as {@code origin}. */
  public static byte[] wsdl(OutputFormat format, String origin) {
    try (InputStream template =
        requireNonNull(Responses.class.getResourceAsStream("gateway.wsdl"))) {
      return new String(template.readAllBytes(), ISO_8859_1)
          .replace("{output}", format.element())
          .replace("{address}", XmlText.escaped(origin + format.path()))
          .getBytes(ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] envelope(String body) {
    return ENVELOPE.formatted(body).getBytes(ISO_8859_1);
  }
}
