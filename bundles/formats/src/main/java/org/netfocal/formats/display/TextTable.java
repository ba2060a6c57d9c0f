package org.netfocal.formats.display;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows in aligned columns under a heading. Cells are made printable; a null cell shows a dash. */
public final class TextTable {
  /** A longer cell is shown whole, but does not widen its column for the other rows. */
  private static final int WIDEST_COLUMN = 60;

  private final List<String[]> rows = new ArrayList<>();
  private final int[] widths;

  public TextTable(String... headings) {
    widths = new int[headings.length];
    row((Object[]) headings);
  }

  public TextTable row(@Nullable Object... cells) {
    String[] row = new String[widths.length];
    for (int i = 0; i < row.length; i++) {
      Object cell = cells[i];
      row[i] = cell == null ? "-" : Display.printable(cell.toString());
      widths[i] = Math.max(widths[i], Math.min(row[i].length(), WIDEST_COLUMN));
    }
    rows.add(row);
    return this;
  }

  /** The heading, then the rows. */
  public List<String> lines() {
    return rows.stream().map(this::line).toList();
  }

  private String line(String[] row) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < row.length; i++) {
      line.append(row[i]);
      if (i < row.length - 1) {
        line.append(" ".repeat(Math.max(0, widths[i] - row[i].length()) + 2));
      }
    }
    return line.toString();
  }
}
