package org.netfocal.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** UTF-16 or UTF-32 as UTF-8. All that precedes a malformed character is read before it fails. */
final class WideText extends InputStream {
  private static final int CHUNK = 32 * 1024;

  private final InputStream source;
  private final CharsetDecoder decoder;
  private final ByteBuffer wide = ByteBuffer.allocate(CHUNK).flip();
  private final CharBuffer chars = CharBuffer.allocate(CHUNK);
  private ByteBuffer narrow = ByteBuffer.allocate(0);

  WideText(InputStream source, Charset charset) {
    this.source = source;
    this.decoder = charset.newDecoder();
  }

  @Override
  public int read() throws IOException {
    return refill() ? narrow.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!refill()) {
      return -1;
    }
    int count = Math.min(length, narrow.remaining());
    narrow.get(into, offset, count);
    return count;
  }

  private boolean refill() throws IOException {
    while (!narrow.hasRemaining()) {
      wide.compact();
      int count = source.read(wide.array(), wide.position(), wide.remaining());
      wide.position(wide.position() + Math.max(count, 0)).flip();
      boolean ended = count < 0;
      // A transfer program adds its end-of-file mark as one byte, whatever the encoding.
      if (ended && wide.remaining() <= 1 && (!wide.hasRemaining() || isEndMark())) {
        return false;
      }
      CoderResult result = decoder.decode(wide, chars.clear(), ended);
      if (result.isError() && chars.position() == 0) {
        result.throwException();
      }
      narrow = UTF_8.encode(chars.flip());
    }
    return true;
  }

  private boolean isEndMark() {
    return wide.get(wide.position()) == Sniffer.END_OF_FILE;
  }
}
