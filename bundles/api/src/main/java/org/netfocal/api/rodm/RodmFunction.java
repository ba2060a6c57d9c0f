package org.netfocal.api.rodm;

/** NetView's 49 functions, as they appear in the log, the statistics and a method's trigger. */
public enum RodmFunction {
  CONNECT(1101, "Connect", AuthorityLevel.CONNECT, "U"),
  DISCONNECT(1102, "Disconnect", AuthorityLevel.CONNECT, "U"),
  CHECKPOINT(1201, "Checkpoint", AuthorityLevel.CHECKPOINT, "UI"),
  STOP(1202, "Stop", AuthorityLevel.STOP, "U"),
  CREATE_CLASS(1302, "CreateClass", AuthorityLevel.STRUCTURE, "UI"),
  DELETE_CLASS(1303, "DeleteClass", AuthorityLevel.STRUCTURE, "U"),
  CREATE_FIELD(1304, "CreateField", AuthorityLevel.STRUCTURE, "UI"),
  DELETE_FIELD(1305, "DeleteField", AuthorityLevel.STRUCTURE, "U"),
  CREATE_SUBFIELD(1306, "CreateSubfield", AuthorityLevel.STRUCTURE, "UI"),
  DELETE_SUBFIELD(1307, "DeleteSubfield", AuthorityLevel.STRUCTURE, "U"),
  CHANGE_FIELD(1401, "ChangeField", AuthorityLevel.ACT, "USOIA"),
  SWAP_FIELD(1402, "SwapField", AuthorityLevel.ACT, "UA"),
  CHANGE_SUBFIELD(1403, "ChangeSubfield", AuthorityLevel.ACT, "USOIA"),
  SWAP_SUBFIELD(1404, "SwapSubfield", AuthorityLevel.ACT, "UA"),
  LINK_TRIGGER(1405, "LinkTrigger", AuthorityLevel.ACT, "UOIA"),
  LINK_NO_TRIGGER(1406, "LinkNoTrigger", AuthorityLevel.ACT, "UOIA"),
  UNLINK_TRIGGER(1407, "UnlinkTrigger", AuthorityLevel.ACT, "UOIA"),
  UNLINK_NO_TRIGGER(1408, "UnlinkNoTrigger", AuthorityLevel.ACT, "UOIA"),
  CREATE_OBJECT(1409, "CreateObject", AuthorityLevel.ACT, "UOIA"),
  DELETE_OBJECT(1410, "DeleteObject", AuthorityLevel.ACT, "UOIA"),
  REVERT_TO_INHERITED(1411, "RevertToInherited", AuthorityLevel.ACT, "USOIA"),
  ADD_NOTIFY_SUBSCRIPTION(1412, "AddNotifySubscription", AuthorityLevel.ACT, "USOI"),
  DELETE_NOTIFY_SUBSCRIPTION(1413, "DeleteNotifySubscription", AuthorityLevel.ACT, "USOI"),
  TRIGGER_NAMED_METHOD(1415, "TriggerNamedMethod", AuthorityLevel.ACT, "USOIA"),
  TRIGGER_OI_METHOD(1416, "TriggerOIMethod", AuthorityLevel.ACT, "UOIA"),
  ADD_OBJ_DEL_SUBS(1417, "AddObjDelSubs", AuthorityLevel.ACT, "USO"),
  DEL_OBJ_DEL_SUBS(1418, "DelObjDelSubs", AuthorityLevel.ACT, "USO"),
  CHANGE_MULTIPLE_FIELDS(1419, "ChangeMultipleFields", AuthorityLevel.ACT, "USOIA"),
  QUERY_FIELD(1501, "QueryField", AuthorityLevel.QUERY, "USOI"),
  QUERY_SUBFIELD(1502, "QuerySubfield", AuthorityLevel.QUERY, "USOI"),
  QUERY_ENTITY_STRUCTURE(1503, "QueryEntityStructure", AuthorityLevel.QUERY, "USOI"),
  QUERY_FIELD_STRUCTURE(1504, "QueryFieldStructure", AuthorityLevel.QUERY, "USOI"),
  QUERY_FIELD_ID(1505, "QueryFieldID", AuthorityLevel.QUERY, "USOI"),
  QUERY_FIELD_NAME(1506, "QueryFieldName", AuthorityLevel.QUERY, "USOI"),
  QUERY_NOTIFY_QUEUE(1507, "QueryNotifyQueue", AuthorityLevel.QUERY, "U"),
  QUERY_MULTIPLE_SUBFIELDS(1508, "QueryMultipleSubfields", AuthorityLevel.QUERY, "USOI"),
  LOCATE(1509, "Locate", AuthorityLevel.QUERY, "USOI"),
  QUERY_RESPONSE_BLOCK_OVERFLOW(1510, "QueryResponseBlockOverflow", AuthorityLevel.QUERY, "U"),
  EXECUTE_FUNCTION_LIST(1600, "ExecuteFunctionList", AuthorityLevel.QUERY, "U"),
  QUERY_FUNCTION_BLOCK_CONTENTS(2001, "QueryFunctionBlockContents", AuthorityLevel.QUERY, "SO"),
  LOCK_OBJECT_LIST(2002, "LockObjectList", AuthorityLevel.QUERY, "OI"),
  UNLOCK_ALL(2003, "UnlockAll", AuthorityLevel.QUERY, "OI"),
  RESPONSE_BLOCK(2004, "ResponseBlock", AuthorityLevel.QUERY, "SO"),
  SEND_NOTIFICATION(2005, "SendNotification", AuthorityLevel.ACT, "SO"),
  SET_RETURN_CODE(2006, "SetReturnCode", AuthorityLevel.QUERY, "SOI"),
  WHERE_AM_I(2007, "WhereAmI", AuthorityLevel.QUERY, "S"),
  OUTPUT_TO_LOG(2008, "OutputToLog", AuthorityLevel.QUERY, "SOI"),
  MESSAGE_TRIGGERED_ACTION(2009, "MessageTriggeredAction", AuthorityLevel.ACT, "SOI"),
  QUERY_OBJECT_NAME(2011, "QueryObjectName", AuthorityLevel.QUERY, "S");

  /** Who calls a function. */
  public enum Origin {
    USER('U'),
    OBJECT_SPECIFIC_METHOD('S'),
    OBJECT_INDEPENDENT_METHOD('O'),
    INITIALIZATION_METHOD('I'),
    ASYNCHRONOUS_ACTION('A');

    private final char letter;

    Origin(char letter) {
      this.letter = letter;
    }
  }

  private final int id;
  private final String label;
  private final AuthorityLevel level;
  private final String origins;

  RodmFunction(int id, String name, AuthorityLevel level, String origins) {
    this.id = id;
    this.label = "EKG_" + name;
    this.level = level;
    this.origins = origins;
  }

  public int id() {
    return id;
  }

  /** NetView's name, such as {@code EKG_ChangeField}. */
  public String label() {
    return label;
  }

  /** The least authority that may call it. */
  public AuthorityLevel level() {
    return level;
  }

  public boolean allows(Origin origin) {
    return origins.indexOf(origin.letter) >= 0;
  }
}
