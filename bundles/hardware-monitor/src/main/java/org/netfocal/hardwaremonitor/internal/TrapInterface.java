package org.netfocal.hardwaremonitor.internal;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.alert.ResourceName;
import org.netfocal.api.message.Trap;
import org.netfocal.api.message.Varbind;

/**
 * The interface that a trap is about, found among its ifTable and ifXTable variables (RFC 2863).
 *
 * @param identity its ifIndex; failing that its name; failing that {@link #UNIDENTIFIED}
 * @param labels its name, description and alias, as far as the trap gives them
 */
record TrapInterface(String identity, String labels) {
  static final String UNIDENTIFIED = "unknown";

  private static final String IF_ENTRY = "1.3.6.1.2.1.2.2.1.";
  private static final String IF_X_ENTRY = "1.3.6.1.2.1.31.1.1.1.";
  private static final String IF_INDEX = IF_ENTRY + "1";
  private static final String IF_DESCR = IF_ENTRY + "2";
  private static final String IF_NAME = IF_X_ENTRY + "1";
  private static final String IF_ALIAS = IF_X_ENTRY + "18";

  /** The longest DisplayString (RFC 2579). The whole value stays in the message. */
  private static final int LONGEST_LABEL = 255;

  static TrapInterface in(Trap trap) {
    List<Varbind> varbinds = trap.varbinds();
    String index = index(varbinds);
    String name = label(varbinds, IF_NAME, index);
    String description = label(varbinds, IF_DESCR, index);
    String alias = label(varbinds, IF_ALIAS, index);

    String identity = index != null ? index : name.isEmpty() ? description : name;
    return new TrapInterface(
        identity.isEmpty() ? UNIDENTIFIED : identity, join(name, description, alias));
  }

  ResourceName resourceName() {
    return new ResourceName("if " + identity, ResourceName.INTERFACE);
  }

  /** Agents disagree on the instance of ifIndex, so its value comes before any instance. */
  private static @Nullable String index(List<Varbind> varbinds) {
    for (Varbind varbind : varbinds) {
      String value = isColumn(varbind.oid(), IF_INDEX) ? number(varbind.value()) : null;
      if (value != null) {
        return value;
      }
    }
    for (Varbind varbind : varbinds) {
      String row = row(varbind.oid());
      if (row != null) {
        return row;
      }
    }
    return null;
  }

  /** The row that a variable of either table is in; null for instance 0, none or another table. */
  private static @Nullable String row(String oid) {
    String entry = oid.startsWith(IF_X_ENTRY) ? IF_X_ENTRY : IF_ENTRY;
    int columnEnd = oid.startsWith(entry) ? oid.indexOf('.', entry.length()) : -1;
    String row = columnEnd < 0 ? null : number(oid.substring(columnEnd + 1));
    return "0".equals(row) ? null : row;
  }

  /** The column's value in the interface's own row, or else the first that the trap has. */
  private static String label(List<Varbind> varbinds, String column, @Nullable String index) {
    Varbind found = null;
    for (Varbind varbind : varbinds) {
      if (isColumn(varbind.oid(), column)
          && (found == null || Objects.equals(index, row(varbind.oid())))) {
        found = varbind;
      }
    }
    // Only an octet string has hex; anything else here is NULL or noSuchInstance.
    if (found == null || found.hex() == null) {
      return "";
    }
    String text = found.value().trim();
    return text.codePointCount(0, text.length()) <= LONGEST_LABEL
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_LABEL));
  }

  private static boolean isColumn(String oid, String column) {
    return oid.startsWith(column)
        && (oid.length() == column.length() || oid.charAt(column.length()) == '.');
  }

  private static @Nullable String number(String text) {
    try {
      return Long.toString(Long.parseLong(text.trim()));
    } catch (NumberFormatException e) {
      return null;
    }
  }

  private static String join(String name, String description, String alias) {
    if (name.isEmpty() && description.isEmpty()) {
      return alias;
    }
    return Stream.of(name, description, alias)
        .filter(label -> !label.isEmpty())
        .distinct()
        .collect(Collectors.joining(", "));
  }
}
