package org.netfocal.formats.bldviews;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The control statements. */
public enum Verb {
  VIEW(Group.VIEW),
  EVIEW(Group.VIEW),
  PVIEW(Group.VIEW),
  BBVIEW(Group.VIEW),
  LCVIEW(Group.VIEW),
  PCVIEW(Group.VIEW),
  MDLVIEW(Group.VIEW),
  MDPVIEW(Group.VIEW),

  WILDCARD(Group.SELECTIVE),
  CLASS(Group.SELECTIVE),
  SNA_DOMAIN(Group.SELECTIVE),
  IPSPNAME(Group.SELECTIVE),
  LANSPNAME(Group.SELECTIVE),
  TMESPNAME(Group.SELECTIVE),
  ATMSPNAME(Group.SELECTIVE),
  NWSPNAME(Group.SELECTIVE),

  AGGREGATE(Group.CREATING),
  NONSNA(Group.CREATING),
  SNA(Group.CREATING),

  AGGCHILD(Group.CHILD),

  OTHER,
  GENERIC,
  ADAPTER,
  AGENT,
  BRIDGE,
  CAU,
  CDRM,
  CDRSC,
  CIRCUIT,
  CLUSTER,
  DOMAIN,
  ENODE,
  GW_NCP,
  HOST_NODE,
  IC_NODE,
  INTERFACE,
  IP_BRIDGE,
  IP_HOST,
  IP_HUB,
  IP_LINK,
  IP_LOCATION,
  IP_ROUTER,
  IP_SEGMENT,
  IP_SUBNET,
  LAN_PORT,
  LINE,
  LLINK,
  LNODE,
  LU,
  LU_GROUP,
  MAJNODE,
  MIG_DATA_HOST,
  NCP,
  NETWORK,
  NNODE,
  NWSERVER,
  PU,
  SEGMENT,
  SNA_PORT,
  SNALOCALTOPO,
  SYSTEM,
  TG,
  TME_MONITOR,
  TME_POLICYREGION,
  TME_TMR,
  VRN;

  /** What a statement does, which decides its keywords. */
  public enum Group {
    VIEW,
    /** Sets a default for the statements that follow. */
    SELECTIVE,
    /** Names resources that exist. */
    RESOURCE,
    /** Names resources of a GMFHS class, and can create one. */
    CREATING,
    CHILD
  }

  private static final Map<String, Verb> SHORT_FORMS =
      Map.of("AGG", AGGREGATE, "AGGG", AGGREGATE, "ADP", ADAPTER, "EVVIEW", EVIEW, "WC", WILDCARD);
  private static final List<String> NAMES = Arrays.stream(values()).map(Verb::name).toList();

  private final Group group;

  Verb() {
    this(Group.RESOURCE);
  }

  Verb(Group group) {
    this.group = group;
  }

  public Group group() {
    return group;
  }

  static Verb named(String word) {
    Verb known = SHORT_FORMS.get(word.toUpperCase(Locale.ROOT));
    return known != null ? known : valueOf(Abbreviations.expand(word, NAMES, "a statement"));
  }
}
