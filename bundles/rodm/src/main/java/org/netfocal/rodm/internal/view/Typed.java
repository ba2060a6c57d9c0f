package org.netfocal.rodm.internal.view;

import java.util.List;
import java.util.regex.Pattern;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Value;
import org.netfocal.formats.loader.LoaderType;
import org.netfocal.formats.loader.NameRules;
import org.netfocal.formats.loader.Parser;
import org.netfocal.formats.loader.ToValue;

/** Reads values as people type them in a command. */
final class Typed {
  private static final Pattern WORD = Pattern.compile("'((?:[^']++|'')*+)'|(\\S+)");

  private Typed() {}

  static Value value(RodmView view, DataType type, String text) {
    return switch (type) {
      case CHAR_VAR -> Value.of(text);
      case GRAPHIC_VAR -> new Value.GraphicVar(text);
      case ANONYMOUS_VAR, BER_VAR, TIME_STAMP, TRANS_ID -> ToValue.hex(type, text);
      case METHOD_SPEC -> literal(view, type, text.startsWith("(") ? text : "(" + text + ")");
      default -> literal(view, type, text);
    };
  }

  /** Words with blanks between them; one in quotes may hold blanks. */
  static List<String> words(String text) {
    return WORD.matcher(text)
        .results()
        .map(word -> word.group(1) == null ? word.group(2) : word.group(1).replace("''", "'"))
        .toList();
  }

  private static Value literal(RodmView view, DataType type, String text) {
    String tagged = "(" + LoaderType.of(type) + ") " + text;
    return new ToValue(view).forField(Parser.typedValue("the value", tagged, NameRules.RELAXED));
  }
}
