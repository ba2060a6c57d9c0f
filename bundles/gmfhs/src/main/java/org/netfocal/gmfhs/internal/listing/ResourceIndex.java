package org.netfocal.gmfhs.internal.listing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.Page;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.status.Resource;
import org.netfocal.gmfhs.internal.model.Fields;
import org.netfocal.gmfhs.internal.model.ModelReader;

/**
 * Every resource, sorted by name on one shelf for each kind and status, so that a first page costs
 * the same at any size. RODM's lock guards it.
 */
public final class ResourceIndex {
  private record Shelf(boolean aggregate, int status) {
    static Shelf of(Listed resource) {
      return new Shelf(resource.aggregate(), resource.status());
    }
  }

  private final Map<Shelf, NavigableSet<Listed>> shelves = new HashMap<>();
  private final Function<ObjectId, @Nullable Listed> lookUp;

  /** {@code lookUp} gives null for an object that is no resource. */
  public ResourceIndex(Function<ObjectId, @Nullable Listed> lookUp) {
    this.lookUp = lookUp;
  }

  /** Either is null while the object is no resource. */
  public void replace(@Nullable Listed before, @Nullable Listed after) {
    if (Objects.equals(before, after)) {
      return;
    }
    if (before != null) {
      shelves.computeIfPresent(
          Shelf.of(before),
          (unused, shelf) -> shelf.remove(before) && shelf.isEmpty() ? null : shelf);
    }
    if (after != null) {
      shelves.computeIfAbsent(Shelf.of(after), unused -> new TreeSet<>(Listed.BY_NAME)).add(after);
    }
  }

  /** In this and the other queries, a null {@code filter} lets all through, and quickly. */
  public Page<Resource> byName(
      RodmView view, @Nullable Predicate<Listed> filter, @Nullable Boolean aggregate, int limit) {
    return page(view, matches(filter, aggregate, limit), Listed.BY_NAME, limit);
  }

  public Page<Resource> worstFirst(
      RodmView view, @Nullable Predicate<Listed> filter, @Nullable Boolean aggregate, int limit) {
    return page(view, matches(filter, aggregate, limit), Listed.WORST_FIRST, limit);
  }

  public Page<Resource> children(
      RodmView view,
      String className,
      String objectName,
      @Nullable Predicate<Listed> filter,
      int limit) {
    List<Listed> children =
        view.findObject(Entity.ofClass(className), objectName).stream()
            .flatMap(
                parent ->
                    new ModelReader(view)
                            .linked(parent, Fields.AGGREGATION_CHILD, Fields.AGGREGATION_PARENT)
                            .stream())
            .map(lookUp)
            .filter(Objects::nonNull)
            .filter(each -> filter == null || filter.test(each))
            .toList();
    return page(view, new Page<>(children.size(), children), Listed.WORST_FIRST, limit);
  }

  public Map<Integer, Long> countByStatus(boolean aggregate, @Nullable Predicate<Listed> filter) {
    Map<Integer, Long> counts = new TreeMap<>();
    shelves.forEach(
        (shelf, resources) -> {
          long count =
              shelf.aggregate() == aggregate ? collect(resources, filter, 0, new ArrayList<>()) : 0;
          if (count > 0) {
            counts.put(shelf.status(), count);
          }
        });
    return counts;
  }

  public long count(boolean aggregate) {
    return matches(null, aggregate, 0).total();
  }

  /** The first matches of every shelf, among which are the first of all in either order. */
  private Page<Listed> matches(
      @Nullable Predicate<Listed> filter, @Nullable Boolean aggregate, int limit) {
    List<Listed> found = new ArrayList<>();
    long total = 0;
    for (Map.Entry<Shelf, NavigableSet<Listed>> shelf : shelves.entrySet()) {
      if (aggregate == null || aggregate == shelf.getKey().aggregate()) {
        total += collect(shelf.getValue(), filter, limit, found);
      }
    }
    return new Page<>(total, found);
  }

  private static long collect(
      Set<Listed> shelf, @Nullable Predicate<Listed> filter, int limit, List<Listed> found) {
    long matches = 0;
    for (Listed each : shelf) {
      if (filter == null && matches == limit) {
        return shelf.size();
      }
      if ((filter == null || filter.test(each)) && matches++ < limit) {
        found.add(each);
      }
    }
    return matches;
  }

  private static Page<Resource> page(
      RodmView view, Page<Listed> candidates, Comparator<Listed> order, int limit) {
    return new Page<>(
        candidates.total(),
        candidates.items().stream()
            .sorted(order)
            .limit(limit)
            .map(each -> each.toResource(view))
            .toList());
  }
}
