package org.netfocal.benchmark.layout;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.netfocal.api.layout.Point;
import org.netfocal.gmfhs.internal.layout.LayoutRegistry;

/**
 * Times each layout on a tree and on a mesh, each in a JVM of its own so that the first call loads
 * its classes, and counts the nodes that move when one is added. Argument: the number of nodes.
 */
public final class LayoutBenchmark {
  private static final List<String> NAMES =
      List.of(
          "by link type",
          "by cluster",
          "LAN",
          "token ring",
          "bus",
          "hierarchical",
          "ellipse",
          "tree",
          "grid");
  private static final int REPEATS = 5;
  private static final int CHANGES = 50;

  private LayoutBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    String size = args.length > 0 ? args[0] : "1000";
    if (args.length == 3) {
      measure(Integer.parseInt(size), Integer.parseInt(args[1]), args[2]);
      return;
    }
    System.out.println(size + " nodes; nodes moved are over " + CHANGES + " additions of one node");
    System.out.println("layout         graph  first ms  later ms  moved, mean  moved, most");
    for (int type = 1; type <= NAMES.size(); type++) {
      for (String shape : List.of("tree", "mesh")) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        Process run =
            new ProcessBuilder(
                    java,
                    "-cp",
                    classPath,
                    LayoutBenchmark.class.getName(),
                    size,
                    Integer.toString(type),
                    shape)
                .inheritIO()
                .start();
        if (run.waitFor() != 0) {
          throw new IllegalStateException("layout " + type + " failed on the " + shape);
        }
      }
    }
  }

  private static void measure(int size, int type, String shape) {
    Network network = new Network(size, shape.equals("mesh"));
    long[] millis = new long[1 + REPEATS];
    Map<String, Point> positions = Map.of();
    for (int call = 0; call < millis.length; call++) {
      long start = System.nanoTime();
      positions = new LayoutRegistry().layOut(type, network.request(Map.of())).positions();
      millis[call] = (System.nanoTime() - start) / 1_000_000;
    }
    Arrays.sort(millis, 1, millis.length);
    long[] moved = new long[CHANGES];
    for (int change = 0; change < CHANGES; change++) {
      network.grow();
      Map<String, Point> after =
          new LayoutRegistry().layOut(type, network.request(positions)).positions();
      moved[change] =
          positions.entrySet().stream()
              .filter(was -> !was.getValue().equals(after.get(was.getKey())))
              .count();
      positions = after;
    }
    var moves = Arrays.stream(moved).summaryStatistics();
    System.out.printf(
        Locale.ROOT,
        "%d %-12s %-5s %9d %9d %12.1f %12d%n",
        type,
        NAMES.get(type - 1),
        shape,
        millis[0],
        millis[1 + REPEATS / 2],
        moves.getAverage(),
        moves.getMax());
  }
}
