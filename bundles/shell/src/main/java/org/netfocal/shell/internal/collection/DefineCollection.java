package org.netfocal.shell.internal.collection;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.collection.CollectionKind;
import org.netfocal.api.collection.CollectionManager;

@Service
@Command(scope = "collection", name = "define", description = "Defines and triggers a collection")
public final class DefineCollection extends CollectionAction {
  @Argument(index = 2, name = "specification", required = true, description = "In single quotes")
  private String specification = "";

  @Argument(index = 3, name = "fields", multiValued = true, description = "Each as Field=value")
  private @Nullable List<String> fields;

  @Override
  Optional<List<String>> act(CollectionManager manager, CollectionKind kind, String name) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String field : Objects.requireNonNullElse(fields, List.<String>of())) {
      String[] parts = field.split("=", 2);
      if (parts.length < 2) {
        throw new InvalidInputException(field + " is not of the form Field=value");
      }
      values.put(parts[0], parts[1]);
    }
    return Optional.of(lines(manager.define(caller(), kind, name, specification, values)));
  }
}
