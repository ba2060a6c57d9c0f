package org.netfocal.gmfhs.internal.tables;

import java.util.List;
import java.util.Optional;

/** The table DUIFEUSR or DUIFEIBM: the status that an alert gives. Immutable. */
final class AlertTable {
  private static final int ANY_TYPE = -1;

  private record Row(int alertType, String className, NamePattern name, int status) {}

  private final List<Row> rows;

  AlertTable(String name, List<String> lines) {
    rows = Macro.read(name, "DUIFEDST", lines).stream().map(AlertTable::row).toList();
  }

  Optional<Integer> status(int alertType, String className, String objectName) {
    return rows.stream()
        .filter(row -> row.alertType() == ANY_TYPE || row.alertType() == alertType)
        .filter(row -> row.className().isEmpty() || row.className().equals(className))
        .filter(row -> row.name().matches(() -> objectName))
        .map(Row::status)
        .findFirst();
  }

  private static Row row(Macro macro) {
    macro.allow("STATUS|ALERT|CLASS|MYNAME");
    String type = macro.value("ALERT");
    if (!type.matches("\\p{XDigit}{0,2}")) {
      throw macro.error("ALERT=" + type + " is not two hexadecimal digits");
    }
    return new Row(
        type.isEmpty() ? ANY_TYPE : Integer.parseInt(type, 16),
        macro.value("CLASS"),
        macro.pattern("MYNAME"),
        macro.status(macro.required("STATUS")));
  }
}
