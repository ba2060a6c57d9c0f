package org.netfocal.gmfhs.internal;

import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.Page;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.api.status.Resource;
import org.netfocal.api.status.Resources;
import org.netfocal.api.status.StatusOverview;
import org.netfocal.gmfhs.internal.aggregation.Aggregator;
import org.netfocal.gmfhs.internal.listing.Listed;
import org.netfocal.gmfhs.internal.listing.ResourceIndex;
import org.netfocal.gmfhs.internal.span.Clearance;
import org.netfocal.gmfhs.internal.span.SpanControl;

/** Lists every resource in RODM that the caller's spans allow, whoever created it. */
public final class ResourceQueries implements Resources, StatusOverview {
  private interface Query<T> {
    T run(RodmView view, ResourceIndex index, @Nullable Predicate<Listed> filter);
  }

  private final Supplier<Rodm> rodm;
  private final Supplier<Authority> authority;
  private final Aggregator aggregator;
  private final SpanControl spans;

  public ResourceQueries(
      Supplier<Rodm> rodm,
      Supplier<Authority> authority,
      Aggregator aggregator,
      SpanControl spans) {
    this.rodm = rodm;
    this.authority = authority;
    this.aggregator = aggregator;
    this.spans = spans;
  }

  @Override
  public Page<Resource> list(
      Caller caller, @Nullable String text, @Nullable Boolean aggregate, int limit) {
    return query(
        caller,
        text,
        (view, index, filter) -> index.byName(view, filter, aggregate, Page.checkLimit(limit)));
  }

  @Override
  public Page<Resource> listWorstFirst(
      Caller caller, @Nullable String text, @Nullable Boolean aggregate, int limit) {
    return query(
        caller,
        text,
        (view, index, filter) -> index.worstFirst(view, filter, aggregate, Page.checkLimit(limit)));
  }

  @Override
  public Page<Resource> children(Caller caller, String className, String objectName, int limit) {
    return query(
        caller,
        null,
        (view, index, filter) ->
            index.children(view, className, objectName, filter, Page.checkLimit(limit)));
  }

  @Override
  public Map<Integer, Long> countByStatus(Caller caller, boolean aggregate) {
    return query(caller, null, (view, index, filter) -> index.countByStatus(aggregate, filter));
  }

  private <T> T query(Caller caller, @Nullable String text, Query<T> query) {
    authority.get().require(caller, Role.VIEWER, "list resources");
    Clearance clearance = spans.clearance(caller);
    return rodm.get()
        .read(
            caller, view -> query.run(view, aggregator.index(view), filter(view, text, clearance)));
  }

  private static @Nullable Predicate<Listed> filter(
      RodmView view, @Nullable String text, Clearance clearance) {
    return text == null && clearance.seesAllResources()
        ? null
        : each -> (text == null || each.name().contains(text)) && clearance.sees(view, each.id());
  }
}
