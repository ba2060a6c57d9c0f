package org.netfocal.shell.internal.rodm;

import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.security.Caller;
import org.netfocal.formats.loader.Subfields;
import org.netfocal.shell.internal.action.NameCompleter;

@Service
public final class SubfieldNames extends NameCompleter {
  @Override
  protected List<String> names(Caller caller) {
    return Stream.of(Subfield.values()).map(Subfields::name).toList();
  }
}
