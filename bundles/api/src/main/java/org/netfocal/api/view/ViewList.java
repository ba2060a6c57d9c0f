package org.netfocal.api.view;

import java.util.List;

/**
 * The network and exception views, by name.
 *
 * @param messages which views are left out, and why
 */
public record ViewList(List<ViewSummary> views, List<String> messages) {
  public ViewList {
    views = List.copyOf(views);
    messages = List.copyOf(messages);
  }
}
