package org.netfocal.cli.rodm;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.rodm.loader.LoadOptions;
import org.netfocal.api.rodm.loader.LoadRequest;
import org.netfocal.api.rodm.loader.LoadResult;
import org.netfocal.api.rodm.loader.LoadSource;
import org.netfocal.formats.display.Display;
import org.netfocal.formats.loader.LoadRun;
import org.netfocal.formats.loader.LoadTarget;
import org.netfocal.formats.loader.NameRules;

/** {@code netfocal rodm check}: the loader's PARSE operation, which needs no server. */
public final class RodmCheck {
  private static final int WRONG_USE = 2;
  private static final String USAGE =
      """
      Usage: netfocal rodm check [OPTION...] FILE...
      Checks the syntax of RODM loader files, in order. A dash is standard input.
        --severity=error           stop at the first error
        --listlevel=allsyntax      list every statement
        --methods=FILE             check a method table too
        --character-validation=no  allow any character but a blank in names
      The exit code is 0 for no error, 4 after errors, and 8 if it stopped early.""";

  private LoadOptions options = LoadOptions.DEFAULTS.with("OPERATION", "PARSE");
  private NameRules names = NameRules.STRICT;
  private @Nullable LoadSource methodTable;
  private final List<LoadSource> files = new ArrayList<>();

  private RodmCheck() {}

  /** Returns the exit code. The arguments begin with {@code check}. */
  public static int run(List<String> args, PrintStream out, PrintStream err) {
    if (args.contains("--help")) {
      out.println(USAGE);
      return 0;
    }
    RodmCheck check = new RodmCheck();
    try {
      check.read(args.iterator());
    } catch (InvalidInputException e) {
      err.println("netfocal: " + Display.printable(e.getMessage()));
      err.println(USAGE);
      return WRONG_USE;
    }
    LoadRequest request = LoadRequest.of(check.options, check.files);
    LoadResult result =
        LoadRun.run(
            check.methodTable == null ? request : request.withMethodTable(check.methodTable),
            check.names,
            LoadTarget.NONE);
    result.listing().forEach(out::println);
    return result.returnCode();
  }

  private void read(Iterator<String> args) {
    if (!args.hasNext() || !args.next().equals("check")) {
      throw new InvalidInputException("the only rodm command is check");
    }
    while (args.hasNext()) {
      String arg = args.next();
      if (arg.startsWith("--")) {
        String[] option = arg.substring(2).split("=", 2);
        if (option.length == 1 && !args.hasNext()) {
          throw new InvalidInputException(arg + " needs a value");
        }
        set(option[0], option.length == 2 ? option[1] : args.next());
      } else {
        files.add(source(arg));
      }
    }
    if (files.isEmpty() && methodTable == null) {
      throw new InvalidInputException("name at least one file");
    }
  }

  private void set(String option, String value) {
    switch (option) {
      case "severity", "listlevel" -> options = options.with(option, value);
      case "methods" -> methodTable = source(value);
      case "character-validation" ->
          names =
              switch (value.toLowerCase(Locale.ROOT)) {
                case "yes" -> NameRules.STRICT;
                case "no" -> NameRules.RELAXED;
                default -> throw new InvalidInputException("--" + option + " is yes or no");
              };
      default -> throw new InvalidInputException("there is no option --" + option);
    }
  }

  private static LoadSource source(String name) {
    return name.equals("-")
        ? new LoadSource("standard input", () -> System.in)
        : LoadSource.of(name, Path.of(name));
  }
}
