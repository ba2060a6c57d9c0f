package org.netfocal.formats.loader;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.loader.LoadOptions;
import org.netfocal.api.rodm.loader.LoadOptions.ListLevel;
import org.netfocal.api.rodm.loader.LoadResult;
import org.netfocal.formats.display.Display;

/** The listing of a load, and its counts. Past a limit it only counts, and says so. */
final class Listing {
  /** Lines for statements that did not fail. They cannot crowd out those that did. */
  static final int MOST_OTHER_LINES = 10_000;

  /** Lines for statements that failed. */
  static final int MOST_ERROR_LINES = 10_000;

  private static final int MOST_QUOTED_LINES = 100;
  private static final int MOST_MESSAGES_PER_STATEMENT = 1_000;
  private static final int WIDEST_LINE = 1_000;

  private final LoadOptions options;
  private final List<String> lines = new ArrayList<>();
  private final List<String> messages = new ArrayList<>();
  private @Nullable String failure;
  private int otherLines;
  private int errorLines;
  private long unlisted;
  private long statements;
  private long errors;
  private long warnings;

  Listing(LoadOptions options) {
    this.options = options;
    lines.add(
        "RODM LOAD FUNCTION  OPERATION=%s SEVERITY=%s LISTLEVEL=%s LOAD=%s"
            .formatted(
                options.operation(), options.severity(), options.listLevel(), options.loadType()));
  }

  long statements() {
    return statements;
  }

  long errors() {
    return errors;
  }

  void ran(Primitive primitive, Place place, Verdict verdict) {
    if (listsAll() && messages.size() < MOST_MESSAGES_PER_STATEMENT) {
      new StatementWriter(line -> note("  * " + line)).primitive(primitive);
    }
    switch (verdict.grade()) {
      case FAILED ->
          failure = "NFC751E " + place + ": " + primitive.verb() + " failed: " + verdict.text();
      case WARNING -> {
        boolean installed =
            primitive.verb() == Verb.HAS_INSTANCE
                && primitive.subject().className().equals(Address.METHODS);
        warn(installed ? "EKG8568W " : "NFC752W ", place, primitive.verb() + ": " + verdict.text());
      }
      default -> {
        if (listsAll()) {
          note("EKG8258I " + primitive.verb() + " succeeded");
        }
      }
    }
  }

  void tolerated(Problem slip) {
    warn("NFC753W ", slip.place(), slip.text() + "; it was read as if it were right");
  }

  void syntaxError(Problem error) {
    failure = "EKG8253E " + error;
  }

  /** Lists the statement, if it is to be listed, and then its messages. */
  void endOfStatement(String text) {
    statements++;
    if (failure != null) {
      errors++;
      messages.add(failure);
      errorLines += list(text, errorLines < MOST_ERROR_LINES);
    } else if (listsAll()) {
      otherLines += list(text, true);
    } else if (!messages.isEmpty() || options.listLevel() == ListLevel.ALLSYNTAX) {
      otherLines += list("", otherLines < MOST_OTHER_LINES);
    }
    failure = null;
    messages.clear();
  }

  /** Says why the load ends early. */
  void stopped(String message) {
    if (failure != null) {
      endOfStatement("");
    }
    add(message);
  }

  LoadResult end(int returnCode) {
    if (unlisted > 0) {
      add("NFC757I The listing is full; " + unlisted + " more statements are only counted");
    }
    add("NFC750I %d statements, %d failed, %d warnings".formatted(statements, errors, warnings));
    add("END OF JOB  OVERALL RETURN CODE: " + (returnCode < 10 ? "0" : "") + returnCode);
    return new LoadResult(returnCode, lines, statements, errors, warnings);
  }

  private boolean listsAll() {
    return options.listLevel() == ListLevel.ALLSYNTAX && otherLines < MOST_OTHER_LINES;
  }

  private void warn(String id, Place place, String text) {
    warnings++;
    note(id + place + ": " + text);
  }

  private void note(String message) {
    if (messages.size() < MOST_MESSAGES_PER_STATEMENT) {
      messages.add(message);
    }
  }

  /** Returns how many lines it added. */
  private int list(String text, boolean room) {
    if (!room) {
      unlisted++;
      return 0;
    }
    int before = lines.size();
    text.lines()
        .limit(MOST_QUOTED_LINES)
        .forEach(line -> add("    " + line.replace('\t', ' ').stripTrailing()));
    messages.forEach(this::add);
    return lines.size() - before;
  }

  private void add(String line) {
    lines.add(
        Display.printable(
            line.length() <= WIDEST_LINE ? line : line.substring(0, WIDEST_LINE) + "..."));
  }
}
