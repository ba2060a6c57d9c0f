package org.netfocal.rodm.internal.unload;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.RodmView;

/**
 * Gives each link once, in an order that makes the lists at both its ends again.
 *
 * <p>A link is added to the end of two lists at once, so there is such an order: a link is due when
 * it is the oldest one left in both. A field with a single link sets no condition, and takes no
 * memory here.
 */
final class LinkOrder {
  /** What is left of a list of several links. */
  private static final class Remainder {
    final ObjectLink end;
    List<ObjectLink> far;
    int next;
    boolean awaited;

    Remainder(ObjectLink end, List<ObjectLink> far) {
      this.end = end;
      this.far = far;
    }

    boolean isEmpty() {
      return next == far.size();
    }

    ObjectLink oldest() {
      return far.get(next);
    }

    void advance() {
      if (++next == far.size()) {
        far = List.of();
        next = 0;
      }
    }
  }

  private final Selection selection;
  private final Map<ObjectLink, Remainder> lists = new HashMap<>();
  private final Deque<Remainder> toEmpty = new ArrayDeque<>();

  /** Each waits for the oldest link of the one above it. */
  private final Deque<Remainder> waiting = new ArrayDeque<>();

  LinkOrder(Selection selection) {
    this.selection = selection;
  }

  /** Takes on a link field of a selected object. */
  void add(RodmView view, ObjectLink end, BiConsumer<ObjectLink, ObjectLink> links) {
    Remainder list = remainder(view, end);
    if (list == null) {
      ObjectLink far = view.links(end.object(), end.field()).iterator().next();
      if (selection.cameLate(far.object())) {
        return;
      }
      list = remainder(view, far);
      if (list == null
          && (!selection.has(view, far.object())
              || selection.precedes(end.object(), far.object()))) {
        links.accept(end, far);
      }
    }
    if (list != null && !list.isEmpty()) {
      toEmpty.add(list);
    }
  }

  boolean hasWork() {
    return !toEmpty.isEmpty();
  }

  /** Gives at most one link. */
  void step(RodmView view, BiConsumer<ObjectLink, ObjectLink> links) {
    Remainder list = waiting.isEmpty() ? toEmpty.element() : waiting.element();
    if (list.isEmpty()) {
      (waiting.isEmpty() ? toEmpty : waiting).remove().awaited = false;
      return;
    }
    ObjectLink far = list.oldest();
    Remainder other = remainder(view, far);
    if (other != null && !other.isEmpty()) {
      if (other.oldest().equals(list.end)) {
        other.advance();
      } else if (!other.awaited) {
        // Lists can wait for each other only if the model changed between two reads.
        other.awaited = true;
        waiting.push(other);
        return;
      }
    }
    list.advance();
    if (!waiting.isEmpty()) {
      waiting.pop().awaited = false;
    }
    if (exists(view, list.end) && exists(view, far)) {
      links.accept(list.end, far);
    }
  }

  /** Null for a field with no more than one link. */
  private @Nullable Remainder remainder(RodmView view, ObjectLink end) {
    Remainder known = lists.get(end);
    if (known != null || !exists(view, end) || view.linkCount(end.object(), end.field()) < 2) {
      return known;
    }
    boolean selected = selection.has(view, end.object());
    List<ObjectLink> far = new ArrayList<>();
    for (ObjectLink link : view.links(end.object(), end.field())) {
      if (selected ? !selection.cameLate(link.object()) : selection.has(view, link.object())) {
        far.add(link);
      }
    }
    Remainder list = new Remainder(end, far);
    lists.put(end, list);
    return list;
  }

  private static boolean exists(RodmView view, ObjectLink end) {
    return view.exists(end.object()) && view.hasField(end.object(), end.field());
  }
}
