package org.netfocal.rodm.internal.model;

import static org.netfocal.api.rodm.DataType.ANONYMOUS_VAR;
import static org.netfocal.api.rodm.DataType.CHAR_VAR;
import static org.netfocal.api.rodm.DataType.INTEGER;
import static org.netfocal.api.rodm.DataType.SMALLINT;
import static org.netfocal.api.rodm.Subfield.NOTIFY;
import static org.netfocal.api.rodm.Subfield.TIMESTAMP;
import static org.netfocal.rodm.internal.model.SystemClass.METHOD;
import static org.netfocal.rodm.internal.model.SystemClass.QUEUE;
import static org.netfocal.rodm.internal.model.SystemClass.SYSTEM;
import static org.netfocal.rodm.internal.model.SystemClass.UNIVERSAL;
import static org.netfocal.rodm.internal.model.SystemClass.USER;

import java.util.Set;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.FieldScope;
import org.netfocal.api.rodm.Subfield;

/** The fields of the system classes. Their IDs are stored, and two fields of one name share one. */
@SuppressWarnings("ImmutableEnumChecker") // The set is unmodifiable.
public enum SystemField {
  MY_PRIMARY_PARENT_ID(1, "MyPrimaryParentID", UNIVERSAL, DataType.CLASS_ID, Access.COMPUTED),
  MY_PRIMARY_PARENT_NAME(2, "MyPrimaryParentName", UNIVERSAL, DataType.SHORT_NAME, Access.COMPUTED),
  /** Its notify slot, which no field subscription can use, holds the deletion subscriptions. */
  MY_ID(3, "MyID", UNIVERSAL, DataType.OBJECT_ID, Access.COMPUTED),
  MY_NAME(4, "MyName", UNIVERSAL, DataType.OBJECT_NAME, Access.COMPUTED),
  WHAT_I_AM(5, "WhatIAm", UNIVERSAL, INTEGER, Access.COMPUTED, NOTIFY),
  MY_CLASS_CHILDREN(
      6, "MyClassChildren", UNIVERSAL, DataType.CLASS_ID_LIST, Access.COMPUTED, NOTIFY),
  MY_OBJECT_CHILDREN(
      7, "MyObjectChildren", UNIVERSAL, DataType.OBJECT_ID_LIST, Access.COMPUTED, NOTIFY),

  NAME(10, "EKG_Name", SYSTEM, CHAR_VAR, Access.READ, TIMESTAMP),
  API_VERSION(11, "EKG_APIVersion", SYSTEM, INTEGER, Access.READ),
  RELEASE_ID(12, "EKG_ReleaseID", SYSTEM, CHAR_VAR, Access.READ),
  EXTERNAL_LOG_STATE(13, "EKG_ExternalLogState", SYSTEM, INTEGER, Access.WRITE, NOTIFY, TIMESTAMP),
  LAST_CHECKPOINT_ID(
      14, "EKG_LastCheckpointID", SYSTEM, DataType.TRANS_ID, Access.READ, NOTIFY, TIMESTAMP),
  LAST_CHECKPOINT_RESULT(
      15,
      "EKG_LastCheckpointResult",
      SYSTEM,
      DataType.SELF_DEFINING,
      Access.READ,
      NOTIFY,
      TIMESTAMP),
  LAST_ASYNC_ERROR(16, "EKG_LastAsyncError", SYSTEM, ANONYMOUS_VAR, Access.READ, NOTIFY),
  ASYNC_TASKS(17, "EKG_AsyncTasks", SYSTEM, INTEGER, Access.READ),
  CONCURRENT_USERS(18, "EKG_ConcurrentUsers", SYSTEM, INTEGER, Access.READ),
  PLI_ISA(19, "EKG_PLI_ISA", SYSTEM, INTEGER, Access.READ),
  SSB_CHAIN(20, "EKG_SSBChain", SYSTEM, INTEGER, Access.READ),
  TRANS_SEGMENT(21, "EKG_TransSegment", SYSTEM, INTEGER, Access.READ),
  WINDOW_SIZE(22, "EKG_WindowSize", SYSTEM, INTEGER, Access.READ),

