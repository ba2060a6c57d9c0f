package org.netfocal.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Judges a file by its first bytes. */
final class Sniffer {
  static final byte END_OF_FILE = 0x1A;

  static final int CARD_WIDTH = 80;

  /** Columns 73 to 80: padding, or a sequence number. */
  private static final Pattern CARD_END = Pattern.compile(".{4} {4}|[A-Z0-9]{3}[0-9]{5}");

  private static final int[] PRINT_WIDTHS = {121, 132, 133};
  private static final int EBCDIC_NL = 0x15;
  private static final int EBCDIC_LF = 0x25;
  private static final int EBCDIC_BLANK = 0x40;

  private final byte[] head;
  private final int length;
  private final int[] counts = new int[256];

  Sniffer(byte[] head, int length) {
    this.head = head;
    this.length = length;
    for (int i = 0; i < length; i++) {
      counts[head[i] & 0xFF]++;
    }
  }

  Encoding encoding() {
    if (startsWith(0xEF, 0xBB, 0xBF)) {
      return Encoding.UTF_8;
    } else if (startsWith(0xFF, 0xFE, 0, 0)) {
      return Encoding.UTF_32LE;
    } else if (startsWith(0, 0, 0xFE, 0xFF)) {
      return Encoding.UTF_32BE;
    } else if (startsWith(0xFF, 0xFE)) {
      return Encoding.UTF_16LE;
    } else if (startsWith(0xFE, 0xFF)) {
      return Encoding.UTF_16BE;
    }
    int little = asciiUnits(0);
    int big = asciiUnits(1);
    if (little > 4 * big && little * 8 >= length) {
      return Encoding.UTF_16LE;
    } else if (big > 4 * little && big * 8 >= length) {
      return Encoding.UTF_16BE;
    } else if (isEbcdic()) {
      return hasEbcdicLines() ? Encoding.EBCDIC_LINES : Encoding.EBCDIC_CARDS;
    }
    return Encoding.UTF_8;
  }

  /** What the file is instead, if it is not text. */
  @Nullable String otherKind(Encoding encoding) {
    if (startsWith(0x1F, 0x8B)) {
      return "compressed with gzip; unpack it first";
    } else if (startsWith('P', 'K', 3, 4)) {
      return "a zip archive or an office document; give the plain text";
    }
    // Tabs, line ends, colour escapes, shift codes and the NULs of a crash occur in real text.
    int controls = count(0x01, 0x06) + count(0x10, 0x19) + count(0x1C, 0x1F);
    return encoding == Encoding.UTF_8 && controls > 3 && controls * 25 > length
        ? "binary data, not text"
        : null;
  }

  /** Whether lines end in U+0085, which is what iconv makes of EBCDIC's NL. */
  boolean endsLinesWithNel() {
    return counts['\n'] + counts['\r'] == 0 && counts[0x85] > 0 && counts[0xC2] >= counts[0x85];
  }

  /** Code pages 037, 500 and 1047 are told apart by their square brackets. */
  Charset codePage() {
    int of037 = counts[0xBA] + counts[0xBB];
    int of1047 = counts[0xAD] + counts[0xBD];
    // In the other two, the brackets of 500 are a cent sign and an exclamation mark.
    int of500 = counts[0x4A] == counts[0x5A] ? 2 * counts[0x4A] : 0;
    if (of500 > Math.max(of037, of1047)) {
      return Charset.forName("IBM500");
    }
    return Charset.forName(of1047 > of037 ? "IBM1047" : "IBM037");
  }

