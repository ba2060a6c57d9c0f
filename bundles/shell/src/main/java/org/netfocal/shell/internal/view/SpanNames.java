package org.netfocal.shell.internal.view;

import java.util.List;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.netfocal.api.security.Caller;
import org.netfocal.api.view.Spans;
import org.netfocal.shell.internal.action.NameCompleter;

@Service
public final class SpanNames extends NameCompleter {
  @Override
  protected List<String> names(Caller caller) {
    return services.get(Spans.class, "gmfhs").state(caller).spans().stream()
        .map(Spans.Span::name)
        .toList();
  }
}
