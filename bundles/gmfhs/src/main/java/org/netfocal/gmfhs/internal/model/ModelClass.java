package org.netfocal.gmfhs.internal.model;

import org.netfocal.api.rodm.Entity;

/** The classes of the GMFHS data model, each after its parent. */
public enum ModelClass {
  DISPLAYABLE("GMFHS_Displayable_Objects_Parent_Class", Entity.UNIVERSAL_CLASS),
  SHADOW("GMFHS_Shadow_Objects_Class", DISPLAYABLE.entity),
  MONITORABLE("GMFHS_Monitorable_Objects_Parent_Class", DISPLAYABLE.entity),
  AGGREGATE("GMFHS_Aggregate_Objects_Class", MONITORABLE.entity),
  REAL("GMFHS_Real_Objects_Class", MONITORABLE.entity),
  MANAGED_REAL("GMFHS_Managed_Real_Objects_Class", REAL.entity),
  RESOURCE_TYPE("Display_Resource_Type_Class", Entity.UNIVERSAL_CLASS),
  AGGREGATION_PARAMETERS("Global_Aggregation_Parameters_Class", Entity.UNIVERSAL_CLASS);

  @SuppressWarnings("ImmutableEnumChecker") // A record of one string.
  private final Entity.ClassName entity;

  @SuppressWarnings("ImmutableEnumChecker") // A record of one string.
  private final Entity.ClassName parent;

  ModelClass(String name, Entity.ClassName parent) {
    this.entity = Entity.ofClass(name);
    this.parent = parent;
  }

  public Entity.ClassName entity() {
    return entity;
  }

  Entity.ClassName parent() {
    return parent;
  }
}