  /**
   * Whether this is a data set of 80-byte records that was converted to ASCII without line ends.
   * One long line can have such a length too, so nearly all must end as only a record does.
   */
  boolean isAsciiCards() {
    int cards = length / CARD_WIDTH;
    int rest = length % CARD_WIDTH;
    int lineEnds = counts['\n'] + counts['\r'];
    boolean endMark = rest == 1 && (head[length - 1] == '\n' || head[length - 1] == END_OF_FILE);
    if (cards < 2
        || (rest > 0 && !endMark && length < head.length)
        || lineEnds > (endMark && head[length - 1] == '\n' ? 1 : 0)) {
      return false;
    }
    long ended =
        IntStream.rangeClosed(1, cards)
            .mapToObj(card -> new String(head, card * CARD_WIDTH - 8, 8, ISO_8859_1))
            .filter(CARD_END.asMatchPredicate())
            .count();
    return ended * 10 >= cards * 9L;
  }

  /** Latin-1 by EBCDIC byte. */
  static byte[] ebcdicToLatin1(Charset codePage) {
    byte[] table = new byte[256];
    for (int i = 0; i < table.length; i++) {
      table[i] = (byte) new String(new byte[] {(byte) i}, codePage).charAt(0);
    }
    table[EBCDIC_NL] = '\n';
    table[EBCDIC_LF] = '\n';
    table[END_OF_FILE] = END_OF_FILE;
    return table;
  }

  /**
   * The length of a fixed record: 80, unless the blanks line up far better at a printer's width.
   */
  int recordWidth() {
    int best = CARD_WIDTH;
    int fewest = misalignedBlanks(CARD_WIDTH) / 2;
    for (int width : PRINT_WIDTHS) {
      boolean divides = length == head.length || (length >= 2 * width && length % width <= 1);
      if (divides && misalignedBlanks(width) < fewest) {
        best = width;
        fewest = misalignedBlanks(width);
      }
    }
    return best;
  }

  private int misalignedBlanks(int width) {
    int misaligned = 0;
    for (int i = width; i < length; i++) {
      if ((head[i] == EBCDIC_BLANK) != (head[i - width] == EBCDIC_BLANK)) {
        misaligned++;
      }
    }
    return misaligned;
  }

  /** The number of 16-bit units that hold an ASCII character in the given half. */
  private int asciiUnits(int half) {
    int units = 0;
    for (int i = 0; i + 1 < length; i += 2) {
      if (head[i + half] > 0 && head[i + 1 - half] == 0) {
        units++;
      }
    }
    return units;
  }

  private boolean isEbcdic() {
    int alphanumeric =
        count(0x81, 0x89)
            + count(0x91, 0x99)
            + count(0xA2, 0xA9)
            + count(0xC1, 0xC9)
            + count(0xD1, 0xD9)
            + count(0xE2, 0xE9)
            + count(0xF0, 0xF9);
    // These are everyday ASCII, but controls or accented letters in EBCDIC.
    int ascii =
        counts['\n']
            + count(0x20, 0x3E)
            - counts[EBCDIC_LF]
            + count(0x41, 0x49)
            + count(0x51, 0x59)
            + count(0x62, 0x69)
            + count(0x70, 0x78);
    if (alphanumeric == 0) {
      return length >= CARD_WIDTH && counts[EBCDIC_BLANK] == length;
    }
    return alphanumeric + counts[EBCDIC_BLANK] > 6 * ascii && !isUtf8();
  }

  private boolean isUtf8() {
    int end = length;
    if (length == head.length) {
      // The sample may end inside a character.
      do {
        end--;
      } while (end > length - 4 && (head[end] & 0xC0) == 0x80);
    }
    return Octets.isUtf8(head, 0, end);
  }

  private boolean hasEbcdicLines() {
    int lineEnds = counts[EBCDIC_NL] + counts[EBCDIC_LF];
    int last = head[length - 1] & 0xFF;
    boolean onlyAfterTheLastCard =
        lineEnds == 1 && length % CARD_WIDTH == 1 && (last == EBCDIC_NL || last == EBCDIC_LF);
    return (lineEnds > 0 && !onlyAfterTheLastCard) || counts['\r'] > 1;
  }

  private int count(int first, int last) {
    return Arrays.stream(counts, first, last + 1).sum();
  }

  private boolean startsWith(int... prefix) {
    return length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> (head[i] & 0xFF) == prefix[i]);
  }
}
