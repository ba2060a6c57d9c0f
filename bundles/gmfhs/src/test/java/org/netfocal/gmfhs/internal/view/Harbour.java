package org.netfocal.gmfhs.internal.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netfocal.testkit.TestAuthority.ADMIN;
import static org.netfocal.testkit.TestAuthority.OPERATOR;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netfocal.api.layout.LayoutRequest;
import org.netfocal.api.layout.ObjectParameters;
import org.netfocal.api.layout.ViewLayouts;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.loader.LoadRequest;
import org.netfocal.api.rodm.loader.LoadResult;
import org.netfocal.api.rodm.loader.LoadSource;
import org.netfocal.api.view.View;
import org.netfocal.api.view.ViewId;
import org.netfocal.api.view.ViewKind;
import org.netfocal.api.view.ViewResource;
import org.netfocal.api.view.Views;
import org.netfocal.gmfhs.internal.aggregation.Aggregator;
import org.netfocal.gmfhs.internal.layout.LayoutRegistry;
import org.netfocal.gmfhs.internal.span.SpanService;
import org.netfocal.gmfhs.internal.view.open.InstallViewNotices;
import org.netfocal.gmfhs.internal.view.open.OpenViews;
import org.netfocal.gmfhs.internal.view.open.ViewNotices;
import org.netfocal.gmfhs.internal.view.open.Watches;
import org.netfocal.rodm.internal.engine.RodmEngine;
import org.netfocal.rodm.internal.loader.LoaderService;
import org.netfocal.testkit.MemoryStore;
import org.netfocal.testkit.TestAuthority;
import org.netfocal.testkit.TestClock;

/** The network of harbour.rodm in the real RODM engine, with GMFHS and its views over it. */
final class Harbour implements AutoCloseable {
  static final String REAL = "GMFHS_Managed_Real_Objects_Class";
  static final String AGGREGATE = "GMFHS_Aggregate_Objects_Class";
  static final String SHADOW = "GMFHS_Shadow_Objects_Class";

  private final MemoryStore store = new MemoryStore();
  final RodmEngine rodm = RodmEngine.started(store, new TestAuthority(), new TestClock());
  final SpanService spans = new SpanService(() -> store, TestAuthority::new);
  final OpenViews open = new OpenViews();

  /** All that the layout was asked, oldest first. */
  final List<LayoutRequest> requests = new ArrayList<>();

  final Views views = views(Views.MAX_RESOURCES, Duration.ZERO);

  Harbour() {
    rodm.addObserver(new Aggregator());
    rodm.addObserver(open);
    rodm.addMethod(new ViewNotices(open));
    rodm.addMethod(new InstallViewNotices());
    load(new LoadSource("harbour", () -> Harbour.class.getResourceAsStream("harbour.rodm")));
  }

  Views views(int limit, Duration rest) {
    Watches watches = new Watches(() -> rodm, spans, open, (reading, count) -> rest);
    LayoutRegistry registry = new LayoutRegistry();
    ViewLayouts layouts =
        (type, request) -> {
          requests.add(request);
          return registry.layOut(type, request);
        };
    return new ViewService(TestAuthority::new, layouts, watches, limit);
  }

  /** Loads statements, in which REAL, AGG and SHADOW before a period stand for those classes. */
  void load(String statements) {
    load(LoadSource.of("test", expand(statements)));
  }

  LoadResult tryToLoad(String statements) {
    return run(LoadSource.of("test", expand(statements)));
  }

  private static String expand(String statements) {
    return statements
        .replace("REAL.", REAL + ".")
        .replace("AGG.", AGGREGATE + ".")
        .replace("SHADOW.", SHADOW + ".");
  }

  private void load(LoadSource file) {
    LoadResult result = run(file);
    assertThat(result.errors()).as(String.join("\n", result.listing())).isZero();
  }

  private LoadResult run(LoadSource file) {
    return new LoaderService(rodm, TestAuthority::new, true).load(ADMIN, LoadRequest.of(file));
  }

  void fail(String... reals) {
    Stream.of(reals).forEach(real -> set(real, "DisplayStatus", Value.of(130)));
  }

  void flag(String real, String userStatus) {
    set(real, "UserStatus", Value.of(Bytes.ofHex(userStatus)));
  }

  void set(String real, String field, Value value) {
    rodm.write(ADMIN, tx -> tx.changeField(Entity.ofObject(REAL, real), Field.named(field), value));
  }

  View view(ViewKind kind, String name) {
    return views.build(OPERATOR, new ViewId(kind, name));
  }

  List<String> members(ViewKind kind, String name) {
    return names(view(kind, name).resources());
  }

  /** The parameters that the last layout got for a node. */
  ObjectParameters parametersOf(String name) {
    return lastRequest().nodes().stream()
        .filter(node -> node.name().equals(name))
        .findFirst()
        .orElseThrow()
        .parameters();
  }

  LayoutRequest lastRequest() {
    return requests.get(requests.size() - 1);
  }

  static List<String> names(List<ViewResource> resources) {
    return resources.stream().map(ViewResource::name).toList();
  }

  static List<String> statuses(List<ViewResource> resources) {
    return resources.stream().map(each -> each.name() + "=" + each.status()).toList();
  }

  /**
   * Each line as its ends with its resource between them; a null node or link is a question mark.
   */
  static List<String> lines(View view) {
    Map<String, String> names = new HashMap<>();
    view.resources().forEach(resource -> names.put(resource.id(), resource.name()));
    return view.links().stream()
        .map(
            link ->
                Stream.of(link.from(), link.resource(), link.to())
                    .map(id -> names.getOrDefault(id, "?"))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  @Override
  public void close() {
    rodm.close();
  }
}
