package org.netfocal.rest.internal.http;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import javax.ws.rs.core.MultivaluedHashMap;
import javax.ws.rs.core.MultivaluedMap;
import org.apache.cxf.jaxrs.model.URITemplate;

/** Finds a request's route before its body is read, as the route decides how large that may be. */
final class RouteTable {
  private record Row(Route route, URITemplate template) {
    boolean matches(String path) {
      MultivaluedMap<String, String> parts = new MultivaluedHashMap<>();
      // A template also matches a longer path, and then tells what is left over.
      return template.match(path, parts)
          && "/".equals(parts.getFirst(URITemplate.FINAL_MATCH_GROUP));
    }
  }

  private final List<Row> rows;

  RouteTable(List<Routes> routes) {
    rows =
        routes.stream()
            .flatMap(group -> Route.of(group.getClass()).stream())
            .map(route -> new Row(route, URITemplate.createExactTemplate("/api/v1" + route.path())))
            .toList();
  }

  /** Returns the route, or refuses the path or the method. */
  Route find(HttpServletRequest request, HttpServletResponse response) {
    String path = request.getRequestURI();
    Map<String, Route> byMethod = new TreeMap<>();
    rows.stream()
        .filter(row -> row.matches(path))
        .forEach(row -> byMethod.putIfAbsent(row.route().method(), row.route()));
    if (byMethod.isEmpty()) {
      throw new HttpFailure(
          404,
          "there is no route "
              + Parameters.quote(path)
              + "; /api/v1/openapi.json describes the routes");
    }
    byMethod.computeIfAbsent("HEAD", head -> byMethod.get("GET"));
    Route route = byMethod.get(request.getMethod());
    if (route == null) {
      String allowed = String.join(", ", byMethod.keySet());
      response.setHeader("Allow", allowed);
      throw new HttpFailure(
          405,
          Parameters.quote(path)
              + " does not take "
              + request.getMethod()
              + "; it takes "
              + allowed);
    }
    return route;
  }
}
