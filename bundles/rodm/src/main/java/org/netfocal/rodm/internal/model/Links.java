package org.netfocal.rodm.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.ObjectLink;

/**
 * The links of a field, oldest first. Adding, removing and finding one take constant time. The slot
 * holds the {@link Link} itself until a second one comes, as most fields never get one.
 */
public final class Links {
  /** When both ends have more links than this, one of them gets a hash index. */
  private static final int SCAN_LIMIT = 16;

  private @Nullable Link first;
  private @Nullable Link last;
  private int size;
  private @Nullable Map<End, Link> byFarEnd;

  private Links() {}

  public static int count(End end) {
    Object content = content(end);
    if (content instanceof Links links) {
      return links.size;
    }
    return content == null ? 0 : 1;
  }

  public static @Nullable Link first(End end) {
    Object content = content(end);
    return content instanceof Links links ? links.first : (Link) content;
  }

  /** Walks the links in place, and gives what {@code mapper} makes of each far end. */
  public static <T> Iterator<T> iterator(End end, Function<End, T> mapper) {
    return new Iterator<>() {
      private @Nullable Link next = first(end);

      @Override
      public boolean hasNext() {
        return next != null;
      }

      @Override
      public T next() {
        Link link = next;
        if (link == null) {
          throw new NoSuchElementException();
        }
        next = link.next(end.object());
        return mapper.apply(link.farFrom(end.object()));
      }
    };
  }

  public static List<ObjectLink> toValues(End end) {
    List<ObjectLink> values = new ArrayList<>(count(end));
    iterator(end, End::toValue).forEachRemaining(values::add);
    return values;
  }

  /** The object's link fields that have links. */
  public static List<End> linkedEnds(ObjectNode object) {
    return object.slots().stream()
        .filter(slot -> slot.kind() == Slot.Kind.LINKS && object.get(slot) != null)
        .map(slot -> new End(object, slot.field()))
        .toList();
  }

  /** The link between two ends. It changes nothing, so readers may call it. */
  public static @Nullable Link between(End one, End other) {
    boolean oneIsShorter = count(one) <= count(other);
    End near = oneIsShorter ? one : other;
    End far = oneIsShorter ? other : one;
    if (content(near) instanceof Links links && links.byFarEnd != null) {
      return links.byFarEnd.get(far);
    }
    if (count(near) > SCAN_LIMIT && content(far) instanceof Links links && links.byFarEnd != null) {
      return links.byFarEnd.get(near);
    }
    Link link = first(near);
    while (link != null && !link.farFrom(near.object()).equals(far)) {
      link = link.next(near.object());
    }
    return link;
  }

  /**
   * Makes {@link #between} quick for these ends, however long both lists are. For the writer only.
   */
  public static void prepareSearch(End one, End other) {
    End shorter = count(one) <= count(other) ? one : other;
    if (content(shorter) instanceof Links links
        && links.size > SCAN_LIMIT
        && links.byFarEnd == null) {
      Map<End, Link> index = new HashMap<>();
      for (Link link = links.first; link != null; link = link.next(shorter.object())) {
        index.put(link.farFrom(shorter.object()), link);
      }
      links.byFarEnd = index;
    }
  }

  static void append(End end, Link link) {
    Object content = content(end);
    link.setPrevious(end.object(), content instanceof Links links ? links.last : (Link) content);
    insert(end, link);
  }

  /** Puts a link after the one it names as previous, which for a removed link is its old place. */
  static void insert(End end, Link link) {
    ObjectNode at = end.object();
    Object content = content(end);
    if (content == null) {
      link.setNext(at, null);
      at.put(end.field().links(), link);
      return;
    }
    Links links = content instanceof Links existing ? existing : startList(end, (Link) content);
    Link previous = link.previous(at);
    Link next = previous == null ? links.first : previous.next(at);
    links.join(at, previous, link);
    links.join(at, link, next);
    links.size++;
    if (links.byFarEnd != null) {
      links.byFarEnd.put(link.farFrom(at), link);
    }
  }

  static void remove(End end, Link link) {
    ObjectNode at = end.object();
    if (content(end) instanceof Links links && links.size > 1) {
      links.join(at, link.previous(at), link.next(at));
      links.size--;
      if (links.byFarEnd != null) {
        links.byFarEnd.remove(link.farFrom(at));
      }
    } else {
      at.put(end.field().links(), null);
    }
  }

  private static Links startList(End end, Link only) {
    Links links = new Links();
    links.first = only;
    links.last = only;
    links.size = 1;
    end.object().put(end.field().links(), links);
    return links;
  }

  private void join(ObjectNode at, @Nullable Link earlier, @Nullable Link later) {
    if (earlier == null) {
      first = later;
    } else {
      earlier.setNext(at, later);
    }
    if (later == null) {
      last = earlier;
    } else {
      later.setPrevious(at, earlier);
    }
  }

  private static @Nullable Object content(End end) {
    return end.object().get(end.field().links());
  }
}
