package org.netfocal.rodm.internal.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.method.RodmMethod;

/**
 * The code of methods, as bundles bring it. Of several with one name, the latest to arrive is used.
 */
public final class MethodLibrary {
  private record Provided(String name, RodmMethod method) {}

  private final List<Provided> provided = new ArrayList<>();
  private volatile Map<String, RodmMethod> byName = Map.of();

  public synchronized void add(RodmMethod method) {
    String name = method.name();
    Names.checkMethod(name);
    provided.add(new Provided(name, method));
    publish();
  }

  public synchronized void remove(RodmMethod method) {
    provided.removeIf(entry -> entry.method().equals(method));
    publish();
  }

  public @Nullable RodmMethod find(String name) {
    return byName.get(name);
  }

  /** In the order of their arrival. */
  public synchronized List<RodmMethod> all() {
    return provided.stream().map(Provided::method).toList();
  }

  private void publish() {
    byName =
        provided.stream()
            .collect(
                Collectors.toUnmodifiableMap(
                    Provided::name, Provided::method, (earlier, later) -> later));
  }
}
