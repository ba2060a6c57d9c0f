package org.netfocal.journal.internal.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.message.MessageFilter;
import org.netfocal.formats.record.RecordReader;

/**
 * Applies a {@link MessageFilter} to stored messages without decoding them. It sees UTF-8 as one
 * character a byte, which lets the JVM's vectorised string search run over a whole chunk at once.
 */
public final class EncodedFilter {
  private final @Nullable String text;
  private final @Nullable String host;
  private final @Nullable String trapOid;
  private final @Nullable String messageId;

  public EncodedFilter(MessageFilter filter) {
    text = asBytes(filter.text());
    host = asBytes(filter.host());
    trapOid = asBytes(filter.trapOid());
    messageId = asBytes(filter.messageId());
  }

  /** A test of the message at an offset of these bytes. Offsets must be asked in rising order. */
  public IntPredicate over(byte[] bytes) {
    return new Search(bytes);
  }

  private static @Nullable String asBytes(@Nullable String value) {
    return value == null ? null : new String(value.getBytes(UTF_8), ISO_8859_1);
  }

  private final class Search implements IntPredicate {
    private final RecordReader in;
    private final String bytes;
    private int nextHit = -1;

    Search(byte[] encoded) {
      in = new RecordReader(encoded);
      bytes = new String(encoded, ISO_8859_1);
    }

    @Override
    public boolean test(int offset) {
      int start = in.seek(offset).skip(in.count());
      int end = in.position();
      return hasText(start, end) && hasMessageId(start, end) && nextIs(host) && nextIs(trapOid);
    }

    private boolean hasText(int start, int end) {
      if (text == null) {
        return true;
      }
      if (nextHit < start) {
        int hit = bytes.indexOf(text, start);
        nextHit = hit < 0 ? Integer.MAX_VALUE : hit;
      }
      return nextHit <= end - text.length();
    }

    private boolean hasMessageId(int start, int end) {
      if (messageId == null) {
        return true;
      }
      int from = start;
      while (from < end && bytes.charAt(from) <= ' ') {
        from++;
      }
      int to = from;
      while (to < end && bytes.charAt(to) > ' ') {
        to++;
      }
      return to > from && to - from == messageId.length() && bytes.startsWith(messageId, from);
    }

    /** Passes over an optional text, and says whether it is the wanted one, if any is. */
    private boolean nextIs(@Nullable String wanted) {
      int length = in.count() - 1;
      int start = in.skip(Math.max(length, 0));
      return wanted == null || (length == wanted.length() && bytes.startsWith(wanted, start));
    }
  }
}
