package org.netfocal.api.intake;

import java.io.IOException;
import java.io.InputStream;
import org.netfocal.api.security.Caller;
import org.osgi.annotation.versioning.ProviderType;

/** Reads a saved log into the journal, where it is processed like live messages. */
@ProviderType
public interface LogImport {
  /**
   * Imports an MVS hardcopy, z/OS SYSLOG or plain log in any encoding that users bring, recognised
   * by its content. Needs the operator role.
   *
   * @return the number of messages, all of them durable
   */
  long importLog(Caller caller, InputStream file) throws IOException;
}
