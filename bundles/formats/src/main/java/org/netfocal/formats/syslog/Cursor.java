package org.netfocal.formats.syslog;

/**
 * A position in one message. Looking past either end gives NUL, so that no caller checks bounds.
 */
final class Cursor {
  final String text;
  int at;

  Cursor(String text) {
    this.text = text;
  }

  char charAt(int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : 0;
  }

  char peek() {
    return charAt(at);
  }

  boolean atEnd() {
    return at >= text.length();
  }

  boolean skip(char expected) {
    boolean found = peek() == expected;
    if (found) {
      at++;
    }
    return found;
  }

  boolean skip(String expected) {
    boolean found = text.startsWith(expected, at);
    if (found) {
      at += expected.length();
    }
    return found;
  }

  boolean skipBlanks() {
    int from = at;
    while (peek() == ' ') {
      at++;
    }
    return at > from;
  }

  /** The length of the run of digits here. */
  int digits() {
    int end = at;
    while (isDigit(charAt(end))) {
      end++;
    }
    return end - at;
  }

  /** Takes a number with so many digits; if there is none, stays and returns -1. */
  int number(int fewestDigits, int mostDigits) {
    int digits = digits();
    if (digits < fewestDigits || digits > mostDigits) {
      return -1;
    }
    int value = 0;
    for (int i = 0; i < digits; i++) {
      value = value * 10 + text.charAt(at++) - '0';
    }
    return value;
  }

  /** The index of the next blank, or the length. */
  int wordEnd() {
    int blank = text.indexOf(' ', at);
    return blank < 0 ? text.length() : blank;
  }

  String takeUpTo(int end) {
    String taken = text.substring(at, end);
    at = end;
    return taken;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLetter(char c) {
    return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
  }
}
