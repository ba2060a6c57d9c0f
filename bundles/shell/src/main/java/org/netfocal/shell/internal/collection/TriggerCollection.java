package org.netfocal.shell.internal.collection;

import java.util.List;
import java.util.Optional;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.netfocal.api.collection.CollectionKind;
import org.netfocal.api.collection.CollectionManager;

@Service
@Command(scope = "collection", name = "trigger", description = "Starts or refills a collection")
public final class TriggerCollection extends CollectionAction {
  @Override
  Optional<List<String>> act(CollectionManager manager, CollectionKind kind, String name) {
    return manager.trigger(caller(), kind, name).map(CollectionAction::lines);
  }
}
