package org.netfocal.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.LimitExceededException;

/**
 * Reads a user's file line by line, in any {@link Encoding}, holding little more than one line.
 *
 * <p>A line ends at LF, CRLF, CR or EBCDIC's NL. Byte-order marks, a final X'1A' and the blanks
 * that pad a fixed record are left out; all else keeps its column. For one thread at a time.
 */
public final class TextReader implements Closeable {
  private static final int CHUNK = 64 * 1024;
  private static final int MOST_BYTES_PER_CHAR = 3;

  private final String name;
  private final InputStream file;
  private final int maxLineLength;
  private final InputStream source;
  private final Encoding encoding;
  private final byte @Nullable [] ebcdicToLatin1;
  private final boolean nelEndsLines;
  private final int recordWidth;

  private byte[] buffer = new byte[CHUNK];
  private int start;
  private int end;
  private boolean exhausted;
  private boolean malformed;
  private long lineNumber;
  private boolean splitsLongLines;
  private long charsBeforePiece;
  private boolean midLine;

  /**
   * Reads the first 64 KiB, to tell the encoding.
   *
   * @param name what errors call the file
   * @param maxLineLength the most characters in a line, up to 250 million
   * @throws InvalidInputException if the file is not text
   */
  public TextReader(String name, InputStream file, int maxLineLength) throws IOException {
    this(name, file, maxLineLength, null);
  }

  private TextReader(String name, InputStream file, int maxLineLength, @Nullable Charset codePage)
      throws IOException {
    if (maxLineLength < 1 || maxLineLength > 250_000_000) {
      throw new IllegalArgumentException("not a line limit: " + maxLineLength);
    }
    this.name = name;
    this.file = file;
    this.maxLineLength = maxLineLength;
    byte[] head = new byte[CHUNK];
    int length = file.readNBytes(head, 0, head.length);
    Sniffer sniffer = new Sniffer(head, length);
    encoding = sniffer.encoding();
    String otherKind = sniffer.otherKind(encoding);
    if (otherKind != null) {
      throw new InvalidInputException(name + " is " + otherKind);
    }
    InputStream whole = new ByteArrayInputStream(head, 0, length);
    if (length == head.length) {
      whole = new SequenceInputStream(whole, file);
    }
    boolean wide = encoding != Encoding.UTF_8 && !encoding.isEbcdic();
    source = wide ? new WideText(whole, Charset.forName(encoding.name().replace('_', '-'))) : whole;
    ebcdicToLatin1 =
        encoding.isEbcdic()
            ? Sniffer.ebcdicToLatin1(codePage == null ? sniffer.codePage() : codePage)
            : null;
    nelEndsLines = encoding == Encoding.UTF_8 && sniffer.endsLinesWithNel();
    if (encoding == Encoding.EBCDIC_CARDS) {
      recordWidth = sniffer.recordWidth();
    } else {
      boolean cards = encoding == Encoding.UTF_8 && !nelEndsLines && sniffer.isAsciiCards();
      recordWidth = cards ? Sniffer.CARD_WIDTH : 0;
    }
  }

