package org.netfocal.rest.internal.http;

import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import javax.ws.rs.HttpMethod;
import javax.ws.rs.Path;
import javax.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;

/**
 * One method of a {@link Routes} class, as its annotations declare it.
 *
 * @param path a template such as {@code /users/{name}}
 * @param rawBody whether it takes a file instead of JSON
 */
public record Route(String method, String path, List<String> queryParameters, boolean rawBody) {
  public static List<Route> of(Class<?> routes) {
    List<Route> found = new ArrayList<>();
    for (Method method : routes.getMethods()) {
      Arrays.stream(method.getAnnotations())
          .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
          .filter(Objects::nonNull)
          .forEach(
              verb ->
                  found.add(
                      new Route(
                          verb.value(),
                          join(routes.getAnnotation(Path.class), method.getAnnotation(Path.class)),
                          queryParameters(method),
                          List.of(method.getParameterTypes()).contains(InputStream.class))));
    }
    return found;
  }

  static List<String> queryParameters(Method method) {
    return Arrays.stream(method.getParameters())
        .map(parameter -> parameter.getAnnotation(QueryParam.class))
        .filter(Objects::nonNull)
        .map(QueryParam::value)
        .toList();
  }

  private static String join(Path outer, @Nullable Path inner) {
    return ("/" + outer.value() + (inner == null ? "" : "/" + inner.value())).replaceAll("/+", "/");
  }
}
