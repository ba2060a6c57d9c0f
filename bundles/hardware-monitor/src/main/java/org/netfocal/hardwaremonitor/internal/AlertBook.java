package org.netfocal.hardwaremonitor.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.Page;
import org.netfocal.api.alert.Alert;
import org.netfocal.api.store.Store;

/**
 * The alerts that have been stored, in memory. One thread changes it, and that thread may read it
 * freely; any other may call {@link #page} and the two sizes.
 */
final class AlertBook {
  private final Map<AlertKey, Alert> open = new HashMap<>();
  private final NavigableMap<Long, Alert> openById = new TreeMap<>();
  private final NavigableMap<Long, Alert> allById = new TreeMap<>();

  /** In the order of their resolution, so that a long outage is not the first to be forgotten. */
  private final Deque<Alert> resolved = new ArrayDeque<>();

  private long lastId;
  private volatile int openCount;
  private volatile int resolvedCount;

  AlertBook(Store store) {
    List<Alert> stored = new ArrayList<>(AlertRecords.all(store));
    stored.sort(Comparator.comparing(Alert::updated).thenComparingLong(Alert::id));
    apply(stored, 0, AlertRecords.lastId(store));
  }

  @Nullable Alert openAlert(AlertKey key) {
    return open.get(key);
  }

  Stream<Alert> resolvedOldestFirst() {
    return resolved.stream();
  }

  long lastId() {
    return lastId;
  }

  int openCount() {
    return openCount;
  }

  int resolvedCount() {
    return resolvedCount;
  }

  /** Takes in new and changed alerts, then forgets some of those resolved longest ago. */
  synchronized void apply(List<Alert> changed, int forgotten, long newLastId) {
    for (Alert alert : changed) {
      allById.put(alert.id(), alert);
      if (alert.state() == Alert.State.OPEN) {
        open.put(AlertKey.of(alert), alert);
        openById.put(alert.id(), alert);
      } else {
        resolved.addLast(alert);
        Alert wasOpen = openById.remove(alert.id());
        if (wasOpen != null) {
          open.remove(AlertKey.of(alert), wasOpen);
        }
      }
    }
    for (int i = 0; i < forgotten; i++) {
      allById.remove(resolved.removeFirst().id());
    }
    lastId = newLastId;
    openCount = open.size();
    resolvedCount = resolved.size();
  }

  /** The newest matches. Without a resource to look for, it stops once the page is full. */
  synchronized Page<Alert> page(@Nullable String resource, Alert.@Nullable State state, int limit) {
    Iterator<Alert> newestFirst =
        (state == Alert.State.OPEN ? openById : allById).descendingMap().values().iterator();
    List<Alert> items = new ArrayList<>();
    long matches = 0;
    while (newestFirst.hasNext() && (resource != null || items.size() < limit)) {
      Alert alert = newestFirst.next();
      if ((state == null || alert.state() == state)
          && (resource == null || alert.resource().contains(resource))
          && matches++ < limit) {
        items.add(alert);
      }
    }
    return new Page<>(resource == null ? total(state) : matches, items);
  }

  private int total(Alert.@Nullable State state) {
    if (state == null) {
      return allById.size();
    }
    return state == Alert.State.OPEN ? openCount : resolvedCount;
  }
}
