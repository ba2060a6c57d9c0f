package org.netfocal.gmfhs.internal.layout.rows;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.netfocal.api.layout.Point;
import org.netfocal.gmfhs.internal.layout.sketch.Placement;

/** The cells of a grid, counted from 1, and which are taken. */
final class Cells {
  record Cell(long row, long column) {}

  private final Orientation orientation;
  private final Set<Cell> taken = new HashSet<>();

  // Where each search may resume, since cells are never given back.
  private final Map<Cell, Long> nextInRow = new HashMap<>();
  private final Map<Long, Long> nextInColumn = new HashMap<>();
  private long nextInBlock;

  Cells(Orientation orientation) {
    this.orientation = orientation;
  }

  Point point(Cell cell) {
    return orientation.point(
        (cell.column() - 1) * Placement.PITCH, (cell.row() - 1) * Placement.PITCH);
  }

  /** The cell whose centre the point is, if any. */
  Optional<Cell> at(Point point) {
    Cell cell =
        new Cell(
            Math.round(orientation.level(point) / Placement.PITCH) + 1,
            Math.round(orientation.along(point) / Placement.PITCH) + 1);
    return Optional.of(cell).filter(each -> point(each).distanceTo(point) < Placement.TOLERANCE);
  }

  /** Returns false if the cell was taken already. */
  boolean take(Cell cell) {
    return taken.add(cell);
  }

  /** Takes this cell, or the next free one in its row. */
  Cell takeFrom(Cell wanted) {
    long column = nextInRow.getOrDefault(wanted, wanted.column());
    while (!take(new Cell(wanted.row(), column))) {
      column++;
    }
    nextInRow.put(wanted, column + 1);
    return new Cell(wanted.row(), column);
  }

  Cell takeInColumn(long column) {
    long row = nextInColumn.getOrDefault(column, 1L);
    while (!take(new Cell(row, column))) {
      row++;
    }
    nextInColumn.put(column, row + 1);
    return new Cell(row, column);
  }

  /** Takes the next free cell, row by row, of a block that must be the same in every call. */
  Cell takeInBlock(Cell corner, long width) {
    Cell cell;
    do {
      cell = new Cell(corner.row() + nextInBlock / width, corner.column() + nextInBlock % width);
      nextInBlock++;
    } while (!take(cell));
    return cell;
  }
}
