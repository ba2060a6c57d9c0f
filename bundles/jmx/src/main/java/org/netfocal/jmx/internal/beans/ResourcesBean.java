package org.netfocal.jmx.internal.beans;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.Page;
import org.netfocal.api.status.DisplayStatus;
import org.netfocal.api.status.Resource;
import org.netfocal.api.status.Resources;

/** Translates JMX to {@link Resources}. */
public final class ResourcesBean implements ResourcesMXBean {
  private final Supplier<Resources> resources;

  public ResourcesBean(Supplier<Resources> resources) {
    this.resources = resources;
  }

  @Override
  public long getRealCount() {
    return list(null, "real", 0).total();
  }

  @Override
  public long getAggregateCount() {
    return list(null, "aggregate", 0).total();
  }

  @Override
  public List<Item> getResources() {
    return list(null, null, Page.DEFAULT_LIMIT).items();
  }

  @Override
  public Listing list(@Nullable String text, @Nullable String kind, int limit) {
    return CurrentCaller.ask(
        caller -> {
          Boolean aggregate = Filters.either("kind", kind, "real", false, "aggregate", true);
          Page<Resource> page =
              resources
                  .get()
                  .list(caller, Filters.optional(text), aggregate, Page.checkLimit(limit));
          return new Listing(page.total(), page.items().stream().map(ResourcesBean::item).toList());
        });
  }

  private static Item item(Resource resource) {
    return new Item(
        resource.name(),
        resource.className(),
        resource.objectName(),
        resource.aggregate(),
        resource.status(),
        DisplayStatus.describe(resource.status()));
  }
}
