package org.netfocal.rest.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the description and the wiring to the classes of routes, wherever they are. */
class OpenApiTest {
  private static List<Class<?>> routeClasses;
  private static JsonNode description;

  @BeforeAll
  static void findRoutes() throws IOException, URISyntaxException, ClassNotFoundException {
    Path root = Path.of(Routes.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    routeClasses = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        String name = root.relativize(file).toString().replace(File.separatorChar, '.');
        Class<?> type =
            Class.forName(name.replaceFirst("\\.class$", ""), false, Routes.class.getClassLoader());
        if (Routes.class.isAssignableFrom(type)
            && !Modifier.isAbstract(type.getModifiers())
            && type != OpenApiRoutes.class) {
          routeClasses.add(type);
        }
      }
    }
    description = new OpenApiRoutes(routeClasses).description();
  }

  @Test
  void describesExactlyTheRoutesAndTheirQueryParameters() {
    List<String> served =
        Stream.concat(routeClasses.stream(), Stream.of(OpenApiRoutes.class))
            .flatMap(type -> Route.of(type).stream())
            .map(
                route ->
                    route.method()
                        + " "
                        + route.path()
                        + " "
                        + new TreeSet<>(route.queryParameters()))
            .toList();
    List<String> described = new ArrayList<>();
    forEachOperation(
        (name, operation) -> described.add(name + " " + parameters(operation, "query")));

    assertThat(described).contains("GET /health []").containsExactlyInAnyOrderElementsOf(served);
  }

  @Test
  void eachOperationHasWhatTheSpecificationDemands() {
    forEachOperation(
        (name, operation) -> {
          assertThat(operation.get("responses"))
              .as(name)
              .hasSizeGreaterThan(1)
              .allMatch(response -> resolve(response).hasNonNull("description"));
          assertThat(parameters(operation, "path"))
              .as(name)
              .containsExactlyInAnyOrderElementsOf(
                  Pattern.compile("\\{(\\w+)}")
                      .matcher(name)
                      .results()
                      .map(each -> each.group(1))
                      .toList());
        });
    assertThat(description.findValuesAsText("operationId")).doesNotHaveDuplicates();
  }

  @Test
  void everyReferenceResolves() {
    assertThat(description.findParents("$ref"))
        .isNotEmpty()
        .allMatch(each -> resolve(each).isObject());
  }

  @Test
  void everyClassOfRoutesIsWired() throws IOException {
    StringBuilder wiring = new StringBuilder();
    try (Stream<Path> files = Files.list(Path.of("src/main/resources/OSGI-INF/blueprint"))) {
      for (Path file : files.toList()) {
        wiring.append(Files.readString(file));
      }
    }

    assertThat(routeClasses).allMatch(type -> wiring.indexOf('"' + type.getName() + '"') >= 0);
  }

  private static void forEachOperation(BiConsumer<String, JsonNode> check) {
    for (var path : description.get("paths").properties()) {
      for (var method : path.getValue().properties()) {
        check.accept(
            method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey(), method.getValue());
      }
    }
  }

  private static Set<String> parameters(JsonNode operation, String place) {
    return operation
        .path("parameters")
        .valueStream()
        .map(OpenApiTest::resolve)
        .filter(parameter -> parameter.path("in").asText().equals(place))
        .map(parameter -> parameter.path("name").asText())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? description.at(node.get("$ref").asText().substring(1)) : node;
  }
}
