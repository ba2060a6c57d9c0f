package org.netfocal.gmfhs.internal.view.build;

import java.util.List;
import java.util.Optional;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.view.ViewKind;

/** What the data model calls each kind of view. */
public final class Kinds {
  /** The classes of the views that the view list holds. */
  public static final List<Entity> LISTED =
      List.of(Entity.ofClass("Network_View_Class"), Entity.ofClass("Exception_View_Class"));

  private Kinds() {}

  /** Empty if a view of this kind cannot be predefined. */
  static Optional<Entity> viewClass(ViewKind kind) {
    String name =
        switch (kind) {
          case NETWORK -> "Network_View_Class";
          case EXCEPTION -> "Exception_View_Class";
          case PEER -> "Configuration_Peer_View_Class";
          case LOGICAL -> "Configuration_Logical_Connectivity_View_Class";
          case PHYSICAL -> "Configuration_Physical_Connectivity_View_Class";
          case BACKBONE -> "Configuration_Backbone_View_Class";
          case DETAIL_LOGICAL -> "More_Detail_Logical_View_Class";
          case DETAIL_PHYSICAL -> "More_Detail_Physical_View_Class";
          case FAILING, CHILDREN, PARENTS, LOGICAL_PHYSICAL, CHILDREN_II, CHILDREN_III -> null;
        };
    return Optional.ofNullable(name).map(Entity::ofClass);
  }

  /** What ends the name of a dynamic view; empty if this kind is always predefined. */
  static String suffix(ViewKind kind) {
    return switch (kind) {
      case NETWORK, EXCEPTION, PEER -> "";
      case FAILING -> "-FP";
      case CHILDREN -> "-CHD";
      case PARENTS -> "-PAR";
      case LOGICAL -> "-LOG";
      case PHYSICAL -> "-PHY";
      case LOGICAL_PHYSICAL -> "-LP";
      case BACKBONE -> "-BAK";
      case DETAIL_LOGICAL -> "-MDL";
      case DETAIL_PHYSICAL -> "-MDP";
      case CHILDREN_II -> "-MLU";
      case CHILDREN_III -> "-MDF";
    };
  }

  static boolean canBeDynamic(ViewKind kind) {
    return !suffix(kind).isEmpty();
  }

  /** The object by which layout parameters name a kind of more detail view; empty for others. */
  static String reference(ViewKind kind) {
    return switch (kind) {
      case DETAIL_LOGICAL -> "More_Detail_Logical_View_Reference";
      case DETAIL_PHYSICAL -> "More_Detail_Physical_View_Reference";
      case CHILDREN_II -> "Configuration_Children_II_View_Reference";
      case CHILDREN_III -> "Configuration_Children_III_View_Reference";
      default -> "";
    };
  }
}
