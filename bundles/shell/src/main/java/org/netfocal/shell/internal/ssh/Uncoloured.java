package org.netfocal.shell.internal.ssh;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Drops the colour codes that Karaf's commands write even when no terminal is there. */
final class Uncoloured extends FilterOutputStream {
  private enum Within {
    TEXT,
    ESCAPE,
    SEQUENCE
  }

  private Within within = Within.TEXT;

  Uncoloured(OutputStream out) {
    super(out);
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    byte[] kept = new byte[length];
    int count = 0;
    for (int i = offset; i < offset + length; i++) {
      byte b = bytes[i];
      if (b == 0x1B) {
        within = Within.ESCAPE;
      } else if (within == Within.ESCAPE && b == '[') {
        within = Within.SEQUENCE;
      } else if (within == Within.SEQUENCE) {
        // ECMA-48: parameters run until a final byte from @ to ~.
        within = b >= '@' ? Within.TEXT : Within.SEQUENCE;
      } else {
        within = Within.TEXT;
        kept[count++] = b;
      }
    }
    out.write(kept, 0, count);
  }
}
