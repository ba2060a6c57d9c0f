package org.netfocal.benchmark.loader;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.netfocal.api.rodm.loader.LoadOptions;
import org.netfocal.api.rodm.loader.LoadRequest;
import org.netfocal.api.rodm.loader.LoadResult;
import org.netfocal.api.rodm.loader.LoadSource;
import org.netfocal.api.rodm.loader.RodmLoader;
import org.netfocal.api.rodm.loader.UnloadReport;
import org.netfocal.api.rodm.loader.UnloadRequest;
import org.netfocal.benchmark.Scratch;
import org.netfocal.formats.loader.LineSink;
import org.netfocal.rodm.internal.engine.RodmEngine;
import org.netfocal.rodm.internal.loader.LoaderService;
import org.netfocal.store.internal.RunningStore;
import org.netfocal.testkit.TestAuthority;

/**
 * Parses, loads and unloads a file of objects with three fields and one link each, in process and
 * on the real store. The argument is the number of objects.
 */
public final class LoaderBenchmark {
  private static final int DEFAULT_OBJECTS = 2_000_000;
  private static final int OBJECTS_PER_GROUP = 1_000;

  private record Mark(long nanos, long statements) {}

  private LoaderBenchmark() {}

  public static void main(String[] args) throws IOException {
    int objects = args.length == 0 ? DEFAULT_OBJECTS : Integer.parseInt(args[0]);
    TestAuthority authority = new TestAuthority();
    try (Scratch scratch = Scratch.create();
        RunningStore store = new RunningStore(scratch.path().resolve("store"), 1000, 16);
        RodmEngine rodm = RodmEngine.started(store.store(), authority, Clock.systemUTC())) {
      Path file = write(scratch.path().resolve("objects"), objects);
      System.out.printf("%,d objects in a file of %,d MiB%n", objects, Files.size(file) >> 20);
      RodmLoader loader = new LoaderService(rodm, () -> authority, true);
      for (String operation : List.of("PARSE", "LOAD", "VERIFY")) {
        run(loader, file, operation, objects);
      }
      unload(loader, objects);
    }
  }

  private static void run(RodmLoader loader, Path file, String operation, int objects) {
    List<Mark> marks = new ArrayList<>(List.of(new Mark(System.nanoTime(), 0)));
    LoadResult result =
        loader.load(
            TestAuthority.ADMIN,
            LoadRequest.of(
                    LoadOptions.DEFAULTS.with("OPERATION", operation),
                    List.of(LoadSource.of("objects", file)))
                .withProgress(
                    progress -> marks.add(new Mark(System.nanoTime(), progress.statements()))));
    if (result.returnCode() != 0 || result.statements() != objects + 1) {
      throw new IllegalStateException(String.join("\n", result.listing()));
    }
    int last = marks.size() - 1;
    int tenth = Math.max(1, last / 10);
    System.out.printf(
        "%-6s %,9.0f objects/s; first tenth %,9.0f, last tenth %,9.0f%n",
        operation,
        rate(marks.get(0), marks.get(last)),
        rate(marks.get(0), marks.get(tenth)),
        rate(marks.get(last - tenth), marks.get(last)));
  }

  private static void unload(RodmLoader loader, int objects) {
    Mark start = new Mark(System.nanoTime(), 0);
    UnloadReport report =
        loader.unload(
            TestAuthority.ADMIN, UnloadRequest.ALL, new LineSink(OutputStream.nullOutputStream()));
    if (report.objects() != objects) {
      throw new IllegalStateException("the unload holds " + report);
    }
    System.out.printf(
        "%-6s %,9.0f objects/s; %s%n",
        "UNLOAD", rate(start, new Mark(System.nanoTime(), objects)), report);
  }

  private static double rate(Mark from, Mark to) {
    return (to.statements() - from.statements()) * 1e9 / (to.nanos() - from.nanos());
  }

  /** The first object of each group is a hub, to which the others are linked. */
  private static Path write(Path file, int objects) throws IOException {
    try (Writer text = Files.newBufferedWriter(file)) {
      text.write(
          """
          Node MANAGED OBJECT CLASS; PARENT IS UniversalClass;
            ATTRLIST Label CHARVAR, Status INTEGER, Site CHARVAR,
              Hub OBJECTLINK, Spokes OBJECTLINKLIST;
          END;
          """);
      for (int i = 0; i < objects; i++) {
        int hub = i == 0 ? -1 : (i - 1) / OBJECTS_PER_GROUP * OBJECTS_PER_GROUP;
        text.write(
            "CREATE INVOKER ::= 0000001;\n  OBJCLASS ::= Node;\n"
                + ("  OBJINST ::= MyName = (CHARVAR) 'NET.N" + i + "';\n  ATTRLIST\n")
                + ("    Label ::= (CHARVAR) 'Node number " + i + "',\n")
                + ("    Status ::= (INTEGER) " + (129 + i % 4) + ",\n")
                + ("    Site ::= (CHARVAR) 'Site " + i / OBJECTS_PER_GROUP + "'")
                + (hub < 0
                    ? ""
                    : ",\n    Hub ::= (OBJECTLINK) ('Node'.'NET.N" + hub + "'.'Spokes')")
                + ";\nEND;\n");
      }
    }
    return file;
  }
}
