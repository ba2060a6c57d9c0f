package org.netfocal.soap.internal.envelope;

import java.io.StringReader;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.cxf.staxutils.StaxUtils;

/** Turns any text into XML 1.0 content that ISO 8859-1 can carry. */
final class XmlText {
  private static final int REPLACEMENT = 0xfffd;
  private static final Pattern DECLARATION = Pattern.compile("^\\s*+<\\?xml\\s[^>]*+>");
  private static final String CDATA_START = "<![CDATA[";
  private static final String CDATA_END = "]]>";

  private XmlText() {}

  /** Content, or the value of an attribute in double quotes, that a parser reads as this text. */
  static String escaped(String text) {
    StringBuilder xml = new StringBuilder(text.length() + 16);
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '<' -> xml.append("&lt;");
                case '>' -> xml.append("&gt;");
                case '&' -> xml.append("&amp;");
                case '"' -> xml.append("&quot;");
                default -> xml.append(isPlain(c) ? Character.toString(c) : reference(c));
              }
            });
    return xml.toString();
  }

  /**
   * The text with its markup intact. Text that is not well-formed is escaped instead, so that a
   * device's message can neither break the envelope nor add to it.
   */
  static String fragment(String text) {
    String markup = withReferences(DECLARATION.matcher(text).replaceFirst(""));
    return isWellFormed(markup) ? markup : escaped(text);
  }

  private static String withReferences(String markup) {
    StringBuilder xml = new StringBuilder(markup.length());
    boolean inCdata = false;
    for (int at = 0; at < markup.length(); at = markup.offsetByCodePoints(at, 1)) {
      inCdata = inCdata ? !markup.startsWith(CDATA_END, at) : markup.startsWith(CDATA_START, at);
      int c = markup.codePointAt(at);
      if (isPlain(c) || c == '\r') {
        xml.append((char) c);
      } else {
        xml.append(inCdata ? CDATA_END + reference(c) + CDATA_START : reference(c));
      }
    }
    return xml.toString();
  }

  private static boolean isWellFormed(String markup) {
    XMLStreamReader xml =
        StaxUtils.createXMLStreamReader(new StringReader("<x>" + markup + "</x>"));
    try {
      while (xml.hasNext()) {
        // SOAP forbids processing instructions.
        if (xml.next() == XMLStreamConstants.PROCESSING_INSTRUCTION) {
          return false;
        }
        if (xml.hasText()) {
          // The parser checks text only when it is asked for it, and then fails unchecked.
          xml.getTextLength();
        }
      }
      return true;
    } catch (XMLStreamException | RuntimeException e) {
      return false;
    }
  }

  private static boolean isPlain(int c) {
    return c == '\t' || c == '\n' || (c >= 0x20 && c < 0x7f) || (c >= 0xa0 && c <= 0xff);
  }

  private static String reference(int c) {
    boolean allowed =
        c == '\r' || (c >= 0x20 && c < 0xd800) || (c >= 0xe000 && c <= 0xfffd) || c >= 0x10000;
    return "&#" + (allowed ? c : REPLACEMENT) + ";";
  }
}
