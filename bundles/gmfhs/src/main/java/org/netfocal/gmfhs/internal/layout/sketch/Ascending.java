package org.netfocal.gmfhs.internal.layout.sketch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Finds the most items that can stay as they are when a list has to be in order. */
public final class Ascending {
  private Ascending() {}

  /** A longest subsequence whose keys never fall. */
  public static <T> List<T> longest(List<T> items, ToDoubleFunction<T> key) {
    double[] keys = items.stream().mapToDouble(key).toArray();
    int[] endOfLength = new int[keys.length];
    int[] before = new int[keys.length];
    int longest = 0;
    for (int item = 0; item < keys.length; item++) {
      int low = 0;
      int high = longest;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (keys[endOfLength[middle]] <= keys[item]) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      before[item] = low == 0 ? -1 : endOfLength[low - 1];
      endOfLength[low] = item;
      longest = Math.max(longest, low + 1);
    }
    List<T> found = new ArrayList<>();
    for (int item = longest == 0 ? -1 : endOfLength[longest - 1]; item >= 0; item = before[item]) {
      found.add(items.get(item));
    }
    Collections.reverse(found);
    return found;
  }
}
