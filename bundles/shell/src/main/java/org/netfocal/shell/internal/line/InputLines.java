package org.netfocal.shell.internal.line;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.LimitExceededException;

/** Reads lines without reading ahead, so that a command can take what follows its line. */
public final class InputLines {
  public static final int LONGEST = 64 * 1024;

  private InputLines() {}

  /** The next line of UTF-8, without its LF or CRLF or a byte order mark; null at the end. */
  public static @Nullable String next(InputStream in) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int next = in.read();
    if (next < 0) {
      return null;
    }
    for (; next >= 0 && next != '\n'; next = in.read()) {
      if (bytes.size() == LONGEST) {
        throw new LimitExceededException(
            "a line of input is longer than the limit of " + LONGEST + " bytes");
      }
      bytes.write(next);
    }
    return bytes.toString(UTF_8).replaceAll("^\\uFEFF|\\r\\z", "");
  }
}
