package org.netfocal.api.rodm;

import java.util.List;

/** The values that are lists. */
public sealed interface ListValue<T> extends Value
    permits ListValue.IndexList,
        ListValue.ObjectLinks,
        ListValue.ObjectIds,
        ListValue.ClassIds,
        ListValue.ClassLinks,
        ListValue.Subscriptions,
        SelfDefining {

  List<T> items();

  /** Distinct items of up to 254 bytes, each of which is a key when the field is indexed. */
  record IndexList(List<Bytes> items) implements ListValue<Bytes> {
    public IndexList {
      items = List.copyOf(items);
    }

    @Override
    public DataType type() {
      return DataType.INDEX_LIST;
    }
  }

  /** The far ends of an ObjectLinkList field, oldest first. */
  record ObjectLinks(List<ObjectLink> items) implements ListValue<ObjectLink> {
    public ObjectLinks {
      items = List.copyOf(items);
    }

    @Override
    public DataType type() {
      return DataType.OBJECT_LINK_LIST;
    }
  }

  /** An ObjectIDList, such as MyObjectChildren. */
  record ObjectIds(List<ObjectId> items) implements ListValue<ObjectId> {
    public ObjectIds {
      items = List.copyOf(items);
    }

    @Override
    public DataType type() {
      return DataType.OBJECT_ID_LIST;
    }
  }

  /** A ClassIDList, such as MyClassChildren. */
  record ClassIds(List<ClassId> items) implements ListValue<ClassId> {
    public ClassIds {
      items = List.copyOf(items);
    }

    @Override
    public DataType type() {
      return DataType.CLASS_ID_LIST;
    }
  }

  /** A field of a class. */
  record ClassLink(ClassId classId, FieldId field) {}

  /** A ClassLinkList. */
  record ClassLinks(List<ClassLink> items) implements ListValue<ClassLink> {
    public ClassLinks {
      items = List.copyOf(items);
    }

    @Override
    public DataType type() {
      return DataType.CLASS_LINK_LIST;
    }
  }

  /** A SubscriptSpecList: what a notify subfield holds, oldest first. */
  record Subscriptions(List<Subscription> items) implements ListValue<Subscription> {
    public Subscriptions {
      items = List.copyOf(items);
    }

    @Override
    public DataType type() {
      return DataType.SUBSCRIPT_SPEC_LIST;
    }
  }
}
