package org.netfocal.intake.internal.tcp;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import org.netfocal.intake.internal.flow.Drop;

/**
 * Cuts a syslog stream into messages by both framings of RFC 6587, chosen anew for each frame. A
 * frame is counted if it starts with a length, a blank and a priority; any other runs to a line
 * feed.
 */
final class Framer {
  /** A message up to this long is cut to size; a longer one means the stream is not syslog. */
  static final int LONGEST_FRAME = 4 << 20;

  private static final int MOST_DIGITS = 20;
  private static final int UNDECIDED = -1;
  private static final int NOT_COUNTED = 0;
  private static final byte[] NOTHING = {};

  private final int longestMessage;
  private final Consumer<byte[]> messages;
  private final Consumer<Drop> drops;

  private byte[] held = NOTHING;
  private int start;
  private int end;
  private int searched;
  private long bytesToSkip;
  private long cutLineLength;
  private boolean lastWasCounted;

  Framer(int longestMessage, Consumer<byte[]> messages, Consumer<Drop> drops) {
    this.longestMessage = longestMessage;
    this.messages = messages;
    this.drops = drops;
  }

  /** Takes more of the stream. Returns false if the stream must be closed. */
  boolean feed(ByteBuffer chunk) {
    int length = chunk.remaining();
    if (end + length > held.length) {
      held = Arrays.copyOfRange(held, start, end + Math.max(length, end - start));
      end -= start;
      start = 0;
    }
    chunk.get(held, end, length);
    end += length;
    while (start < end && next()) {
      searched = 0;
    }
    if (bytesToSkip > LONGEST_FRAME || cutLineLength > LONGEST_FRAME) {
      drops.accept(Drop.FRAME_TOO_LARGE);
      forget();
      return false;
    }
    if (start == end) {
      release();
    }
    return true;
  }

  /** Whether a frame has begun and not ended. */
  boolean inFrame() {
    return start < end || bytesToSkip > 0 || cutLineLength > 0;
  }

  /**
   * Ends the stream. A last line needs no line feed; returns false if a counted frame fell short.
   */
  boolean finish() {
    boolean whole = start == end || countedHeader() <= NOT_COUNTED;
    if (start < end && whole) {
      emit(start, end);
    }
    forget();
    return whole;
  }

  /** Consumes a frame or part of one, or returns false to wait for more. */
  private boolean next() {
    if (bytesToSkip > 0) {
      int skipped = (int) Math.min(bytesToSkip, end - start);
      bytesToSkip -= skipped;
      start += skipped;
      return true;
    } else if (cutLineLength > 0) {
      int lineEnd = lineEnd();
      cutLineLength = lineEnd < end ? 0 : cutLineLength + end - start;
      start = lineEnd;
      return true;
    } else if (held[start] == '\n' || held[start] == '\r' || held[start] == 0) {
      start++;
      return true;
    }
    int header = countedHeader();
    return header != UNDECIDED && (header == NOT_COUNTED ? line() : counted(header));
  }

  /** The length of the count and its blank, if a counted frame starts here. */
  private int countedHeader() {
    int blank = digitsFrom(start, MOST_DIGITS);
    if (blank == start || (blank < end && held[blank] != ' ')) {
      return NOT_COUNTED;
    } else if (blank + 1 >= end) {
      return UNDECIDED;
    }
    int header = blank + 1 - start;
    if (held[blank + 1] == '<') {
      int close = digitsFrom(blank + 2, 3);
      if (close == end) {
        return UNDECIDED;
      } else if (close > blank + 2 && held[close] == '>') {
        return header;
      }
    }
    return lastWasCounted && fitsItsCount(header) ? header : NOT_COUNTED;
  }

  /**
   * A sender that counts may relay a message with no priority, which the next count then follows.
   */
  private boolean fitsItsCount(int header) {
    long frameEnd = start + header + count(header);
    return frameEnd <= lineEnd() && (frameEnd == end || digitsFrom((int) frameEnd, 1) > frameEnd);
  }

  private boolean counted(int header) {
    long length = count(header);
    if (length > LONGEST_FRAME) {
      bytesToSkip = length;
      return false;
    }
    int from = start + header;
    int kept = (int) Math.min(length, longestMessage);
    if (end - from < kept) {
      return false;
    }
    emit(from, from + kept);
    start = from + kept;
    bytesToSkip = length - kept;
    if (bytesToSkip > 0) {
      drops.accept(Drop.TRUNCATED);
    }
    lastWasCounted = true;
    return true;
  }

  private boolean line() {
    int lineEnd = lineEnd();
    if (lineEnd - start > longestMessage) {
      emit(start, start + longestMessage);
      drops.accept(Drop.TRUNCATED);
      cutLineLength = longestMessage;
      start += longestMessage;
    } else if (lineEnd < end) {
      emit(start, lineEnd);
      start = lineEnd + 1;
    } else {
      return false;
    }
    lastWasCounted = false;
    return true;
  }

  /** Some senders end a message with NUL instead; one inside a message is left there. */
  private int lineEnd() {
    int at = start + searched;
    while (at < end
        && held[at] != '\n'
        && !(held[at] == 0 && (at + 1 == end || held[at + 1] == '<'))) {
      at++;
    }
    searched = at - start;
    return at;
  }

  private long count(int header) {
    long count = 0;
    for (int at = start; at < start + header - 1; at++) {
      count = Math.min(count * 10 + held[at] - '0', Integer.MAX_VALUE);
    }
    return count;
  }

  private int digitsFrom(int from, int most) {
    int at = from;
    while (at < end && at - from < most && held[at] >= '0' && held[at] <= '9') {
      at++;
    }
    return at;
  }

  private void emit(int from, int to) {
    messages.accept(Arrays.copyOfRange(held, from, to));
  }

  private void forget() {
    release();
    bytesToSkip = 0;
    cutLineLength = 0;
  }

  /** An idle connection holds no buffer. */
  private void release() {
    held = NOTHING;
    start = 0;
    end = 0;
    searched = 0;
  }
}
