package org.netfocal.gmfhs.internal.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.netfocal.api.InvalidInputException;
import org.netfocal.formats.text.TextReader;

/** One statement of a table, with the place where it begins. */
record Macro(String table, int line, Map<String, String> keywords) {
  private static final int CONTINUATION_COLUMN = 72;
  private static final int LONGEST_LINE = 32_767;
  private static final Set<String> ASSEMBLER_WORDS =
      Set.of("CSECT", "END", "TITLE", "PRINT", "SPACE", "EJECT", "AMODE", "RMODE");
  private static final Pattern COMMA_OUTSIDE_LIST = Pattern.compile(",(?![^(]*\\))");

  static List<String> lines(String table, byte[] file) {
    return TextReader.lines(table, file, LONGEST_LINE);
  }

  /** Reads the calls of one macro from assembler source, up to the one that says END. */
  static List<Macro> read(String table, String name, List<String> lines) {
    List<Macro> macros = new ArrayList<>();
    int next = 0;
    while (next < lines.size()) {
      Macro place = new Macro(table, next + 1, Map.of());
      String line = lines.get(next++);
      if (body(line).isBlank() || line.startsWith("*") || line.startsWith(".*")) {
        continue;
      }
      List<String> words = List.of(body(line).strip().split("\\s+"));
      int at = isOperation(words.get(0), name) || words.size() == 1 ? 0 : 1;
      if (!isOperation(words.get(at), name)) {
        throw place.error("expected " + name + ", or * in column 1 for a comment");
      }
      StringBuilder operands = new StringBuilder(at + 1 < words.size() ? words.get(at + 1) : "");
      while (continues(line, operands)) {
        if (next == lines.size()) {
          throw place.error("the statement is continued, but the file ends");
        }
        boolean inRemarks =
            !operands.isEmpty()
                && !operands.toString().endsWith(",")
                && !body(line).endsWith(lastWord(operands));
        line = lines.get(next++);
        operands.append(inRemarks ? "" : body(line).strip().split("\\s+", 2)[0]);
        if (operands.length() > LONGEST_LINE) {
          throw place.error("the statement is longer than " + LONGEST_LINE + " characters");
        }
      }
      if (words.get(at).equalsIgnoreCase(name)) {
        if (operands.toString().equalsIgnoreCase("END")) {
          break;
        }
        macros.add(place.with(operands.toString()));
      }
    }
    return macros;
  }

  private static String lastWord(StringBuilder operands) {
    return operands.substring(operands.lastIndexOf(",") + 1);
  }

  private static boolean isOperation(String word, String name) {
    return word.equalsIgnoreCase(name) || ASSEMBLER_WORDS.contains(word.toUpperCase(Locale.ROOT));
  }

  /** A line that is wider than a card is free text, with no continuation column. */
  private static boolean isCard(String line) {
    String text = line.stripTrailing();
    return text.length() <= CONTINUATION_COLUMN
        || (text.length() <= 80 && text.substring(CONTINUATION_COLUMN).matches("[ \\w]*\\d{3}"));
  }

  private static String body(String line) {
    return isCard(line) && line.length() >= CONTINUATION_COLUMN
        ? line.substring(0, CONTINUATION_COLUMN - 1)
        : line;
  }

  /** A final comma continues too, as an editor may have moved the mark out of its column. */
  private static boolean continues(String line, StringBuilder operands) {
    return operands.toString().endsWith(",")
        || (isCard(line)
            && line.length() >= CONTINUATION_COLUMN
            && line.charAt(CONTINUATION_COLUMN - 1) != ' ');
  }

  private Macro with(String operands) {
    Map<String, String> found = new LinkedHashMap<>();
    for (String operand : COMMA_OUTSIDE_LIST.split(operands, -1)) {
      int equals = operand.indexOf('=');
      if (equals < 1) {
        throw error("expected KEYWORD=value, not '" + operand + "'");
      }
      String keyword = operand.substring(0, equals).toUpperCase(Locale.ROOT);
      if (found.put(keyword, operand.substring(equals + 1)) != null) {
        throw error(keyword + " is given twice");
      }
    }
    return new Macro(table, line, found);
  }

  void allow(String pattern) {
    for (String keyword : keywords.keySet()) {
      if (!keyword.matches(pattern)) {
        throw error(keyword + " is not a keyword; give " + pattern.replace("|", ", "));
      }
    }
  }

  /** Empty if it is not given. */
  String value(String keyword) {
    return keywords.getOrDefault(keyword, "");
  }

  String required(String keyword) {
    if (value(keyword).isEmpty()) {
      throw error(keyword + "= is missing");
    }
    return value(keyword);
  }

  NamePattern pattern(String keyword) {
    String text = value(keyword);
    int star = text.indexOf('*');
    if (star >= 0 && star < text.length() - 1) {
      throw error(keyword + " may have * only at its end");
    }
    return new NamePattern(text.isEmpty() ? "*" : text);
  }

  List<Integer> statuses(String keyword) {
    String list = value(keyword).replaceAll("^\\((.*)\\)$", "$1");
    List<Integer> statuses = new ArrayList<>();
    for (String word : list.isEmpty() ? new String[0] : list.split(",", -1)) {
      int status = status(word);
      if (statuses.contains(status)) {
        throw error(keyword + " has " + word + " twice");
      }
      statuses.add(status);
    }
    return List.copyOf(statuses);
  }

  int status(String word) {
    return StatusWords.parse(word).orElseThrow(() -> error("'" + word + "' is not a status"));
  }

  String place() {
    return table + ", line " + line;
  }

  InvalidInputException error(String cause) {
    return new InvalidInputException(place() + ": " + cause);
  }
}
