package org.netfocal.rodm.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The objects of one class, by name and by number, at about 15 bytes each. */
public final class ObjectTable {
  private static final int PAGE_BITS = 8;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;

  /** Devices choose many of the names, so they must not be able to choose the collisions. */
  private static final long SEED = ThreadLocalRandom.current().nextLong();

  /** The objects by number, in pages. A page is dropped with the last of its objects. */
  private @Nullable ObjectNode[] @Nullable [] pages = {};

  private short[] pageCounts = {};

  /** Open addressing with linear probing; its length is a power of two. */
  private @Nullable ObjectNode[] byName = new ObjectNode[4];

  private int size;
  private long nextNumber = 1;

  static int hash(String name) {
    long hash = SEED;
    for (int i = 0; i < name.length(); i++) {
      hash = (hash ^ name.charAt(i)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return (int) hash;
  }

  public int size() {
    return size;
  }

  /** Above every number that was ever used. */
  public long nextNumber() {
    return nextNumber;
  }

  public void skipTo(long number) {
    nextNumber = Math.max(nextNumber, number);
  }

  public @Nullable ObjectNode named(String name) {
    int hash = hash(name);
    int mask = byName.length - 1;
    for (int at = hash & mask; ; at = (at + 1) & mask) {
      ObjectNode object = byName[at];
      if (object == null || (object.nameHash() == hash && object.name().equals(name))) {
        return object;
      }
    }
  }

  public @Nullable ObjectNode numbered(long number) {
    ObjectNode[] page = page(number);
    return page == null ? null : page[offset(number)];
  }

  /** The objects with a higher number than this, oldest first. */
  public Stream<ObjectNode> after(long number) {
    return Stream.iterate(next(number), Objects::nonNull, object -> next(object.number()));
  }

  public Stream<ObjectNode> all() {
    return after(0);
  }

  void add(ObjectNode object) {
    if (size >= byName.length / 3 * 2) {
      rehash(byName.length * 2);
    }
    int index = (int) (object.number() >>> PAGE_BITS);
    if (index >= pages.length) {
      pages = Arrays.copyOf(pages, index + 1 + index / 2);
      pageCounts = Arrays.copyOf(pageCounts, pages.length);
    }
    if (pageCounts[index]++ == 0) {
      pages[index] = new ObjectNode[PAGE_SIZE];
    }
    pages[index][offset(object.number())] = object;
    place(byName, object);
    size++;
    skipTo(object.number() + 1);
  }

  void remove(ObjectNode object) {
    int index = (int) (object.number() >>> PAGE_BITS);
    pages[index][offset(object.number())] = null;
    if (--pageCounts[index] == 0) {
      pages[index] = null;
    }
    removeName(object);
    size--;
  }

  /** Closes the gap by moving later entries back, so that no tombstones build up. */
  private void removeName(ObjectNode object) {
    int mask = byName.length - 1;
    int gap = object.nameHash() & mask;
    while (byName[gap] != object) {
      gap = (gap + 1) & mask;
    }
    for (int at = (gap + 1) & mask; byName[at] != null; at = (at + 1) & mask) {
      ObjectNode later = requireNonNull(byName[at]);
      if (((at - later.nameHash()) & mask) >= ((at - gap) & mask)) {
        byName[gap] = later;
        gap = at;
      }
    }
    byName[gap] = null;
  }

  private @Nullable ObjectNode next(long number) {
    long candidate = number + 1;
    while (candidate < nextNumber) {
      ObjectNode[] page = page(candidate);
      if (page == null) {
        candidate = (candidate | (PAGE_SIZE - 1)) + 1;
      } else if (page[offset(candidate)] == null) {
        candidate++;
      } else {
        return page[offset(candidate)];
      }
    }
    return null;
  }

  private void rehash(int length) {
    @Nullable ObjectNode[] larger = new ObjectNode[length];
    for (ObjectNode object : byName) {
      if (object != null) {
        place(larger, object);
      }
    }
    byName = larger;
  }

  private ObjectNode @Nullable [] page(long number) {
    long index = number >>> PAGE_BITS;
    return index < pages.length ? pages[(int) index] : null;
  }

  private static int offset(long number) {
    return (int) number & (PAGE_SIZE - 1);
  }

  private static void place(@Nullable ObjectNode[] table, ObjectNode object) {
    int mask = table.length - 1;
    int at = object.nameHash() & mask;
    while (table[at] != null) {
      at = (at + 1) & mask;
    }
    table[at] = object;
  }
}
