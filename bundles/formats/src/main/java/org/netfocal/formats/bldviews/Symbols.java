package org.netfocal.formats.bldviews;

import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Fills in system symbols such as {@code &SYSNAME.} and variables such as {@code netid()}. */
public final class Symbols {
  private static final Pattern SYMBOL = Pattern.compile("&([A-Za-z][A-Za-z0-9]{0,7})\\.?");
  private static final Pattern VARIABLE =
      Pattern.compile(
          "(?i)(netid|domain|opid|cursys|ecvtpseq|vtam|netview|mvslevel|opsystem|sysplex)\\(\\)");
  private static final Map<String, String> VARIABLE_OF_SYMBOL =
      Map.of("SYSNAME", "CURSYS", "SYSPLEX", "SYSPLEX", "DOMAIN", "DOMAIN", "CNMNETID", "NETID");

  private final Supplier<Map<String, String>> source;
  private @Nullable Map<String, String> variables;

  /** The source gives values by LISTVAR's names. It is asked once, and only if one is needed. */
  public Symbols(Supplier<Map<String, String>> source) {
    this.source = source;
  }

  /** An unknown symbol stays as it is, as on z/OS. */
  String fillSymbols(String text) {
    return SYMBOL
        .matcher(text)
        .replaceAll(
            found -> {
              String variable = VARIABLE_OF_SYMBOL.get(found.group(1).toUpperCase(Locale.ROOT));
              return Matcher.quoteReplacement(variable == null ? found.group() : value(variable));
            });
  }

  /** One that has no meaning away from z/OS is empty. */
  String fillVariables(String text) {
    return VARIABLE
        .matcher(text)
        .replaceAll(
            found -> Matcher.quoteReplacement(value(found.group(1).toUpperCase(Locale.ROOT))));
  }

  private String value(String name) {
    if (variables == null) {
      variables = source.get();
    }
    return variables.getOrDefault(name, "");
  }
}
