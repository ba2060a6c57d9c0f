package org.netfocal.gmfhs.internal.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.netfocal.api.InvalidInputException;

/** The table DUIFSMT: which statuses are exceptions, and in which status groups. Immutable. */
public final class MappingTable {
  public static final String NAME = "DUIFSMT";

  private static final String ALL = "ALL";
  private static final String SNA_CLASS = "1.3.18.0.0.";
  private static final Map<String, Integer> SNA_ALIASES =
      Map.ofEntries(
          Map.entry("APPNEN", 1821),
          Map.entry("APPNNN", 1822),
          Map.entry("APPNTRANSMISSIONGROUP", 1823),
          Map.entry("INTERCHANGENODE", 1826),
          Map.entry("LENNODE", 1827),
          Map.entry("LOGICALUNIT", 1829),
          Map.entry("T2-1NODE", 1843),
          Map.entry("T4NODE", 1844),
          Map.entry("T5NODE", 1845),
          Map.entry("VIRTUALROUTINGNODE", 1845),
          Map.entry("APPNTRANSMISSIONGROUPCIRCUIT", 2058),
          Map.entry("LOGICALLINK", 2085),
          Map.entry("PORT", 2089),
          Map.entry("MIGRATIONDATAHOST", 2155),
          Map.entry("DEFINITIONGROUP", 2267),
          Map.entry("CROSSDOMAINRESOURCEMANAGER", 2278),
          Map.entry("CROSSDOMAINRESOURCE", 2281));

  private record Selector(NamePattern objectName, NamePattern displayName) {}

  private final Map<String, Map<Selector, StatusMapping>> byClass = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final boolean hasUserMethods;

  public MappingTable(List<String> lines) {
    List<Macro> macros = Macro.read(NAME, "DUIFSMTE", lines);
    if (macros.isEmpty()) {
      throw new InvalidInputException(NAME + " has no DUIFSMTE statement");
    }
    macros.forEach(this::add);
    hasUserMethods = macros.stream().anyMatch(macro -> !macro.value("USRXMETH").isEmpty());
  }

  public static MappingTable shipped() {
    return new MappingTable(SiteTables.shipped(NAME));
  }

  /** The first entry of the object's own class that fits, or else the first of CLASS=ALL. */
  public StatusMapping mapping(
      String className, Supplier<String> objectName, Supplier<String> displayName) {
    for (String each : List.of(className, ALL)) {
      for (var entry : byClass.getOrDefault(each, Map.of()).entrySet()) {
        Selector selector = entry.getKey();
        if (selector.objectName().matches(objectName)
            && selector.displayName().matches(displayName)) {
          return entry.getValue();
        }
      }
    }
    return StatusMapping.NONE;
  }

  public boolean hasUserMethods() {
    return hasUserMethods;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void add(Macro macro) {
    macro.allow("CLASS|XCPT|STGRP[1-8]|RESOURCE|MYNAME|USRXMETH");
    if (!macro.value("RESOURCE").isEmpty() && !macro.value("MYNAME").isEmpty()) {
      throw macro.error("give RESOURCE or MYNAME, not both");
    }
    if (macro.value("USRXMETH").length() > 8) {
      throw macro.error("the name of a method has 8 characters at most");
    }
    String name = macro.required("CLASS");
    Integer number = SNA_ALIASES.get(name);
    StatusMapping mapping =
        new StatusMapping(
            macro.statuses("XCPT"),
            IntStream.rangeClosed(1, StatusMapping.GROUPS)
                .mapToObj(group -> macro.statuses("STGRP" + group))
                .toList(),
            macro.value("USRXMETH"));
    Selector selector = new Selector(macro.pattern("MYNAME"), macro.pattern("RESOURCE"));
    Map<Selector, StatusMapping> entries =
        byClass.computeIfAbsent(
            number == null ? name : SNA_CLASS + number, unused -> new LinkedHashMap<>());
    if (entries.putIfAbsent(selector, mapping) != null) {
      warnings.add(macro.place() + ": ignored, as an earlier entry selects the same objects");
    }
  }
}
