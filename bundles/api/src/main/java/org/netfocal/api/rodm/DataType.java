package org.netfocal.api.rodm;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * RODM's data types. A reserved one can be in a SelfDefining value, but in no field of a user's.
 */
public enum DataType {
  CLASS_ID(1, "ClassID", true),
  CLASS_ID_LIST(2, "ClassIDList", true),
  APPLICATION_ID(3, "ApplicationID", true),
  CHAR_VAR(4, "CharVar", false),
  GRAPHIC_VAR(5, "GraphicVar", false),
  CLASS_LINK_LIST(6, "ClassLinkList", true),
  CHAR_VAR_ADDR(7, "CharVarAddr", true),
  ECB_ADDRESS(8, "ECBAddress", true),
  FLOATING(9, "Floating", false),
  INTEGER(10, "Integer", false),
  METHOD_NAME(11, "MethodName", true),
  METHOD_PARAMETER_LIST(12, "MethodParameterList", true),
  METHOD_SPEC(13, "MethodSpec", false),
  OBJECT_ID(14, "ObjectID", true),
  OBJECT_ID_LIST(15, "ObjectIDList", true),
  OBJECT_LINK(16, "ObjectLink", false),
  OBJECT_LINK_LIST(17, "ObjectLinkList", false),
  OBJECT_NAME(18, "ObjectName", true),
  SELF_DEFINING(19, "SelfDefining", false),
  RECIPIENT_SPEC(20, "RecipientSpec", true),
  SMALLINT(21, "Smallint", false),
  SUBSCRIBE_ID(22, "SubscribeID", true),
  SHORT_NAME(23, "ShortName", true),
  SUBSCRIPT_SPEC(24, "SubscriptSpec", true),
  SUBSCRIPT_SPEC_LIST(25, "SubscriptSpecList", true),
  FIELD_ID(26, "FieldID", false),
  TIME_STAMP(27, "TimeStamp", false),
  TRANS_ID(28, "TransID", true),
  ANONYMOUS_VAR(30, "AnonymousVar", false),
  BER_VAR(31, "BERVar", false),
  INDEX_LIST(32, "IndexList", false);

  private final int id;
  private final String label;
  private final boolean reserved;

  DataType(int id, String label, boolean reserved) {
    this.id = id;
    this.label = label;
    this.reserved = reserved;
  }

  /** The type with this label, in any case. */
  public static Optional<DataType> named(String label) {
    return Arrays.stream(values()).filter(type -> type.label.equalsIgnoreCase(label)).findFirst();
  }

  /** NetView's data type identifier. */
  public int id() {
    return id;
  }

  /** NetView's name, such as {@code CharVar}. */
  public String label() {
    return label;
  }

  public boolean reserved() {
    return reserved;
  }

  public boolean isLink() {
    return this == OBJECT_LINK || this == OBJECT_LINK_LIST;
  }

  /** What a new field of this type holds. */
  public Value nullValue() {
    return switch (this) {
      case CLASS_ID -> new ClassId(0);
      case CLASS_ID_LIST -> new ListValue.ClassIds(List.of());
      case APPLICATION_ID, OBJECT_NAME, SUBSCRIBE_ID, SHORT_NAME -> new Value.Name(this, "");
      case CHAR_VAR -> new Value.CharVar("");
      case GRAPHIC_VAR -> new Value.GraphicVar("");
      case CLASS_LINK_LIST -> new ListValue.ClassLinks(List.of());
      case CHAR_VAR_ADDR, ECB_ADDRESS -> new Value.Address(this, 0);
      case FLOATING -> new Value.Floating(0);
      case INTEGER -> new Value.Int(0);
      case METHOD_NAME -> new Value.Name(this, MethodSpec.NULL.method());
      case METHOD_PARAMETER_LIST -> new Value.MethodParameters(SelfDefining.EMPTY);
      case METHOD_SPEC -> MethodSpec.NULL;
      case OBJECT_ID -> new ObjectId(0);
      case OBJECT_ID_LIST -> new ListValue.ObjectIds(List.of());
      case OBJECT_LINK -> ObjectLink.NULL;
      case OBJECT_LINK_LIST -> new ListValue.ObjectLinks(List.of());
      case SELF_DEFINING -> SelfDefining.EMPTY;
      case RECIPIENT_SPEC -> Recipient.ofQueue("");
      case SMALLINT -> new Value.Smallint((short) 0);
      case SUBSCRIPT_SPEC -> new Subscription(MethodSpec.NULL, Recipient.ofQueue(""));
      case SUBSCRIPT_SPEC_LIST -> new ListValue.Subscriptions(List.of());
      case FIELD_ID -> new FieldId(0);
      case TIME_STAMP -> new Value.TimeStamp(0);
      case TRANS_ID -> new Value.TransId(0);
      case ANONYMOUS_VAR -> new Value.AnonymousVar(Bytes.EMPTY);
      case BER_VAR -> new Value.BerVar(Bytes.EMPTY);
      case INDEX_LIST -> new ListValue.IndexList(List.of());
    };
  }
}
