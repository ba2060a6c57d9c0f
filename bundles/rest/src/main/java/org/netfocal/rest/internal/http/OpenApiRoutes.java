package org.netfocal.rest.internal.http;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import javax.ws.rs.GET;
import javax.ws.rs.Path;

/** The OpenAPI description, put together from the part that lies beside each class of routes. */
@Path("/openapi.json")
public final class OpenApiRoutes implements Routes {
  private final List<Class<?>> described;

  public OpenApiRoutes(List<Class<?>> described) {
    this.described = List.copyOf(described);
  }

  @GET
  public JsonNode description() throws IOException {
    ObjectNode whole = partOf(OpenApiRoutes.class);
    ObjectNode paths = whole.withObjectProperty("paths");
    ObjectNode schemas = whole.withObjectProperty("components").withObjectProperty("schemas");
    for (Class<?> routes : described) {
      ObjectNode part = partOf(routes);
      for (var path : part.path("paths").properties()) {
        add(paths.withObjectProperty(path.getKey()), path.getValue());
      }
      add(schemas, part.path("schemas"));
    }
    for (JsonNode path : paths) {
      for (JsonNode operation : path) {
        if (operation.get("responses") instanceof ObjectNode responses) {
          responses.putObject("default").put("$ref", "#/components/responses/Error");
        }
      }
    }
    return whole;
  }

  private static void add(ObjectNode target, JsonNode additions) {
    for (var addition : additions.properties()) {
      if (target.putIfAbsent(addition.getKey(), addition.getValue()) != null) {
        throw new IllegalStateException(addition.getKey() + " is described twice");
      }
    }
  }

  private static ObjectNode partOf(Class<?> routes) throws IOException {
    String name = routes.getSimpleName() + ".openapi.json";
    try (InputStream part = routes.getResourceAsStream(name)) {
      return (ObjectNode) Json.MAPPER.readTree(requireNonNull(part, name + " is missing"));
    }
  }
}
