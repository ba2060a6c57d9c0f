package org.netfocal.gmfhs.internal.bldviews;

import java.util.ArrayList;
import java.util.List;
import org.netfocal.api.collection.BuildResult;
import org.netfocal.formats.display.Display;

/** The listing and the counts of one run. */
final class Report {
  static final int MOST_LINES = 10_000;

  private static final int LONGEST_LINE = 1000;
  private static final int WARNED = 4;
  private static final int FAILED = 8;
  private static final int STOPPED = 12;

  private final boolean quiet;
  private final List<String> lines = new ArrayList<>();
  private long leftOut;
  private long statements;
  private long errors;
  private long warnings;
  private int returnCode;

  Report(boolean quiet) {
    this.quiet = quiet;
  }

  void countStatement() {
    statements++;
  }

  boolean isEmpty() {
    return statements == 0;
  }

  void echo(long line, String text) {
    add("NFC670I " + place(line) + text, MOST_LINES / 2);
  }

  void done(long line, String text) {
    if (!quiet) {
      add("NFC671I " + place(line) + text, MOST_LINES / 2);
    }
  }

  void warn(long line, String text) {
    warnings++;
    returnCode = Math.max(returnCode, WARNED);
    if (!quiet) {
      add("NFC672W " + place(line) + text, MOST_LINES * 3 / 4);
    }
  }

  void fail(long line, String cause) {
    errors++;
    returnCode = Math.max(returnCode, FAILED);
    add("NFC673E " + place(line) + cause, MOST_LINES);
  }

  void stop(String cause) {
    errors++;
    returnCode = STOPPED;
    add("NFC674E The run stopped: " + cause, MOST_LINES + 1);
  }

  BuildResult finish(String program) {
    List<String> listing = new ArrayList<>(lines);
    if (leftOut > 0) {
      listing.add("NFC675W Lines left out of this listing: " + leftOut);
    }
    if (!quiet) {
      listing.add(
          "NFC676I %s ended with return code %d; errors: %d, warnings: %d"
              .formatted(program, returnCode, errors, warnings));
    }
    return new BuildResult(returnCode, listing, statements, errors, warnings);
  }

  /** Lesser messages stop sooner, so that they cannot crowd out the errors. */
  private void add(String line, int room) {
    if (lines.size() >= room) {
      leftOut++;
    } else {
      String cut = line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "..." : line;
      lines.add(Display.printable(cut));
    }
  }

  private static String place(long line) {
    return line > 0 ? "line " + line + ": " : "";
  }
}
