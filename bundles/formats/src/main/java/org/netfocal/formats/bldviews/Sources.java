package org.netfocal.formats.bldviews;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.netfocal.api.InvalidInputException;
import org.netfocal.formats.bldviews.Source.Origin;

/** Where each resource statement looks. Kinds go by the names that AGGCHILD's TYPE gives them. */
final class Sources {
  private static final List<String> MAJOR_NODES =
      words("APPL CA CDRM CDRSC LAN LCLNONSNA LOCALSNA LUGROUP NCP PACKET SWITCHED TRL XCA");
  private static final List<String> NODE_SERVICES = words("GWS CDS IRS PBN EBN");
  private static final Map<String, String> CIRCUITS =
      Map.of(
          "APPN_TG", "APPN_TG_CIRCUIT",
          "CN", "CN_CIRCUIT",
          "NTRI", "NTRI_CIRCUIT",
          "INTER_SUBNET", "INTER_SUBNETWORK_CIRCUIT",
          "INTER_DOMAIN", "INTER_DOMAIN_CIRCUIT",
          "SUBAREA_TG", "SUBAREA_TG_CIRCUIT");
  private static final Source APPN_CIRCUITS = topology(2058, "appnTransmissionGroupCircuit");
  private static final Source SUBAREA_CIRCUITS = topology(2240, "subareaTransmissionGroupCircuit");
  private static final Source OTHER_CIRCUITS = topology(2186, "circuit2");
  private static final Source MAJOR_NODE =
      Source.of(Origin.TOPOLOGY, "1.3.18.0.0.2267", "1.3.18.0.0.3315.8.3.7", "definitionGroup");
  private static final Map<String, Source> KINDS = kinds();

  private Sources() {}

  /**
   * The places for a statement.
   *
   * @param type its TYPE in upper case, or ALL if it has none
   */
  static List<Source> of(Verb verb, String type) {
    return switch (verb) {
      case AGGREGATE -> List.of(kind("AGG"));
      case SNA -> List.of(Source.of(Origin.SHADOW, "GMFHS_Shadow_Objects_Class"));
      case NONSNA, NWSERVER -> List.of(kind(verb.name()));
      case AGGCHILD ->
          type.equals("ALL")
              ? List.of(kind("NONSNA"), kind("AGG"))
              : List.of(kind(Abbreviations.expand(type, KINDS.keySet(), "a type of AGGCHILD")));
      case AGENT -> byProduct(verb, type, words("LAN IP TME"));
      case CLUSTER, NETWORK -> byProduct(verb, type, words("LAN IP APPN TME LMU"));
      case CIRCUIT ->
          type.equals("ALL")
              ? List.of(APPN_CIRCUITS, SUBAREA_CIRCUITS, OTHER_CIRCUITS)
              : List.of(kind(requireNonNull(CIRCUITS.get(choose(type, CIRCUITS.keySet())))));
      case MAJNODE ->
          List.of(type.equals("ALL") ? MAJOR_NODE : kind(choose(type, MAJOR_NODES) + "_MAJNODE"));
      case NCP ->
          List.of(kind(type.equals("ALL") ? "NCP" : "NCP_" + choose(type, words("GW NON_GW"))));
      case NNODE ->
          type.equals("ICN") ? List.of(kind("IC_NODE")) : narrowed(verb, type, NODE_SERVICES);
      case IC_NODE -> narrowed(verb, type, NODE_SERVICES);
      case LLINK -> narrowed(verb, type, words("NNODE ENODE LNODE UNKNOWN"));
      case PU -> narrowed(verb, type, words("1 2 2.1 4 5 UNKNOWN"));
      case ADAPTER -> narrowed(verb, type, words("STATION BRIDGE CAU LAN"));
      case BRIDGE, CAU, SEGMENT -> narrowed(verb, type, words("REAL AGG"));
      default -> narrowed(verb, type, List.of());
    };
  }

  private static List<Source> narrowed(Verb verb, String type, List<String> types) {
    if (type.equals("ALL")) {
      return List.of(kind(verb.name()));
    }
    if (types.isEmpty()) {
      throw new InvalidInputException(verb + " has no types");
    }
    choose(type, types);
    return List.of(kind(verb.name()).amongOthers());
  }

  private static List<Source> byProduct(Verb verb, String type, List<String> products) {
    List<String> wanted =
        type.equals("ALL")
            ? products.stream().filter(words("IP APPN")::contains).toList()
            : List.of(choose(type, products).replace("LMU", "LAN"));
    return wanted.stream().map(product -> kind(product + "_" + verb)).toList();
  }

  private static String choose(String type, Collection<String> types) {
    return Abbreviations.oneOf(type, types.stream().sorted().toList());
  }

  private static Source kind(String name) {
    return requireNonNull(KINDS.get(name), name);
  }

