package org.netfocal.gmfhs.internal.layout.rows;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.netfocal.gmfhs.internal.layout.sketch.Placement;

/** Pushes the nodes of a row apart, keeping their order, by the least that will do. */
final class Spreading {
  /** Nodes that press on one another, and so move as one. */
  private record Block(int first, int size, double sumOfStarts) {
    double start() {
      return sumOfStarts / size;
    }
  }

  private Spreading() {}

  /**
   * Least squares, by pooling adjacent violators. A node that has room stays exactly where it is.
   *
   * @param along by node: where it would like to be, and afterwards where it is
   */
  static void spread(List<Integer> row, double[] along, double gap) {
    Deque<Block> blocks = new ArrayDeque<>();
    for (int index = 0; index < row.size(); index++) {
      Block block = new Block(index, 1, along[row.get(index)] - index * gap);
      while (!blocks.isEmpty() && blocks.getFirst().start() > block.start() + Placement.TOLERANCE) {
        Block left = blocks.pop();
        block =
            new Block(
                left.first(), left.size() + block.size(), left.sumOfStarts() + block.sumOfStarts());
      }
      blocks.push(block);
    }
    for (Block block : blocks) {
      if (block.size() > 1) {
        for (int index = block.first(); index < block.first() + block.size(); index++) {
          along[row.get(index)] = block.start() + index * gap;
        }
      }
    }
  }
}
