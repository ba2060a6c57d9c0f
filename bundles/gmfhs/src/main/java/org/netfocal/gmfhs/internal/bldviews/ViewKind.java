package org.netfocal.gmfhs.internal.bldviews;

import java.util.Arrays;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.rodm.Entity;
import org.netfocal.formats.bldviews.Verb;

/** The classes of view, by the names that DELVIEWS gives them. */
enum ViewKind {
  NETWORK(Verb.VIEW, "Network_View_Class", 6),
  PEER(Verb.PVIEW, "Configuration_Peer_View_Class", 6),
  EXCP(Verb.EVIEW, "Exception_View_Class", 9),
  BACKBONE(Verb.BBVIEW, "Configuration_Backbone_View_Class", 1),
  LC(Verb.LCVIEW, "Configuration_Logical_Connectivity_View_Class", 1),
  PC(Verb.PCVIEW, "Configuration_Physical_Connectivity_View_Class", 1),
  MDL(Verb.MDLVIEW, "More_Detail_Logical_View_Class", 1),
  MDP(Verb.MDPVIEW, "More_Detail_Physical_View_Class", 1);

  private final Verb verb;
  private final String className;
  private final int defaultLayout;

  ViewKind(Verb verb, String className, int defaultLayout) {
    this.verb = verb;
    this.className = className;
    this.defaultLayout = defaultLayout;
  }

  static ViewKind of(Verb verb) {
    return Arrays.stream(values()).filter(kind -> kind.verb == verb).findFirst().orElseThrow();
  }

  static ViewKind named(String type) {
    return Arrays.stream(values())
        .filter(kind -> kind.name().equalsIgnoreCase(type))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "TYPE=" + type + " is not one of " + Arrays.toString(values())));
  }

  Entity entity() {
    return Entity.ofClass(className);
  }

  int defaultLayout() {
    return defaultLayout;
  }
}
