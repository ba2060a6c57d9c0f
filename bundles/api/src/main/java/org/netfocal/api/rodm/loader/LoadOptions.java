package org.netfocal.api.rodm.loader;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;

/**
 * The parameters of the load function.
 *
 * @param codePage500 whether a file in EBCDIC is known to be in code page 500
 */
public record LoadOptions(
    Operation operation,
    Severity severity,
    ListLevel listLevel,
    LoadType loadType,
    boolean codePage500) {
  public static final LoadOptions DEFAULTS =
      new LoadOptions(
          Operation.LOAD, Severity.WARNING, ListLevel.ERRORSYNTAX, LoadType.INSTANCE, false);

  /** All that {@link #with} takes, in capitals. */
  public static final List<String> KEYWORDS =
      List.of(
          "OPERATION",
          "OP",
          "SEVERITY",
          "SEV",
          "LISTLEVEL",
          "LISTLVL",
          "LOAD",
          "NAME",
          "CODEPAGE",
          "CODEP",
          "ROUTECODE");

  private static final Map<String, String> ABBREVIATIONS =
      Map.of(
          "VER", "VERIFY",
          "PARS", "PARSE",
          "WARN", "WARNING",
          "ERR", "ERROR",
          "ERRORSNTX", "ERRORSYNTAX",
          "ALLSNTX", "ALLSYNTAX",
          "STR", "STRUCTURE",
          "INS", "INSTANCE");

  /** What is done with the statements. */
  public enum Operation {
    LOAD,
    /** Checks the syntax alone. */
    PARSE,
    /** Tests each primitive against the model, and changes nothing. */
    VERIFY
  }

  /** What follows a statement that fails. */
  public enum Severity {
    /** The next statement; the return code will be 4. */
    WARNING,
    /** The end, with return code 8. */
    ERROR
  }

  /** Which statements the listing shows. */
  public enum ListLevel {
    ERRORSYNTAX,
    ALLSYNTAX
  }

  /** Whether the method table is read. Either type takes any statement. */
  public enum LoadType {
    INSTANCE,
    STRUCTURE
  }

  /**
   * Sets one parameter, in any case and with NetView's abbreviations. NAME and ROUTECODE are
   * accepted, and have no effect: there is one RODM.
   *
   * @param value null to leave it as it is
   * @throws InvalidInputException if there is no such keyword or value
   */
  public LoadOptions with(String keyword, @Nullable String value) {
    if (value == null) {
      return this;
    }
    return switch (keyword.toUpperCase(Locale.ROOT)) {
      case "OPERATION", "OP" ->
          new LoadOptions(
              choice(keyword, value, Operation.values()),
              severity,
              listLevel,
              loadType,
              codePage500);
      case "SEVERITY", "SEV" ->
          new LoadOptions(
              operation,
              choice(keyword, value, Severity.values()),
              listLevel,
              loadType,
              codePage500);
      case "LISTLEVEL", "LISTLVL" ->
          new LoadOptions(
              operation,
              severity,
              choice(keyword, value, ListLevel.values()),
              loadType,
              codePage500);
      case "LOAD" ->
          new LoadOptions(
              operation,
              severity,
              listLevel,
              choice(keyword, value, LoadType.values()),
              codePage500);
      case "NAME", "ROUTECODE" -> this;
      case "CODEPAGE", "CODEP" -> {
        choice(keyword, value, new String[] {"EKGCP500"});
        yield new LoadOptions(operation, severity, listLevel, loadType, true);
      }
      default ->
          throw new InvalidInputException(
              keyword
                  + " is not an option of the loader; give OPERATION, SEVERITY, LISTLEVEL or LOAD");
    };
  }

  private static <T> T choice(String keyword, String value, T[] choices) {
    String capitals = value.toUpperCase(Locale.ROOT);
    String whole = ABBREVIATIONS.getOrDefault(capitals, capitals);
    for (T choice : choices) {
      if (choice.toString().equals(whole)) {
        return choice;
      }
    }
    throw new InvalidInputException(
        keyword + "=" + value + " is not valid; give one of " + Arrays.toString(choices));
  }
}
