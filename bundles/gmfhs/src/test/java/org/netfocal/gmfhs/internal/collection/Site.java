package org.netfocal.gmfhs.internal.collection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.loader.LoadRequest;
import org.netfocal.api.rodm.loader.LoadResult;
import org.netfocal.api.rodm.loader.LoadSource;
import org.netfocal.gmfhs.internal.aggregation.Aggregator;
import org.netfocal.gmfhs.internal.span.SpanControl;
import org.netfocal.rodm.internal.engine.RodmEngine;
import org.netfocal.rodm.internal.loader.LoaderService;
import org.netfocal.testkit.MemoryStore;
import org.netfocal.testkit.TestAuthority;
import org.netfocal.testkit.TestClock;

/** The real RODM engine with aggregation and collections, driven by loader statements. */
public final class Site implements AutoCloseable {
  public static final String REALS = "GMFHS_Managed_Real_Objects_Class";
  public static final String AGGREGATES = "GMFHS_Aggregate_Objects_Class";
  public static final String VIEWS = "Network_View_Class";

  private final MemoryStore store = new MemoryStore();
  public final TestAuthority authority = new TestAuthority();
  public RodmEngine rodm;
  Collector collector;
  CollectionService collections;

  public Site() {
    start();
  }

  private void start() {
    rodm = RodmEngine.started(store, new TestAuthority(), new TestClock());
    collector = new Collector();
    collections = new CollectionService(() -> rodm, () -> authority, SpanControl.OFF, collector);
    rodm.addObserver(new Aggregator());
    rodm.addObserver(collector);
  }

  void restart() {
    rodm.close();
    start();
  }

  public void load(String statements) {
    LoadResult result =
        new LoaderService(rodm, TestAuthority::new, true)
            .load(TestAuthority.ADMIN, LoadRequest.of(LoadSource.of("test", statements)));
    assertThat(result.returnCode()).as(String.join("\n", result.listing())).isZero();
  }

  public void write(Consumer<Transaction> work) {
    rodm.write(
        TestAuthority.ADMIN,
        tx -> {
          work.accept(tx);
          return true;
        });
  }

  public void create(String className, String... names) {
    write(tx -> Stream.of(names).forEach(name -> tx.createObject(Entity.ofClass(className), name)));
  }

  public void set(String className, String name, String field, Value value) {
    write(tx -> tx.changeField(Entity.ofObject(className, name), Field.named(field), value));
  }

  public Value get(String className, String name, String field) {
    return read(view -> view.value(Entity.ofObject(className, name), Field.named(field)));
  }

  public List<String> linked(String className, String name, String field) {
    return read(
        view ->
            Edits.ends(
                    view,
                    view.findObject(Entity.ofClass(className), name).orElseThrow(),
                    Field.named(field))
                .stream()
                .map(view::name)
                .toList());
  }

  public List<String> inView(String name) {
    return linked(VIEWS, name, "ContainsObjects");
  }

  public List<String> children(String name) {
    return linked(AGGREGATES, name, "AggregationChild");
  }

  public List<String> objects(String className) {
    List<String> names = new ArrayList<>();
    read(
        view -> {
          view.objects(Entity.ofClass(className)).forEach(id -> names.add(view.name(id)));
          return true;
        });
    return names;
  }

  <T> T read(Function<RodmView, T> work) {
    return rodm.read(TestAuthority.VIEWER, work);
  }

  @Override
  public void close() {
    rodm.close();
  }
}
