package org.netfocal.rodm.internal.model;

import org.netfocal.api.rodm.ClassId;

/** The classes that every RODM has. Their IDs are stored. */
public enum SystemClass {
  UNIVERSAL(1, "UniversalClass"),
  SYSTEM_DATA_PARENT(2, "EKG_SystemDataParent"),
  SYSTEM(3, "EKG_System"),
  USER(4, "EKG_User"),
  QUEUE(5, "EKG_NotificationQueue"),
  METHOD(6, "EKG_Method");

  static final int FIRST_USER_ID = 16;

  private final int id;
  private final String label;

  SystemClass(int id, String label) {
    this.id = id;
    this.label = label;
  }

  public int id() {
    return id;
  }

  public String label() {
    return label;
  }

  public ClassId classId() {
    return new ClassId(id);
  }
}