  private static Map<String, Source> kinds() {
    Map<String, Source> kinds = new HashMap<>();
    BiConsumer<String, Source> add = (names, at) -> words(names).forEach(n -> kinds.put(n, at));
    add.accept("NONSNA", Source.of(Origin.GMFHS, "GMFHS_Managed_Real_Objects_Class"));
    add.accept("AGG AGGREGATE", Source.of(Origin.GMFHS, "GMFHS_Aggregate_Objects_Class"));
    add.accept(
        "LAN_CLUSTER LAN_NETWORK LAN_AGENT BRIDGE BRIDGE_AGG SEGMENT SEGMENT_AGG CAU CAU_AGG ADP"
            + " ADAPTER STATION_ADAPTER BRIDGE_ADAPTER CAU_ADAPTER LAN_ADAPTER LAN_PORT",
        Source.of(Origin.LAN));
    add.accept(
        "TME_CLUSTER TME_NETWORK TME_AGENT TME_TMR TME_POLICYREGION TME_MONITOR",
        Source.of(Origin.TME));
    add.accept("NWSERVER", Source.of(Origin.NETWARE));

    for (String name :
        words("IP_CLUSTER IP_NETWORK IP_SUBNET IP_LOCATION IP_SEGMENT IP_HUB IP_BRIDGE IP_HOST")) {
      add.accept(name, typed(Source.of(Origin.MULTISYSTEM), name));
    }
    add.accept("IP_LINK", typed(Source.of(Origin.MULTISYSTEM), "IP_LINK"));
    add.accept("IP_ROUTER", Source.of(Origin.MULTISYSTEM, "1.3.18.0.0.3330", "internetRouter"));
    add.accept("SYSTEM", Source.of(Origin.MULTISYSTEM, "1.3.18.0.0.6464", "aggregateSystem"));
    add.accept("INTERFACE", Source.of(Origin.MULTISYSTEM, "internetInterface"));
    add.accept("IP_AGENT", Source.of(Origin.MULTISYSTEM, "internetAgent"));

    Source graphs = topology(6708, "aggregateGraph2");
    add.accept("DOMAIN", typed(graphs, "APPN_DOMAIN"));
    add.accept("APPN_NETWORK", typed(graphs, "APPN_NETWORK"));
    add.accept("APPN_CLUSTER", typed(graphs, "APPN_CLUSTER"));
    add.accept("SNALOCALTOPO", topology(2152, "snaLocalTopo"));
    add.accept("NNODE", topology(1822, "appnNN"));
    add.accept("ENODE", topology(1821, "appnEN"));
    add.accept("LNODE", topology(1827, "lenNode"));
    add.accept("IC_NODE", topology(1826, "interchangeNode"));
    add.accept("MIG_DATA_HOST", topology(1833, "migrationDataHost"));
    add.accept("VRN APPN_VRN", topology(1849, "virtualRoutingNode"));
    add.accept("HOST_NODE", topology(1845, "t5Node"));
    Source controllers = topology(1844, "t4Node");
    add.accept("NCP", controllers);
    add.accept("GW_NCP NCP_GW", controllers.ofType(ResourceTypes.full(Verb.SNA, "GATEWAY_NCP")));
    add.accept("NCP_NON_GW", controllers.ofType(ResourceTypes.full(Verb.SNA, "NCP")));
    add.accept("LINE SNA_PORT", topology(2089, "port"));
    add.accept("LLINK PU", topology(2085, "logicalLink"));
    add.accept("TG", topology(1823, "appnTransmissionGroup"));
    add.accept("CDRM", topology(2278, "crossDomainResourceManager"));
    add.accept("CDRSC", topology(2281, "crossDomainResource"));
    add.accept("LU", topology(1829, "logicalUnit"));
    add.accept("LU_GROUP", Source.of(Origin.TOPOLOGY, "luGroup"));
    add.accept("APPN_TG_CIRCUIT", APPN_CIRCUITS);
    add.accept("CN_CIRCUIT NTRI_CIRCUIT", APPN_CIRCUITS.amongOthers());
    add.accept("SUBAREA_TG_CIRCUIT", SUBAREA_CIRCUITS);
    add.accept("INTER_DOMAIN_CIRCUIT INTER_SUBNETWORK_CIRCUIT", OTHER_CIRCUITS.amongOthers());
    MAJOR_NODES.forEach(type -> add.accept(type + "_MAJNODE", MAJOR_NODE.prefixed(type + ".")));
    return Map.copyOf(kinds);
  }

  private static Source typed(Source source, String shortName) {
    return source.ofType(ResourceTypes.full(Verb.AGGREGATE, shortName));
  }

  /** A class is named by its object identifier, or else as people call it. */
  private static Source topology(int identifier, String name) {
    return Source.of(Origin.TOPOLOGY, "1.3.18.0.0." + identifier, name);
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", 0));
  }
}
