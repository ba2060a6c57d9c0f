package org.netfocal.gmfhs.internal.model;

import org.netfocal.api.rodm.Entity;

/** The classes of the GMFHS data model that code refers to. */
public enum ModelClass {
  DISPLAYABLE("GMFHS_Displayable_Objects_Parent_Class"),
  SHADOW("GMFHS_Shadow_Objects_Class"),
  MONITORABLE("GMFHS_Monitorable_Objects_Parent_Class"),
  AGGREGATE("GMFHS_Aggregate_Objects_Class"),
  REAL("GMFHS_Real_Objects_Class"),
  MANAGED_REAL("GMFHS_Managed_Real_Objects_Class"),
  GATEWAY("NMG_Class"),
  SNA_DOMAIN("SNA_Domain_Class"),
  NON_SNA_DOMAIN("Non_SNA_Domain_Class"),
  VIEW("GMFHS_View_Parent_Class"),
  NETWORK_VIEW("Network_View_Class"),
  EXCEPTION_VIEW("Exception_View_Class"),
  VIEW_LAYOUT("Layout_Parameters_For_View_Class"),
  OBJECT_LAYOUT("Layout_Parameters_For_Object_Class"),
  VIEW_REFERENCE("View_Information_Reference_Class"),
  VIEW_INFORMATION("View_Information_Object_Class"),
  RESOURCE_TYPE("Display_Resource_Type_Class"),
  AGGREGATION_PARAMETERS("Global_Aggregation_Parameters_Class"),
  TOPOLOGY_MANAGER("Topology_Manager");

  @SuppressWarnings("ImmutableEnumChecker") // A record of one string.
  private final Entity.ClassName entity;

  ModelClass(String name) {
    this.entity = Entity.ofClass(name);
  }

  public Entity.ClassName entity() {
    return entity;
  }
}
