package org.netfocal.soap.internal.envelope;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Builds requests, and reads responses with the JDK's parser, which the gateway does not use. */
public final class Envelopes {
  public static final String SOAP_11 = "http://schemas.xmlsoap.org/soap/envelope/";
  public static final String SOAP_12 = "http://www.w3.org/2003/05/soap-envelope";
  public static final String AUTH = "http://soap-authentication.org/basic/2001/10/";

  private Envelopes() {}

  public static String envelope(String header, String body) {
    return "<e:Envelope xmlns:e='%s'><e:Header>%s</e:Header><e:Body>%s</e:Body></e:Envelope>"
        .formatted(SOAP_12, header, body);
  }

  public static String login(String name, String password) {
    return "<h:BasicAuth xmlns:h='%s' e:mustUnderstand='1'><Name>%s</Name><Password>%s</Password></h:BasicAuth>"
        .formatted(AUTH, name, password);
  }

  public static String request(String command) {
    return envelope(login("ada", "open sesame"), "<NVCMD><cmd>" + command + "</cmd></NVCMD>");
  }

  public static Element root(byte[] xml) throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(xml))
        .getDocumentElement();
  }

  /** The text of each element with this name and no namespace. */
  public static List<String> texts(byte[] xml, String name) throws Exception {
    NodeList found = root(xml).getElementsByTagNameNS(null, name);
    return IntStream.range(0, found.getLength())
        .mapToObj(i -> found.item(i).getTextContent())
        .toList();
  }
}
