package org.netfocal.soap.internal.envelope;

import java.io.StringReader;
import java.util.Objects;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.cxf.binding.soap.Soap12;
import org.apache.cxf.binding.soap.SoapFault;
import org.apache.cxf.binding.soap.SoapMessage;
import org.apache.cxf.binding.soap.interceptor.MustUnderstandInterceptor;
import org.apache.cxf.binding.soap.interceptor.ReadHeadersInterceptor;
import org.apache.cxf.bus.managers.PhaseManagerImpl;
import org.apache.cxf.logging.FaultListener;
import org.apache.cxf.message.ExchangeImpl;
import org.apache.cxf.phase.PhaseInterceptorChain;
import org.apache.cxf.staxutils.StaxUtils;
import org.jspecify.annotations.Nullable;
import org.netfocal.soap.internal.envelope.GatewayFault.Reason;

/**
 * Reads a request with a chain of CXF's SOAP interceptors. There is no JAX-WS endpoint, as one
 * would answer in the request's SOAP version and take only one element from the Body.
 */
public final class RequestReader {
  static final int MAX_DEPTH = 32;
  private static final int MAX_EXPLANATION = 300;
  private static final PhaseManagerImpl PHASES = new PhaseManagerImpl();

  /** The sender is told; a stack trace in the log for each would let anyone flood it. */
  private static final FaultListener NOT_LOGGED = (exception, description, message) -> false;

  private RequestReader() {}

  /**
   * Reads a SOAP 1.1 or 1.2 envelope.
   *
   * @param httpCharset the charset parameter of the Content-Type, if it has one
   * @throws GatewayFault if it is not a whole request
   */
  public static CommandRequest read(byte[] body, @Nullable String httpCharset) {
    String text = RequestText.decode(body, httpCharset);
    SoapMessage message = new SoapMessage(Soap12.getInstance());
    message.setExchange(new ExchangeImpl());
    message.put(FaultListener.class.getName(), NOT_LOGGED);
    message.put(StaxUtils.MAX_ELEMENT_DEPTH, MAX_DEPTH);
    try {
      message.setContent(XMLStreamReader.class, openAtRoot(text, message));
    } catch (XMLStreamException | RuntimeException e) {
      throw explain(e, message);
    }

    RequestFields fields = new RequestFields();
    PhaseInterceptorChain chain = new PhaseInterceptorChain(PHASES.getInPhases());
    chain.add(new ReadHeadersInterceptor(null));
    chain.add(fields);
    chain.add(new MustUnderstandInterceptor());
    message.setInterceptorChain(chain);
    chain.doIntercept(message);

    Exception failure = message.getContent(Exception.class);
    if (failure != null) {
      throw explain(failure, message);
    }
    return fields.request();
  }

  private static XMLStreamReader openAtRoot(String text, SoapMessage message)
      throws XMLStreamException {
    XMLStreamReader xml =
        StaxUtils.configureReader(StaxUtils.createXMLStreamReader(new StringReader(text)), message);
    while (!xml.isStartElement()) {
      if (xml.next() == XMLStreamConstants.DTD) {
        throw new GatewayFault(Reason.MALFORMED, "SOAP allows no DTD; remove the DOCTYPE");
      }
    }
    return xml;
  }

  private static GatewayFault explain(Exception failure, SoapMessage message) {
    if (failure instanceof GatewayFault fault) {
      return fault;
    }
    if (failure instanceof SoapFault fault
        && message.getVersion().getMustUnderstand().equals(fault.getFaultCode())) {
      return new GatewayFault(Reason.HEADER_NOT_UNDERSTOOD, firstLine(fault));
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof XMLStreamException xml) {
        return new GatewayFault(
            Reason.MALFORMED,
            "the XML cannot be read" + place(xml.getLocation()) + ": " + firstLine(xml));
      }
    }
    return new GatewayFault(
        Reason.MALFORMED, "the request is not a SOAP 1.1 or 1.2 envelope: " + firstLine(failure));
  }

  private static String place(@Nullable Location at) {
    return at == null ? "" : " at line " + at.getLineNumber() + ", column " + at.getColumnNumber();
  }

  private static String firstLine(Exception failure) {
    String line = Objects.toString(failure.getMessage(), "").lines().findFirst().orElse("");
    return line.length() > MAX_EXPLANATION ? line.substring(0, MAX_EXPLANATION) + "..." : line;
  }
}
