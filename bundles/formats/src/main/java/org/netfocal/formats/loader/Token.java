package org.netfocal.formats.loader;

import org.jspecify.annotations.Nullable;

/**
 * One word, string or mark of the input.
 *
 * @param text a word, a string without its quotes, the digits of a hex string, or what is wrong
 * @param start the number of characters in the file before it
 * @param end the number of characters in the file up to its last
 * @param margin a word before this token that was set aside as a likely sequence number
 */
record Token(
    Kind kind, String text, long line, long column, long start, long end, @Nullable Token margin) {
  private static final int MOST_SHOWN = 40;

  enum Kind {
    WORD("a word"),
    STRING("a quoted string"),
    HEX("a hex string such as X'80'"),
    CODE_UNITS("characters in hex"),
    SHIFTED("text between shift-out and shift-in"),
    OPEN("'('"),
    CLOSE("')'"),
    DOT("'.'"),
    COMMA("','"),
    SEMICOLON("';'"),
    STAR("'*'"),
    EQUALS("'='"),
    DEFINES("'::='"),
    MALFORMED("something malformed"),
    END_OF_FILE("the end of the file");

    final String description;

    Kind(String description) {
      this.description = description;
    }
  }

  boolean is(String word) {
    return kind == Kind.WORD && text.equals(word);
  }

  Token withMargin(@Nullable Token other) {
    return new Token(kind, text, line, column, start, end, other);
  }

  /** How an error shows it. */
  String shown() {
    return switch (kind) {
      case WORD -> shortened(text);
      case STRING -> "'" + shortened(text) + "'";
      case HEX -> "X'" + shortened(text) + "'";
      default -> kind.description;
    };
  }

  static String shortened(String text) {
    return text.length() <= MOST_SHOWN ? text : text.substring(0, MOST_SHOWN) + "...";
  }
}
