package org.netfocal.gmfhs.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import org.netfocal.api.Page;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.LinkEnd;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.loader.LoadRequest;
import org.netfocal.api.rodm.loader.LoadResult;
import org.netfocal.api.rodm.loader.LoadSource;
import org.netfocal.api.status.Resource;
import org.netfocal.gmfhs.internal.aggregation.Aggregator;
import org.netfocal.gmfhs.internal.alerts.SnaAlerts;
import org.netfocal.gmfhs.internal.devices.DeviceLimits;
import org.netfocal.gmfhs.internal.domains.Domains;
import org.netfocal.gmfhs.internal.methods.GmfhsMethods;
import org.netfocal.gmfhs.internal.span.SpanControl;
import org.netfocal.rodm.internal.engine.RodmEngine;
import org.netfocal.rodm.internal.loader.LoaderService;
import org.netfocal.testkit.MemoryJournal;
import org.netfocal.testkit.MemoryStore;
import org.netfocal.testkit.TestAuthority;
import org.netfocal.testkit.TestClock;

/** GMFHS on the real RODM engine, with a store and a journal in memory. */
final class Rig implements AutoCloseable {
  static final String REALS = "GMFHS_Managed_Real_Objects_Class";
  static final String AGGREGATES = "GMFHS_Aggregate_Objects_Class";
  static final String TYPES = "Display_Resource_Type_Class";

  final TestClock clock = new TestClock();
  final MemoryStore store = new MemoryStore();
  final MemoryJournal journal = new MemoryJournal(store, clock);
  RodmEngine rodm = RodmEngine.started(store, new TestAuthority(), clock);
  Aggregator aggregator;
  Gmfhs gmfhs;
  ResourceQueries resources;
  SnaAlerts alerts;
  TableService tables;
  Domains domains;
  private GmfhsMethods methods;

  Rig() {
    this(new DeviceLimits(100, 100));
  }

  Rig(DeviceLimits limits) {
    startGmfhs(limits);
  }

  void startGmfhs(DeviceLimits limits) {
    aggregator = new Aggregator();
    tables = new TableService(store, () -> rodm, TestAuthority::new, aggregator);
    alerts = new SnaAlerts(tables);
    domains = new Domains(clock);
    methods = new GmfhsMethods(aggregator, clock);
    gmfhs = new Gmfhs(() -> rodm, aggregator, limits, alerts);
    resources = new ResourceQueries(() -> rodm, TestAuthority::new, aggregator, SpanControl.OFF);
    register();
  }

  private void register() {
    methods.all().forEach(rodm::addMethod);
    rodm.addObserver(aggregator);
    rodm.addObserver(domains);
  }

  void stopGmfhs() {
    rodm.removeObserver(aggregator);
    rodm.removeObserver(domains);
    methods.all().forEach(rodm::removeMethod);
  }

  /** As an update of the rodm bundle does. */
  void replaceRodm() {
    rodm.close();
    rodm = RodmEngine.started(store, new TestAuthority(), clock);
    register();
  }

  LoadResult tryLoad(String text) {
    return new LoaderService(rodm, TestAuthority::new, true)
        .load(TestAuthority.ADMIN, LoadRequest.of(LoadSource.of("test", text)));
  }

  void load(String text) {
    LoadResult result = tryLoad(text);
    assertThat(result.returnCode()).as(String.join("\n", result.listing())).isZero();
  }

  Value value(Entity entity, String field) {
    return rodm.read(TestAuthority.VIEWER, view -> view.value(entity, Field.named(field)));
  }

  void asUser(Consumer<Transaction> work) {
    rodm.write(
        TestAuthority.ADMIN,
        tx -> {
          work.accept(tx);
          return true;
        });
  }

  void set(Entity entity, String field, int value) {
    asUser(tx -> tx.changeField(entity, Field.named(field), Value.of(value)));
  }

  int get(Entity entity, String field) {
    return rodm.read(TestAuthority.VIEWER, view -> view.intValue(entity, Field.named(field)));
  }

  /** Each resource as its display name, an equals sign and its status. */
  List<String> statuses() {
    return describe(resources.list(TestAuthority.VIEWER, null, null, Page.MAX_LIMIT));
  }

  static List<String> describe(Page<Resource> page) {
    return page.items().stream().map(each -> each.name() + "=" + each.status()).toList();
  }

  static Entity.ObjectName real(String name) {
    return Entity.ofObject(REALS, name);
  }

  static Entity.ObjectName aggregate(String name) {
    return Entity.ofObject(AGGREGATES, name);
  }

  static void create(Transaction tx, Entity.ObjectName object) {
    tx.createObject(Entity.ofClass(object.className()), object.name());
  }

  static LinkEnd end(Entity object, String field) {
    return new LinkEnd(object, Field.named(field));
  }

  static void link(Transaction tx, Entity child, Entity parent) {
    tx.link(end(child, "AggregationParent"), end(parent, "AggregationChild"));
  }

  static void unlink(Transaction tx, Entity child, Entity parent) {
    tx.unlinkNoTrigger(end(parent, "AggregationChild"), end(child, "AggregationParent"));
  }

  /** Unlinks the object from everything, then deletes it. */
  static void delete(Transaction tx, Entity object) {
    for (var field : tx.localFields(object)) {
      while (field.type().isLink() && tx.linkCount(object, field.id()) > 0) {
        var far = tx.links(object, field.id()).iterator().next();
        tx.unlink(new LinkEnd(object, field.id()), new LinkEnd(far.object(), far.field()));
      }
    }
    tx.deleteObject(object);
  }

  @Override
  public void close() {
    rodm.close();
  }
}
