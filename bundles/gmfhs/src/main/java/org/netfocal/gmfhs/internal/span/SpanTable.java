package org.netfocal.gmfhs.internal.span;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.view.Spans;

/** Which resources and which views each span holds, by the span's name. */
record SpanTable(Map<String, Identifiers> resources, Map<String, Identifiers> views) {
  static final SpanTable EMPTY = new SpanTable(Map.of(), Map.of());

  List<Spans.Span> spans() {
    return Stream.concat(resources.keySet().stream(), views.keySet().stream())
        .distinct()
        .sorted()
        .map(name -> new Spans.Span(name, written(resources.get(name)), written(views.get(name))))
        .toList();
  }

  private static List<String> written(@Nullable Identifiers identifiers) {
    return identifiers == null
        ? List.of()
        : identifiers.all().stream().map(Identifier::toString).toList();
  }
}
