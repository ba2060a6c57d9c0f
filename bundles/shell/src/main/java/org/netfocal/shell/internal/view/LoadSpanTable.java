package org.netfocal.shell.internal.view;

import java.io.IOException;
import java.io.InputStream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.FileCompleter;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.view.Spans;
import org.netfocal.shell.internal.action.ShellAction;

@Service
@Command(scope = "span", name = "load", description = "Replaces the span table")
public final class LoadSpanTable extends ShellAction {
  @Argument(name = "file", description = "SPANDEF statements; standard input if not given")
  @Completion(FileCompleter.class)
  private @Nullable String file;

  @Option(name = "--check", description = "Only checks the file")
  private boolean check;

  @Override
  protected int run() throws IOException {
    String name = file == null || file.equals("-") ? "standard input" : file;
    try (InputStream table = open(file)) {
      int count = service(Spans.class, "gmfhs").loadTable(caller(), name, table, check).size();
      print(count + " spans " + (check ? "checked" : "loaded"));
    }
    return 0;
  }
}
