package org.netfocal.shell.internal.collection;

import java.io.IOException;
import java.io.InputStream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.FileCompleter;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.collection.BuildOptions;
import org.netfocal.api.collection.BuildResult;
import org.netfocal.api.collection.ViewBuilder;
import org.netfocal.api.rodm.loader.LoadSource;
import org.netfocal.shell.internal.action.ShellAction;

@Service
@Command(scope = "bldviews", name = "run", description = "Runs BLDVIEWS control statements")
public final class BuildViews extends ShellAction {
  @Argument(name = "file", description = "A file on the host, for admins; else standard input")
  @Completion(FileCompleter.class)
  private @Nullable String file;

  @Option(name = "--test", description = "Checks the syntax and changes nothing")
  private boolean test;

  @Option(name = "--echo", description = "Shows each statement")
  private boolean echo;

  @Option(name = "--quiet", description = "Shows nothing but errors")
  private boolean quiet;

  @Option(
      name = "--columns",
      description = "card ignores columns 73 to 80, all reads them; or auto")
  private @Nullable String columns;

  @Override
  protected int run() throws IOException {
    BuildOptions.Columns width =
        BuildOptions.of(keyword -> keyword.equals("COLUMNS") ? columns : null).columns();
    try (InputStream cards = open(file)) {
      LoadSource source = new LoadSource(file == null ? "standard input" : file, () -> cards);
      BuildResult result =
          service(ViewBuilder.class, "gmfhs")
              .build(caller(), source, new BuildOptions(test, echo, quiet, width));
      print(result.listing());
      return result.returnCode();
    }
  }
}