  /** All the lines of a file that is already in memory. */
  public static List<String> lines(String name, byte[] file, int maxLineLength) {
    try (TextReader reader = new TextReader(name, new ByteArrayInputStream(file), maxLineLength)) {
      List<String> lines = new ArrayList<>();
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        lines.add(line);
      }
      return lines;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The file as characters, with one line feed after each line. Lines may be of any length, since
   * none is held whole. It fails as the constructor and {@link #readLine} do.
   */
  public static Reader characters(String name, InputStream file) throws IOException {
    return characters(name, file, null);
  }

  /** As {@link #characters(String, InputStream)}, given the code page to use if it is EBCDIC. */
  public static Reader characters(String name, InputStream file, @Nullable Charset codePage)
      throws IOException {
    TextReader lines = new TextReader(name, file, 4 * CHUNK, codePage);
    lines.splitsLongLines = true;
    return new Reader() {
      private String piece = "";
      private int position;

      @Override
      public int read(char[] into, int offset, int length) throws IOException {
        while (position == piece.length()) {
          String next = lines.readLine();
          if (next == null) {
            return -1;
          }
          piece = lines.midLine ? next : next + "\n";
          position = 0;
        }
        int count = Math.min(length, piece.length() - position);
        piece.getChars(position, position + count, into, offset);
        position += count;
        return count;
      }

      @Override
      public void close() throws IOException {
        lines.close();
      }
    };
  }

  public String name() {
    return name;
  }

  public Encoding encoding() {
    return encoding;
  }

  /** The number of the line last read, counted from 1. */
  public long lineNumber() {
    return lineNumber;
  }

  /**
   * The next line without its line end, or null after the last.
   *
   * @throws LimitExceededException if the line is too long
   * @throws InvalidInputException if UTF-16 or UTF-32 is damaged
   */
  public @Nullable String readLine() throws IOException {
    return recordWidth > 0 ? nextCard() : nextLine();
  }

  /** An error to throw for a column, counted from 1, of the line last read. */
  public InvalidInputException error(int column, String cause) {
    return new InvalidInputException(place(column) + cause);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private @Nullable String nextLine() throws IOException {
    int length = 0;
    do {
      length = findLineEnd(start + length) - start;
      if (start + length < end) {
        return endedLine(length);
      }
      if (splitsLongLines && length > CHUNK / 2) {
        return pieceOfLine(length);
      }
      if (length > MOST_BYTES_PER_CHAR * (maxLineLength + 1)) {
        lineNumber++;
        throw tooLong();
      }
    } while (fill());
    return lastLine();
  }

  /** Keeps back the last few bytes, which may be half a character or the end of the file. */
  private String pieceOfLine(int available) {
    int length = available - 4;
    while (length > available - 8 && (buffer[start + length] & 0xC0) == 0x80) {
      length--;
    }
    String piece = take(length, length);
    charsBeforePiece += piece.length();
    midLine = true;
    return piece;
  }

  private int findLineEnd(int from) {
    byte[] bytes = buffer;
    int limit = end;
    for (int i = from; i < limit; i++) {
      byte b = bytes[i];
      if (b <= '\r' && (b == '\n' || b == '\r' || (nelEndsLines && endsNel(i)))) {
        return i;
      }
    }
    return limit;
  }

  private boolean endsNel(int at) {
    return buffer[at] == (byte) 0x85 && at > start && buffer[at - 1] == (byte) 0xC2;
  }

  private @Nullable String endedLine(int length) throws IOException {
    byte lineEnd = buffer[start + length];
    String line = take(lineEnd < 0 ? length - 1 : length, length + 1);
    if (lineEnd == '\r') {
      // A file that went through two text-mode transfers has CR CR LF.
      if (peek(0) == '\n') {
        start++;
      } else if (peek(0) == '\r' && peek(1) == '\n') {
        start += 2;
      }
    }
    boolean onlyTheEndMark = length == 1 && line.equals("\u001A") && peek(0) < 0;
    return onlyTheEndMark ? null : line;
  }

  private @Nullable String lastLine() {
    if (malformed) {
      int column = take(end - start, end - start).length() + 1;
      throw error(
          column,
          "this is not valid "
              + encoding.name().replace('_', '-')
              + "; the file is damaged or cut short");
    }
    int length = end - start;
    while (length > 0 && buffer[start + length - 1] == Sniffer.END_OF_FILE) {
      length--;
    }
    String line = length == 0 ? "" : take(length, end - start);
    return line.isEmpty() ? null : line;
  }

  private @Nullable String nextCard() throws IOException {
    boolean last = peek(recordWidth) < 0;
    int width = Math.min(recordWidth, end - start);
    int length = width;
    while (length > 0 && isPadding(buffer[start + length - 1], last)) {
      length--;
    }
    return length == 0 && width < recordWidth ? null : take(length, width);
  }

  private static boolean isPadding(byte b, boolean lastCard) {
    return b == ' ' || b == 0 || (lastCard && (b == Sniffer.END_OF_FILE || b == '\n'));
  }

  private String take(int length, int consumed) {
    String line =
        ebcdicToLatin1 == null
            ? Octets.text(buffer, start, start + length)
            : new String(buffer, start, length, ISO_8859_1);
    start += consumed;
    if (!midLine) {
      lineNumber++;
      charsBeforePiece = 0;
    }
    midLine = false;
    // Files that were joined have a mark at the start of each part.
    while (!line.isEmpty() && line.charAt(0) == '\uFEFF') {
      line = line.substring(1);
    }
    if (line.length() > maxLineLength) {
      throw tooLong();
    }
    return line;
  }

  /** The byte at an offset from the start of the next line, or -1 past the end of the file. */
  private int peek(int offset) throws IOException {
    while (start + offset >= end) {
      if (!fill()) {
        return -1;
      }
    }
    return buffer[start + offset] & 0xFF;
  }

  private boolean fill() throws IOException {
    if (exhausted) {
      return false;
    }
    if (end == buffer.length) {
      int held = end - start;
      byte[] next = held > buffer.length / 2 ? new byte[held + held / 3 * 2 + CHUNK] : buffer;
      System.arraycopy(buffer, start, next, 0, held);
      buffer = next;
      start = 0;
      end = held;
    }
    int count;
    try {
      count = source.read(buffer, end, buffer.length - end);
    } catch (CharacterCodingException e) {
      malformed = true;
      count = -1;
    }
    exhausted = count < 0;
    if (exhausted) {
      return false;
    }
    if (ebcdicToLatin1 != null) {
      for (int i = end; i < end + count; i++) {
        buffer[i] = ebcdicToLatin1[buffer[i] & 0xFF];
      }
    }
    end += count;
    return true;
  }

  private LimitExceededException tooLong() {
    return new LimitExceededException(
        place(maxLineLength + 1)
            + "the line is longer than the limit of "
            + maxLineLength
            + " characters");
  }

  private String place(int column) {
    return name + ", line " + lineNumber + ", column " + (charsBeforePiece + column) + ": ";
  }
}
