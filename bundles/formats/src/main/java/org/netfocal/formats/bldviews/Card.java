package org.netfocal.formats.bldviews;

import static java.util.Objects.requireNonNull;

import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * One statement, with its continuation lines joined.
 *
 * @param lineAt the line of the file on which each part of the text began, by its offset
 * @param damage why the lines do not make a whole statement; null if they do
 */
public record Card(String text, NavigableMap<Integer, Long> lineAt, @Nullable String damage) {
  /** The line on which the statement begins. */
  public long line() {
    return lineOf(0);
  }

  long lineOf(int offset) {
    return requireNonNull(lineAt.floorEntry(offset)).getValue();
  }
}
