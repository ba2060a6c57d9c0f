package org.netfocal.rest.internal.http;

import java.util.List;
import java.util.function.Function;
import org.netfocal.api.Page;

/**
 * A list as the API returns it.
 *
 * @param total how many items matched, whatever the limit
 */
public record Listing<T>(long total, Iterable<T> items) {
  /** Converts each item only as it is written, so that a long list is never held twice. */
  public static <S, T> Listing<T> of(Page<S> page, Function<S, T> view) {
    return new Listing<>(page.total(), () -> page.items().stream().map(view).iterator());
  }

  /** The first items of a list that a service returns whole. */
  public static <S, T> Listing<T> of(List<S> all, int limit, Function<S, T> view) {
    return of(new Page<>(all.size(), all.subList(0, Math.min(limit, all.size()))), view);
  }
}
