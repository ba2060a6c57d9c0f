package org.netfocal.shell.internal.message;

import java.io.IOException;
import java.io.InputStream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.FileCompleter;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.intake.LogImport;
import org.netfocal.shell.internal.action.ShellAction;

@Service
@Command(
    scope = "message",
    name = "import",
    description = "Imports an MVS hardcopy, z/OS SYSLOG or plain log")
public final class ImportMessages extends ShellAction {
  @Argument(
      name = "file",
      description = "A file on the appliance's host, for admins; standard input if not given")
  @Completion(FileCompleter.class)
  private @Nullable String file;

  @Override
  protected int run() throws IOException {
    LogImport logImport = service(LogImport.class, "intake");
    try (InputStream log = open(file)) {
      print("Imported " + logImport.importLog(caller(), log) + " messages");
    }
    return 0;
  }
}