  USER_STATUS(30, "EKG_Status", USER, INTEGER, Access.READ, NOTIFY, TIMESTAMP),
  STOP_MODE(31, "EKG_StopMode", USER, INTEGER, Access.WRITE, NOTIFY),
  USER_ASYNC_ERROR(16, "EKG_LastAsyncError", USER, ANONYMOUS_VAR, Access.READ, NOTIFY),
  USES_QUEUE(32, "EKG_Uses_Q", USER, DataType.OBJECT_LINK_LIST, Access.READ),
  OVERFLOW_ACTION(33, "EKG_RBOverflowAction", USER, INTEGER, Access.WRITE, NOTIFY),
  LOG_LEVEL(34, "EKG_LogLevel", USER, INTEGER, Access.WRITE),
  METHOD_LOG_LEVEL(35, "EKG_MLogLevel", USER, INTEGER, Access.WRITE),
  TRACE_TYPE(36, "EKG_MTraceType", USER, INTEGER, Access.WRITE),

  QUEUE_STATUS(30, "EKG_Status", QUEUE, SMALLINT, Access.WRITE, NOTIFY, TIMESTAMP),
  ECB_ADDRESS(40, "EKG_ECBAddress", QUEUE, DataType.ECB_ADDRESS, Access.WRITE, TIMESTAMP),
  ECB_POSTED(41, "EKG_ECBPostedStatus", QUEUE, SMALLINT, Access.COMPUTED, NOTIFY),
  USED_BY(42, "EKG_UsedBy", QUEUE, DataType.OBJECT_LINK, Access.READ),
  SUBSCRIBED_FROM_CLASS(
      43, "EKG_SubscribedFromClass", QUEUE, DataType.CLASS_LINK_LIST, Access.COMPUTED),
  SUBSCRIBED_FROM_OBJECT(
      44, "EKG_SubscribedFromObject", QUEUE, DataType.OBJECT_LINK_LIST, Access.COMPUTED),
  MAXIMUM_ENTRIES(45, "EKG_Maximum_Q_Entries", QUEUE, INTEGER, Access.WRITE, NOTIFY),
  MESSAGES_ON_QUEUE(46, "EKG_MessagesOnQueue", QUEUE, INTEGER, Access.COMPUTED),
  SUBSCRIBED_FOR_DELETE(
      47, "EKG_SubscribedForDelete", QUEUE, DataType.OBJECT_ID_LIST, Access.COMPUTED),

  INSTALLER_ID(50, "EKG_InstallerID", METHOD, CHAR_VAR, Access.READ, TIMESTAMP),
  USAGE_COUNT(51, "EKG_UsageCount", METHOD, INTEGER, Access.COMPUTED),
  REFRESH(52, "EKG_Refresh", METHOD, DataType.METHOD_SPEC, Access.READ),
  TRACE_FLAG(53, "EKG_MTraceFlag", METHOD, INTEGER, Access.WRITE, TIMESTAMP);

  /** Who sets a field. */
  public enum Access {
    /** Nobody: it is worked out when read. */
    COMPUTED,
    /** RODM alone. */
    READ,
    /** Users too. */
    WRITE
  }

  static final int FIRST_USER_ID = 128;

  private final int id;
  private final String label;
  private final SystemClass owner;
  private final DataType type;
  private final Access access;
  private final Set<Subfield> subfields;

  SystemField(
      int id,
      String label,
      SystemClass owner,
      DataType type,
      Access access,
      Subfield... subfields) {
    this.id = id;
    this.label = label;
    this.owner = owner;
    this.type = type;
    this.access = access;
    this.subfields = Set.of(subfields);
  }

  public FieldId fieldId() {
    return new FieldId(id);
  }

  public Access access() {
    return access;
  }

  public SystemClass owner() {
    return owner;
  }

  /** Whether it is one of those, such as MyName, that every entity has. */
  public boolean isIntrinsic() {
    return owner == UNIVERSAL;
  }

  /** Whether a user may write this number to it. */
  public boolean accepts(int value) {
    return switch (this) {
      case EXTERNAL_LOG_STATE, OVERFLOW_ACTION -> value == 1 || value == 2;
      case STOP_MODE -> value >= 1 && value <= 3;
      case LOG_LEVEL, METHOD_LOG_LEVEL -> value >= 0 && value <= 999;
      case TRACE_TYPE -> value >= 0 && value <= 0xFF;
      case QUEUE_STATUS, TRACE_FLAG -> value == 0 || value == 1;
      case MAXIMUM_ENTRIES -> value >= -1;
      default -> true;
    };
  }

  int id() {
    return id;
  }

  String label() {
    return label;
  }

  boolean isForClassesOnly() {
    return this == MY_CLASS_CHILDREN || this == MY_OBJECT_CHILDREN;
  }

  FieldDef define(FieldName name, ClassNode node) {
    return new FieldDef(name, node, type, FieldScope.PUBLIC, subfields, this);
  }
}
