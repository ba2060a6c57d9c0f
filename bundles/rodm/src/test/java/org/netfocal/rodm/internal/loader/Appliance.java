package org.netfocal.rodm.internal.loader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.loader.LoadOptions;
import org.netfocal.api.rodm.loader.LoadRequest;
import org.netfocal.api.rodm.loader.LoadResult;
import org.netfocal.api.rodm.loader.LoadSource;
import org.netfocal.api.rodm.loader.UnloadRequest;
import org.netfocal.api.rodm.method.RodmMethod;
import org.netfocal.rodm.internal.engine.RodmEngine;
import org.netfocal.testkit.MemoryStore;
import org.netfocal.testkit.TestAuthority;
import org.netfocal.testkit.TestClock;

/** RODM and its loader, on a store in memory. */
public final class Appliance implements AutoCloseable {
  /** Two classes and three objects, for tests to start from. */
  public static final String SITE =
      """
      Device MANAGED OBJECT CLASS; PARENT IS UniversalClass;
        ATTRLIST Site CHARVAR INIT('Paris') PUBLIC_INDEXED, Status INTEGER INIT(129),
          Tags INDEXLIST PUBLIC_INDEXED, Peers OBJECTLINKLIST, Uplink OBJECTLINK,
          Check METHODSPEC, Data SELFDEFINING;
      END;
      OP Device.Status HAS_SUBFIELD CHANGE; OP *.* HAS_SUBFIELD QUERY; OP *.* HAS_SUBFIELD PREV_VALUE;
      OP Router HAS_PARENT Device;
      OP Router HAS_INSTANCE core1; OP Router HAS_INSTANCE core2; OP Device HAS_INSTANCE 'edge.1';
      OP Router.core2.Status HAS_VALUE (INTEGER) 130;
      OP Router.core1.Peers IS_LINKED_TO Router.core2.Peers;
      OP Router.core1.Peers IS_LINKED_TO Device.'edge.1'.Uplink;
      """;

  public final MemoryStore store = new MemoryStore();
  public final TestAuthority authority = new TestAuthority();
  public final RodmEngine rodm = RodmEngine.started(store, authority, new TestClock());
  public final LoaderService loader = new LoaderService(rodm, () -> authority, true);

  /** Loads as the admin, with options given as a keyword and then its value. */
  public LoadResult load(String text, String... options) {
    LoadOptions chosen = LoadOptions.DEFAULTS;
    for (int i = 0; i < options.length; i += 2) {
      chosen = chosen.with(options[i], options[i + 1]);
    }
    return loader.load(
        TestAuthority.ADMIN, LoadRequest.of(chosen, List.of(LoadSource.of("f", text))));
  }

  /** Loads a text that must be right. */
  public Appliance with(String text) {
    LoadResult result = load(text);
    assertThat(result.returnCode()).as(String.join("\n", result.listing())).isZero();
    return this;
  }

  /** Deploys and installs a method. */
  public Appliance with(RodmMethod method) {
    rodm.addMethod(method);
    return with("OP EKG_Method HAS_INSTANCE " + method.name() + ";");
  }

  public String unload(UnloadRequest request) {
    StringBuilder text = new StringBuilder();
    loader.unload(TestAuthority.VIEWER, request, line -> text.append(line).append('\n'));
    return text.toString();
  }

  public Value value(String className, String object, String field) {
    Entity entity =
        object.isEmpty() ? Entity.ofClass(className) : Entity.ofObject(className, object);
    return read(view -> view.value(entity, Field.named(field)));
  }

  public <T> T read(Function<RodmView, T> query) {
    return rodm.read(TestAuthority.ADMIN, query);
  }

  @Override
  public void close() {
    rodm.close();
  }
}
