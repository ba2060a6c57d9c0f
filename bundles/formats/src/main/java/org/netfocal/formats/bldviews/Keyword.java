package org.netfocal.formats.bldviews;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.netfocal.api.InvalidInputException;

/** The keywords of statements, and the values that each takes. */
public enum Keyword {
  CREATE,
  ANNOTATION,
  LAYOUT,
  LAYOUT_WIDTH,
  EXCEPTIONVIEWNAME,
  DSF,
  MF,
  SAPF,
  TIF,
  AIPF,

  TYPE,
  CLASS,
  SPNAME,
  SEGMENT,
  SNA_DOMAIN,
  MANAGED_NODE,
  QUERYFIELD,
  DOMAIN,
  DETAIL_LINK,
  PARENT_CHILD_LINK,

  AGGPRI,
  AGGTHRESH,
  ROW,
  COLUMN,
  UNLINK,
  DISPLAY_NAME,
  DISPLAY_STATUS,
  CONSOLE,
  CORRELATER,
  OTHER_DATA,
  USER_DATA,
  ACTIVATE,
  DEACTIVATE,
  RECYCLE,
  DISPLAY,
  MARK,
  AUTO_IN_PROGRESS,
  SUSPEND,
  SUSPEND_WITH_AUTO_CLEAR;

  static final int LONGEST_VIEW_TEXT = 32;
  private static final int LARGEST_GRID = 10_000;
  private static final Map<String, String> SHORT_FORMS =
      Map.of(
          "EVN", "EXCEPTIONVIEWNAME",
          "EVNAME", "EXCEPTIONVIEWNAME",
          "EXCEPTION_VIEW_NAME", "EXCEPTIONVIEWNAME",
          "CORRELATOR", "CORRELATER");

  static Keyword named(String word, Verb verb) {
    String full = SHORT_FORMS.getOrDefault(word.toUpperCase(Locale.ROOT), word);
    List<String> names = of(verb).stream().map(Keyword::name).toList();
    return valueOf(Abbreviations.expand(full, names, "a keyword of " + verb));
  }

  private static Set<Keyword> of(Verb verb) {
    if (verb.group() == Verb.Group.SELECTIVE) {
      return Set.of();
    }
    if (verb.group() == Verb.Group.VIEW) {
      return EnumSet.range(CREATE, verb == Verb.EVIEW ? AIPF : LAYOUT_WIDTH);
    }
    Set<Keyword> keywords = EnumSet.range(AGGPRI, SUSPEND_WITH_AUTO_CLEAR);
    keywords.addAll(
        switch (verb) {
          case NONSNA -> Set.of(CREATE, TYPE, QUERYFIELD, DOMAIN);
          case SNA, AGGREGATE -> Set.of(CREATE, TYPE, QUERYFIELD);
          case OTHER, GENERIC -> Set.of(CLASS);
          case AGGCHILD -> EnumSet.range(TYPE, PARENT_CHILD_LINK);
          default -> Set.of(TYPE, SPNAME, SEGMENT, SNA_DOMAIN, MANAGED_NODE);
        });
    return keywords;
  }

  /** Whether it is YES when it stands alone. */
  boolean isSwitch() {
    return switch (this) {
      case UNLINK, PARENT_CHILD_LINK, MARK, AUTO_IN_PROGRESS, SUSPEND, SUSPEND_WITH_AUTO_CLEAR ->
          true;
      default -> false;
    };
  }

  /** Whether its value is free text, which may be empty and may hold NetView's variables. */
  boolean isText() {
    return this == DISPLAY_NAME || EnumSet.range(CONSOLE, DISPLAY).contains(this);
  }

  /** Checks a value, and gives it in its full spelling. */
  String check(String value) {
    if (isSwitch()) {
      String word = Abbreviations.oneOf(value, List.of("YES", "NO", "ON", "OFF"));
      return word.equals("YES") || word.equals("ON") ? "YES" : "NO";
    }
    if (value.isEmpty() && !isText() && this != ANNOTATION) {
      throw new InvalidInputException("the value is missing");
    }
    return switch (this) {
      case CREATE -> Abbreviations.oneOf(value, List.of("YES", "NO", "BUILD"));
      case DSF -> Abbreviations.oneOf(value, List.of("IGNORE", "NOXCPT"));
      case MF, SAPF, TIF, AIPF -> Abbreviations.oneOf(value, List.of("IGNORE", "ON", "OFF"));
      case QUERYFIELD -> Abbreviations.oneOf(value, List.of("DRN", "MYNAME"));
      case DETAIL_LINK -> Abbreviations.oneOf(value, List.of("LOGICAL", "PHYSICAL"));
      case LAYOUT -> number(value, 1, 9);
      case LAYOUT_WIDTH, ROW, COLUMN -> number(value, 0, LARGEST_GRID);
      case AGGPRI -> number(value, -2, 9);
      case DISPLAY_STATUS -> status(value);
      case ANNOTATION -> upTo(value, LONGEST_VIEW_TEXT);
      case EXCEPTIONVIEWNAME -> upTo(value, 8).toUpperCase(Locale.ROOT);
      case AGGTHRESH ->
          Threshold.parse(value).stream().map(String::valueOf).collect(Collectors.joining(","));
      case SPNAME, SEGMENT, SNA_DOMAIN -> value.toUpperCase(Locale.ROOT);
      default -> value;
    };
  }

  static String upTo(String value, int longest) {
    if (value.length() > longest) {
      throw new InvalidInputException("it is longer than " + longest + " characters");
    }
    return value;
  }

  private static String status(String value) {
    int status = Integer.parseInt(number(value, 129, 161));
    if (status == 135 || (status > 145 && status < 152)) {
      throw new InvalidInputException(status + " is not a status");
    }
    return String.valueOf(status);
  }

  private static String number(String value, int least, int most) {
    if (value.matches("[+-]?\\d{1,9}")) {
      int number = Integer.parseInt(value);
      if (number >= least && number <= most) {
        return String.valueOf(number);
      }
    }
    throw new InvalidInputException("give a whole number from " + least + " to " + most);
  }
}
