package org.netfocal.shell.internal.rodm;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.FileCompleter;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.loader.LoadOptions;
import org.netfocal.api.rodm.loader.LoadProgress;
import org.netfocal.api.rodm.loader.LoadRequest;
import org.netfocal.api.rodm.loader.LoadResult;
import org.netfocal.api.rodm.loader.LoadSource;
import org.netfocal.api.rodm.loader.RodmLoader;
import org.netfocal.shell.internal.action.ShellAction;

@Service
@Command(scope = "rodm", name = "load", description = "Loads, verifies or parses loader files")
public final class LoadFiles extends ShellAction {
  private static final long STATEMENTS_PER_REPORT = 100_000;

  @Argument(
      name = "files",
      multiValued = true,
      description = "Files on the appliance's host, for admins; standard input if not given")
  @Completion(FileCompleter.class)
  private @Nullable List<String> files;

  @Option(name = "--operation", description = "load, verify or parse")
  @Completion(
      value = StringsCompleter.class,
      values = {"load", "verify", "parse"})
  private @Nullable String operation;

  @Option(name = "--severity", description = "warning goes on after a failure; error stops")
  @Completion(
      value = StringsCompleter.class,
      values = {"warning", "error"})
  private @Nullable String severity;

  @Option(name = "--listlevel", description = "errorsyntax, or allsyntax to list every statement")
  @Completion(
      value = StringsCompleter.class,
      values = {"errorsyntax", "allsyntax"})
  private @Nullable String listLevel;

  @Option(name = "--codepage", description = "EKGCP500 reads EBCDIC as code page 500")
  private @Nullable String codePage;

  @Option(name = "--methods", description = "A table of methods to install first")
  @Completion(FileCompleter.class)
  private @Nullable String methods;

  @Option(name = "--merge", description = "Passes over what exists already")
  private boolean merge;

  private long reported;

  @Override
  protected int run() {
    LoadOptions options =
        LoadOptions.DEFAULTS
            .with("operation", operation)
            .with("severity", severity)
            .with("listlevel", listLevel)
            .with("codepage", codePage);
    LoadRequest request = LoadRequest.of(options, sources()).withProgress(this::report);
    if (methods != null) {
      request = request.withMethodTable(source(methods));
    }
    LoadResult result =
        service(RodmLoader.class, "rodm").load(caller(), merge ? request.merging() : request);
    print(result.listing());
    return result.returnCode();
  }

  private List<LoadSource> sources() {
    if (files == null) {
      return methods == null ? List.of(source("-")) : List.of();
    }
    return files.stream().map(this::source).toList();
  }

  /** A file that the caller may not read is refused here, before any other is loaded. */
  private LoadSource source(String name) {
    return name.equals("-")
        ? new LoadSource("standard input", () -> open(name))
        : LoadSource.of(name, file(name));
  }

  private void report(LoadProgress progress) {
    if (progress.statements() >= reported + STATEMENTS_PER_REPORT) {
      reported = progress.statements();
      print(progress.toString());
    }
  }
}
