package org.netfocal.formats.display;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.netfocal.api.status.DisplayStatus;
import org.netfocal.api.view.SpanProfile;
import org.netfocal.api.view.Spans;
import org.netfocal.api.view.View;
import org.netfocal.api.view.ViewResource;
import org.netfocal.api.view.ViewSummary;
import org.netfocal.api.view.Views;

/** Views and spans as lines of text, the same in a NetView command and in the shell. */
public final class ViewTables {
  private ViewTables() {}

  public static List<String> summaries(List<ViewSummary> views) {
    TextTable table = new TextTable("VIEW", "KIND", "ANNOTATION");
    views.forEach(view -> table.row(view.name(), view.id().kind().label(), view.annotation()));
    return views.isEmpty() ? List.of() : table.lines();
  }

  /** The first resources of a view, each with those that it is connected to. */
  public static List<String> view(View view, int limit) {
    Map<String, Set<String>> neighbours = neighbours(view);
    TextTable table = new TextTable("RESOURCE", "IS", "STATUS", "FLAGS", "CONNECTED TO");
    for (ViewResource resource : view.resources().stream().limit(limit).toList()) {
      table.row(
          resource.name(),
          resource.nature().name().toLowerCase(Locale.ROOT) + (resource.link() ? " link" : ""),
          status(resource),
          flags(resource),
          String.join(", ", neighbours.getOrDefault(resource.id(), Set.of())));
    }
    return view.resources().isEmpty() ? List.of() : table.lines();
  }

  /** One line for a resource whose status has changed. */
  public static String change(ViewResource resource) {
    return (resource.name() + "  " + status(resource) + "  " + flags(resource)).strip();
  }

  public static List<String> located(List<Views.Located> found) {
    TextTable table = new TextTable("RESOURCE", "CLASS", "STATUS", "KIND", "VIEW");
    for (Views.Located each : found) {
      ViewResource it = each.resource();
      if (each.views().isEmpty()) {
        table.row(it.name(), it.className(), status(it), "", "");
      }
      for (ViewSummary view : each.views()) {
        table.row(it.name(), it.className(), status(it), view.id().kind().label(), view.name());
      }
    }
    return found.isEmpty() ? List.of() : table.lines();
  }

  public static List<String> spans(Spans.State state) {
    TextTable spans = new TextTable("SPAN", "HOLDS", "IDENTIFIER");
    for (Spans.Span span : state.spans()) {
      span.resources().forEach(identifier -> spans.row(span.name(), "resource", identifier));
      span.views().forEach(identifier -> spans.row(span.name(), "view", identifier));
    }
    TextTable users = new TextTable("USER", "CTL", "NGMFVSPN", "SPANS");
    for (SpanProfile each : state.profiles()) {
      String grants = each.spans().stream().map(String::valueOf).collect(Collectors.joining(", "));
      users.row(each.user(), each.control(), each.ngmfvspn(), grants);
    }
    List<String> lines = new ArrayList<>(state.spans().isEmpty() ? List.of() : spans.lines());
    lines.addAll(state.profiles().isEmpty() ? List.of() : users.lines());
    return lines;
  }

  private static String status(ViewResource resource) {
    return resource.status() + " " + DisplayStatus.describe(resource.status());
  }

  private static String flags(ViewResource resource) {
    return resource.flags().stream()
        .sorted()
        .map(ViewResource.Flag::label)
        .collect(Collectors.joining(","));
  }

  private static Map<String, Set<String>> neighbours(View view) {
    Map<String, String> names = new HashMap<>();
    view.resources().forEach(resource -> names.put(resource.id(), resource.name()));
    Map<String, Set<String>> neighbours = new HashMap<>();
    BiConsumer<String, String> oneWay =
        (one, other) -> {
          if (names.containsKey(other)) {
            neighbours.computeIfAbsent(one, id -> new TreeSet<>()).add(names.get(other));
          }
        };
    BiConsumer<String, String> join = oneWay.andThen((one, other) -> oneWay.accept(other, one));
    for (View.Link link : view.links()) {
      String resource = link.resource();
      if (resource == null) {
        join.accept(link.from(), link.to());
      } else {
        join.accept(resource, link.from());
        join.accept(resource, link.to());
      }
    }
    return neighbours;
  }
}
