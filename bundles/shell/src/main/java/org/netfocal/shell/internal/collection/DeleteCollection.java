package org.netfocal.shell.internal.collection;

import java.util.List;
import java.util.Optional;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.netfocal.api.collection.CollectionKind;
import org.netfocal.api.collection.CollectionManager;

@Service
@Command(scope = "collection", name = "delete", description = "Deletes a collection and its result")
public final class DeleteCollection extends CollectionAction {
  @Override
  Optional<List<String>> act(CollectionManager manager, CollectionKind kind, String name) {
    return manager.delete(caller(), kind, name) ? Optional.of(List.of()) : Optional.empty();
  }
}
