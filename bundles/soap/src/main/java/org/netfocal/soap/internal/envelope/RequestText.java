package org.netfocal.soap.internal.envelope;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a request before it is parsed. NetView's own example labels ASCII bytes as EBCDIC, so a
 * label counts only if the bytes bear it out.
 */
final class RequestText {
  private static final Charset EBCDIC = Charset.forName("IBM037");
  private static final int DECLARATION_BYTES = 200;
  private static final Pattern LABEL =
      Pattern.compile("<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"']+)");
  private static final Pattern START_OF_XML = Pattern.compile("\\uFEFF?[\\s\\x85]*+<[^\\x00]");
  private static final Pattern BEFORE_DECLARATION = Pattern.compile("^\\uFEFF?(\\s*+(?=<\\?xml))?");

  private RequestText() {}

  /** The text in the first encoding that gives the start of an XML document. */
  static String decode(byte[] body, @Nullable String httpCharset) {
    List<Charset> candidates = new ArrayList<>();
    named(httpCharset).ifPresent(candidates::add);
    declared(body, ISO_8859_1).or(() -> declared(body, EBCDIC)).ifPresent(candidates::add);
    candidates.addAll(List.of(UTF_8, UTF_16BE, UTF_16LE, ISO_8859_1, EBCDIC));
    return candidates.stream()
        .flatMap(charset -> asXml(body, charset).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new GatewayFault(
                    GatewayFault.Reason.MALFORMED,
                    "the request is empty or does not begin with '<'; send a SOAP envelope"));
  }

  private static Optional<String> asXml(byte[] body, Charset charset) {
    String text;
    try {
      text = charset.newDecoder().decode(ByteBuffer.wrap(body)).toString();
    } catch (CharacterCodingException contradicted) {
      return Optional.empty();
    }
    if (!START_OF_XML.matcher(text).lookingAt()) {
      return Optional.empty();
    }
    if (isEbcdic(charset)) {
      text = text.replace('\u0085', '\n');
    }
    int end = text.endsWith("\u001a") ? text.length() - 1 : text.length();
    return Optional.of(BEFORE_DECLARATION.matcher(text.substring(0, end)).replaceFirst(""));
  }

  private static boolean isEbcdic(Charset charset) {
    return new String(new byte[] {0x4c}, charset).equals("<");
  }

  private static Optional<Charset> declared(byte[] body, Charset family) {
    String start = new String(body, 0, Math.min(body.length, DECLARATION_BYTES), family);
    Matcher label = LABEL.matcher(start);
    return label.find() ? named(label.group(1)) : Optional.empty();
  }

  private static Optional<Charset> named(@Nullable String name) {
    try {
      return Optional.ofNullable(name).map(Charset::forName);
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }
}
