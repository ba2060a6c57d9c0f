package org.netfocal.shell.internal.rodm;

import java.util.List;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.security.Caller;
import org.netfocal.shell.internal.action.NameCompleter;

@Service
public final class ClassNames extends NameCompleter {
  @Override
  protected List<String> names(Caller caller) {
    return services
        .get(Rodm.class, "rodm")
        .read(
            caller,
            view -> view.classTree(Entity.UNIVERSAL_CLASS).stream().map(view::name).toList());
  }
}
