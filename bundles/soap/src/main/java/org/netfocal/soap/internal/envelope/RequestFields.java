package org.netfocal.soap.internal.envelope;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.cxf.binding.soap.SoapMessage;
import org.apache.cxf.binding.soap.interceptor.AbstractSoapInterceptor;
import org.apache.cxf.binding.soap.interceptor.MustUnderstandInterceptor;
import org.apache.cxf.headers.Header;
import org.apache.cxf.interceptor.Fault;
import org.apache.cxf.phase.Phase;
import org.apache.cxf.staxutils.StaxUtils;
import org.netfocal.soap.internal.envelope.GatewayFault.Reason;
import org.w3c.dom.Element;

/**
 * Collects the name, password and command of one request. Tags match by local name, in any case,
 * since NetView's manuals spell and place them in several ways.
 */
final class RequestFields extends AbstractSoapInterceptor {
  private static final String NAME = "Name";
  private static final String PASSWORD = "Password";
  private static final String COMMAND = "cmd";
  private static final List<String> VALUES = List.of(NAME, PASSWORD, COMMAND);
  private static final List<String> WRAPPERS = List.of("BasicAuth", "DoCmd", "NVCMD");
  private static final List<String> HEADERS = List.of("BasicAuth", NAME, PASSWORD);

  private final Map<String, String> values = new HashMap<>();

  RequestFields() {
    super(Phase.PRE_PROTOCOL);
    addBefore(MustUnderstandInterceptor.class.getName());
  }

  @Override
  public void handleMessage(SoapMessage message) {
    try {
      for (Header header : List.copyOf(message.getHeaders())) {
        if (match(HEADERS, header.getName().getLocalPart()).isPresent()) {
          XMLStreamReader xml = StaxUtils.createXMLStreamReader((Element) header.getObject());
          xml.nextTag();
          readElement(xml);
          // What is left is what the gateway does not understand.
          message.getHeaders().remove(header);
        }
      }
      readBody(message.getContent(XMLStreamReader.class), message);
    } catch (XMLStreamException e) {
      throw new Fault(e);
    }
  }

  /** The request, once the chain has run. */
  CommandRequest request() {
    String login = "put Name and Password in a BasicAuth header";
    return new CommandRequest(
        required(NAME, Reason.LOGIN_FAILED, login),
        required(PASSWORD, Reason.LOGIN_FAILED, login),
        required(COMMAND, Reason.MALFORMED, "put the command in NVCMD/cmd in the Body"));
  }

  private void readBody(XMLStreamReader xml, SoapMessage message) throws XMLStreamException {
    if (!xml.isStartElement() || !xml.getName().equals(message.getVersion().getBody())) {
      throw new GatewayFault(Reason.MALFORMED, "the envelope has no Body");
    }
    readChildren(xml);
    // A request that was cut short must not run.
    while (xml.hasNext()) {
      xml.next();
    }
  }

  private void readChildren(XMLStreamReader xml) throws XMLStreamException {
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        readElement(xml);
      }
    }
  }

  private void readElement(XMLStreamReader xml) throws XMLStreamException {
    Optional<String> field = match(VALUES, xml.getLocalName());
    if (field.isPresent()) {
      keep(field.get(), text(xml, field.get()));
    } else if (match(WRAPPERS, xml.getLocalName()).isPresent()) {
      readChildren(xml);
    } else {
      skip(xml);
    }
  }

  private void keep(String field, String value) {
    if (value.isEmpty()) {
      return;
    }
    String earlier = values.putIfAbsent(field, value);
    if (earlier != null && (field.equals(COMMAND) || !earlier.equals(value))) {
      throw new GatewayFault(Reason.MALFORMED, "the request has more than one " + field);
    }
  }

  private String required(String field, Reason reason, String advice) {
    String value = values.get(field);
    if (value == null) {
      throw new GatewayFault(reason, "the request has no " + field + "; " + advice);
    }
    return value;
  }

  private static String text(XMLStreamReader xml, String field) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        throw new GatewayFault(
            Reason.MALFORMED, field + " holds an element; put its text in a CDATA section");
      }
      if (xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA) {
        text.append(xml.getText());
      }
    }
    return text.toString().trim();
  }

  private static void skip(XMLStreamReader xml) throws XMLStreamException {
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        skip(xml);
      }
    }
  }

  private static Optional<String> match(List<String> names, String tag) {
    return names.stream().filter(tag::equalsIgnoreCase).findFirst();
  }
}
