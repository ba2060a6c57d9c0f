package org.netfocal.api.status;

import java.util.List;
import org.netfocal.api.security.Caller;
import org.osgi.annotation.versioning.ProviderType;

/** The tables DUIFSMT, DUIFEUSR and DUIFEIBM, which say what a status and an alert mean. */
@ProviderType
public interface StatusTables {
  int MAX_BYTES = 1 << 20;

  /** The table in force. Needs the viewer role. */
  List<String> source(Caller caller, String name);

  /**
   * Checks a table, stores it and puts it in force. Needs the admin role.
   *
   * @param file in any encoding that NetFocal reads
   * @return warnings
   */
  List<String> replace(Caller caller, String name, byte[] file);
}
