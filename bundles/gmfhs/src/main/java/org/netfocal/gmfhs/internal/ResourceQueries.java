package org.netfocal.gmfhs.internal;

import java.util.Map;
import java.util.function.BiFunction;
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
import org.netfocal.gmfhs.internal.listing.ResourceIndex;

/** Lists every resource in RODM, whoever created it. */
public final class ResourceQueries implements Resources, StatusOverview {
  private final Supplier<Rodm> rodm;
  private final Supplier<Authority> authority;
  private final Aggregator aggregator;

  public ResourceQueries(
      Supplier<Rodm> rodm, Supplier<Authority> authority, Aggregator aggregator) {
    this.rodm = rodm;
    this.authority = authority;
    this.aggregator = aggregator;
  }

  @Override
  public Page<Resource> list(
      Caller caller, @Nullable String text, @Nullable Boolean aggregate, int limit) {
    return query(
        caller, (view, index) -> index.byName(view, text, aggregate, Page.checkLimit(limit)));
  }

  @Override
  public Page<Resource> listWorstFirst(
      Caller caller, @Nullable String text, @Nullable Boolean aggregate, int limit) {
    return query(
        caller, (view, index) -> index.worstFirst(view, text, aggregate, Page.checkLimit(limit)));
  }

  @Override
  public Page<Resource> children(Caller caller, String className, String objectName, int limit) {
    return query(
        caller,
        (view, index) -> index.children(view, className, objectName, Page.checkLimit(limit)));
  }

  @Override
  public Map<Integer, Long> countByStatus(Caller caller, boolean aggregate) {
    return query(caller, (view, index) -> index.countByStatus(aggregate));
  }

  private <T> T query(Caller caller, BiFunction<RodmView, ResourceIndex, T> query) {
    authority.get().require(caller, Role.VIEWER, "list resources");
    return rodm.get().read(caller, view -> query.apply(view, aggregator.index(view)));
  }
}
