package org.netfocal.formats.loader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Consumer;

/** Writes an unload's lines in UTF-8. A failure is thrown, so that the unload ends with it. */
public final class LineSink implements Consumer<String> {
  private static final int BUFFER = 64 * 1024;

  private final Writer text;

  public LineSink(OutputStream bytes) {
    this.text = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), BUFFER);
  }

  @Override
  public void accept(String line) {
    try {
      text.write(line);
      text.write('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void flush() throws IOException {
    text.flush();
  }
}
