package org.netfocal.rest.internal.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import javax.servlet.http.HttpServletRequest;
import org.netfocal.api.InvalidInputException;

/** What a client may put around a body, and a route must not take for its content. */
final class Wrapping {
  private static final Pattern FORM =
      Pattern.compile("(?i)multipart/[^;]*+;.*?boundary=\"?([^\";]{1,70})");

  private Wrapping() {}

  /** Whether the body comes in gzip; any other encoding is refused. */
  static boolean compressed(HttpServletRequest request) {
    String encoding = request.getHeader("Content-Encoding");
    return switch (encoding == null ? "" : encoding.strip().toLowerCase(Locale.ROOT)) {
      case "gzip", "x-gzip" -> true;
      case "br", "compress", "deflate", "zstd" ->
          throw new HttpFailure(
              415, "this Content-Encoding is not supported; use gzip, or send the body as it is");
      // Some clients name the charset here.
      default -> false;
    };
  }

  /** Unpacks all of it first, so that no route acts on the start of a damaged body. */
  static void unpack(Spool packed, Spool unpacked, BodyReceiver.Allowance allowance)
      throws IOException {
    byte[] buffer = new byte[16 * 1024];
    try (InputStream in = new GZIPInputStream(packed.open(), buffer.length)) {
      for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
        allowance.check(unpacked.size() + length);
        unpacked.add(buffer, length);
      }
    } catch (ZipException | EOFException e) {
      throw new InvalidInputException(
          "the body is not whole gzip, as its Content-Encoding says, and nothing was done");
    }
  }

  /** Goes by the body as well as the type, since a file may come under any type. */
  static void refuseForm(HttpServletRequest request, Spool body) {
    Matcher form = FORM.matcher(String.valueOf(request.getContentType()));
    if (form.lookingAt() && body.startsWith(("--" + form.group(1)).getBytes(ISO_8859_1))) {
      throw new HttpFailure(
          415, "the body is a multipart form; send the file itself, as curl's --data-binary does");
    }
  }
}
