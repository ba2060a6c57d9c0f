package org.netfocal.shell.internal.view;

import java.util.Arrays;
import java.util.List;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.netfocal.api.security.Caller;
import org.netfocal.api.view.ViewKind;
import org.netfocal.shell.internal.action.NameCompleter;

@Service
public final class KindNames extends NameCompleter {
  @Override
  protected List<String> names(Caller caller) {
    return Arrays.stream(ViewKind.values()).map(ViewKind::label).toList();
  }
}
