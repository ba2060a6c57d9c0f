package org.netfocal.formats.bldviews;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The short names that TYPE takes for the DisplayResourceType of a new resource. */
final class ResourceTypes {
  private static final Map<String, String> OF_SHADOWS =
      table(
          "DUIXC_",
          """
          HOST:RTS_HOST GATEWAY_NCP:RTS_GATEWAY_NCP NCP:RTS_PU4 PU4:RTS_PU4 APPL:RTS_APPL
          CDRM:RTS_CDRM CDRSC:RTS_CDRSC LINK:LTS_GENERIC_LINK PU21:RTS_PU21 PU20:RTS_PU20
          PU1:RTS_PU1 PU:RTS_GENERIC_PU LU:RTS_LU
          """);

  private static final Map<String, String> OF_AGGREGATES =
      table(
          "DUIXC_RTN_",
          """
          LAN_CLUSTER:LAN_NETWORK_AGG LAN_NETWORK:LAN_AGG TME_TMR:MANAGED_REGION_AGG
          TME_POLICYREGION:POLICY_REGION_AGG TME_MONITOR:MONITOR SEGMENT:TR_SEGMENT_AGG
          BRIDGE:BRIDGE_AGG CAU:LAN_CONCENT_AGG IP_CLUSTER:INTERNET_CLUSTER
          IP_NETWORK:INTERNET_MGMT_DOMAIN_AGG IP_SUBNET:INTERNET_SUBNET_AGG
          IP_SEGMENT:INTERNET_SEGMENT_AGG IP_LOCATION:INTERNET_LOCATION_AGG
          IP_ROUTER:INTERNET_ROUTER_AGG IP_HUB:INTERNET_HUB_AGG IP_BRIDGE:INTERNET_BRIDGE_AGG
          IP_HOST:INTERNET_HOST_AGG IP_LINK:LTN_IP_LINK_AGG SYSTEM:OPEN_SYSTEM_AGG
          APPN_DOMAIN:NN_DOMAIN_AGG APPN_NETWORK:NN_DOMAIN_NETWORK APPN_CLUSTER:NN_DOM_NET_CLUSTER
          SNALOCALTOPO:NN_LOCAL_TOP_AGG USER:NODE_AGG_USER1
          """);

  private ResourceTypes() {}

  /** A name that is no short one is that of a type itself, and a site's own keeps its case. */
  static String full(Verb verb, String given) {
    String upper = given.toUpperCase(Locale.ROOT);
    Map<String, String> shortNames =
        verb == Verb.SNA ? OF_SHADOWS : verb == Verb.AGGREGATE ? OF_AGGREGATES : Map.of();
    return shortNames.getOrDefault(upper, upper.startsWith("DUIXC_") ? upper : given);
  }

  private static Map<String, String> table(String prefix, String pairs) {
    return Pattern.compile("(\\w+):(\\w+)")
        .matcher(pairs)
        .results()
        .collect(Collectors.toUnmodifiableMap(pair -> pair.group(1), p -> prefix + p.group(2)));
  }
}
