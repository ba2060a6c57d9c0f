package org.netfocal.journal.internal.log;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.netfocal.api.journal.Entry;

/** The newest entries of a topic as objects, so that a consumer that keeps up decodes nothing. */
final class RecentEntries<T> {
  private static final long MOST_BYTES = 2 << 20;

  private record Run<T>(List<Entry<T>> entries, int bytes) {}

  private final NavigableMap<Long, Run<T>> runs = new TreeMap<>();
  private long bytes;

  synchronized void add(List<Entry<T>> entries, int encodedBytes) {
    runs.put(entries.get(0).id(), new Run<>(entries, encodedBytes));
    bytes += encodedBytes;
    while (bytes > MOST_BYTES) {
      bytes -= runs.pollFirstEntry().getValue().bytes();
    }
  }

  /** Up to {@code limit} entries from an id on; none if that id is no longer here. */
  synchronized List<Entry<T>> from(long id, int limit) {
    List<Entry<T>> found = new ArrayList<>();
    Long start = runs.floorKey(id);
    if (start != null) {
      for (Run<T> run : runs.tailMap(start, true).values()) {
        for (Entry<T> entry : run.entries()) {
          if (found.size() == limit) {
            return found;
          }
          if (entry.id() >= id) {
            found.add(entry);
          }
        }
      }
    }
    return found;
  }
}
