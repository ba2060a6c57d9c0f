package org.netfocal.shell.internal.rodm;

import java.util.ArrayList;
import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.loader.RodmLoader;
import org.netfocal.api.rodm.loader.UnloadReport;
import org.netfocal.api.rodm.loader.UnloadRequest;
import org.netfocal.shell.internal.action.ShellAction;

@Service
@Command(
    scope = "rodm",
    name = "unload",
    description = "Writes the model as loader statements, to standard output")
public final class UnloadModel extends ShellAction {
  private static final int LINES_PER_WRITE = 1_000;

  @Argument(name = "classes", multiValued = true, description = "Where to start; all if not given")
  @Completion(ClassNames.class)
  private @Nullable List<String> classes;

  @Option(
      name = "--object",
      aliases = "-o",
      multiValued = true,
      description = "Only the objects of this name; may be repeated")
  private @Nullable List<String> objects;

  @Option(name = "--no-subclasses", description = "Leaves out the classes below")
  private boolean noSubclasses;

  @Option(name = "--report-only", description = "Only counts")
  private boolean reportOnly;

  private final List<String> unprinted = new ArrayList<>();

  @Override
  protected int run() {
    UnloadRequest request =
        new UnloadRequest(
            classes == null ? List.of() : classes,
            objects == null ? List.of() : objects,
            !noSubclasses,
            reportOnly,
            false);
    UnloadReport report = service(RodmLoader.class, "rodm").unload(caller(), request, this::add);
    print(reportOnly ? List.of(report.toString()) : unprinted);
    return 0;
  }

  private void add(String line) {
    unprinted.add(line);
    if (unprinted.size() == LINES_PER_WRITE) {
      print(unprinted);
      unprinted.clear();
    }
  }
}
