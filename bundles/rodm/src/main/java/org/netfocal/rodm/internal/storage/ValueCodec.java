package org.netfocal.rodm.internal.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.NetFocalException;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.Recipient;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Subscription;
import org.netfocal.api.rodm.Value;
import org.netfocal.formats.record.RecordReader;
import org.netfocal.formats.record.RecordWriter;

/** The stored form of a value: its data type's ID, then its content. */
final class ValueCodec {
  private static final @Nullable DataType[] TYPES = new DataType[256];

  static {
    for (DataType type : DataType.values()) {
      TYPES[type.id()] = type;
    }
  }

  private ValueCodec() {}

  static DataType type(int id) {
    DataType type = TYPES[id];
    if (type == null) {
      throw new NetFocalException("data type " + id + " is unknown");
    }
    return type;
  }

  static void write(RecordWriter out, Value value) {
    writeContent(out.octet(value.type().id()), value);
  }

  static Value read(RecordReader in) {
    return readContent(in, type(in.octet()));
  }

  static RecordWriter writeContent(RecordWriter out, Value value) {
    return switch (value.type()) {
      case CHAR_VAR -> out.text(((Value.CharVar) value).text());
      case GRAPHIC_VAR -> out.text(((Value.GraphicVar) value).text());
      case INTEGER -> out.signed(((Value.Int) value).value());
      case SMALLINT -> out.signed(((Value.Smallint) value).value());
      case FLOATING ->
          out.unsigned(
              Long.reverseBytes(Double.doubleToLongBits(((Value.Floating) value).value())));
      case TIME_STAMP -> out.unsigned(((Value.TimeStamp) value).lilianMillis());
      case TRANS_ID -> out.unsigned(((Value.TransId) value).value());
      case ANONYMOUS_VAR -> out.bytes(((Value.AnonymousVar) value).bytes().toArray());
      case BER_VAR -> out.bytes(((Value.BerVar) value).bytes().toArray());
      case APPLICATION_ID, METHOD_NAME, OBJECT_NAME, SHORT_NAME, SUBSCRIBE_ID ->
          out.text(((Value.Name) value).text());
      case CHAR_VAR_ADDR, ECB_ADDRESS -> out.signed(((Value.Address) value).value());
      case CLASS_ID -> out.signed(((ClassId) value).value());
      case FIELD_ID -> out.signed(((FieldId) value).value());
      case OBJECT_ID -> out.unsigned(((ObjectId) value).value());
      case OBJECT_LINK ->
          writeBoth(out, ((ObjectLink) value).object(), ((ObjectLink) value).field());
      case METHOD_PARAMETER_LIST ->
          writeContent(out, ((Value.MethodParameters) value).parameters());
      case METHOD_SPEC ->
          writeContent(out.text(((MethodSpec) value).method()), ((MethodSpec) value).parameters());
      case RECIPIENT_SPEC -> writeRecipient(out, (Recipient) value);
      case SUBSCRIPT_SPEC ->
          writeBoth(out, ((Subscription) value).method(), ((Subscription) value).recipient());
      case SELF_DEFINING -> writeList(out, (SelfDefining) value, item -> write(out, item));
      case INDEX_LIST ->
          writeList(out, (ListValue.IndexList) value, item -> out.bytes(item.toArray()));
      case CLASS_LINK_LIST ->
          writeList(
              out,
              (ListValue.ClassLinks) value,
              item -> writeBoth(out, item.classId(), item.field()));
      case CLASS_ID_LIST, OBJECT_ID_LIST, OBJECT_LINK_LIST, SUBSCRIPT_SPEC_LIST ->
          writeList(out, (ListValue<?>) value, item -> writeContent(out, (Value) item));
    };
  }

  static Value readContent(RecordReader in, DataType type) {
    return switch (type) {
      case CHAR_VAR -> new Value.CharVar(in.text());
      case GRAPHIC_VAR -> new Value.GraphicVar(in.text());
      case INTEGER -> new Value.Int((int) in.signed());
      case SMALLINT -> new Value.Smallint((short) in.signed());
      case FLOATING ->
          new Value.Floating(Double.longBitsToDouble(Long.reverseBytes(in.unsigned())));
      case TIME_STAMP -> new Value.TimeStamp(in.unsigned());
      case TRANS_ID -> new Value.TransId(in.unsigned());
      case ANONYMOUS_VAR -> new Value.AnonymousVar(Bytes.of(in.bytes()));
      case BER_VAR -> new Value.BerVar(Bytes.of(in.bytes()));
      case APPLICATION_ID, METHOD_NAME, OBJECT_NAME, SHORT_NAME, SUBSCRIBE_ID ->
          new Value.Name(type, in.text());
      case CHAR_VAR_ADDR, ECB_ADDRESS -> new Value.Address(type, (int) in.signed());
      case CLASS_ID -> classId(in);
      case FIELD_ID -> fieldId(in);
      case OBJECT_ID -> objectId(in);
      case OBJECT_LINK -> link(in);
      case METHOD_PARAMETER_LIST -> new Value.MethodParameters(selfDefining(in));
      case METHOD_SPEC -> method(in);
      case RECIPIENT_SPEC -> recipient(in);
      case SUBSCRIPT_SPEC -> subscription(in);
      case SELF_DEFINING -> selfDefining(in);
      case INDEX_LIST -> new ListValue.IndexList(list(in, () -> Bytes.of(in.bytes())));
      case CLASS_LINK_LIST ->
          new ListValue.ClassLinks(
              list(in, () -> new ListValue.ClassLink(classId(in), fieldId(in))));
      case CLASS_ID_LIST -> new ListValue.ClassIds(list(in, () -> classId(in)));
      case OBJECT_ID_LIST -> new ListValue.ObjectIds(list(in, () -> objectId(in)));
      case OBJECT_LINK_LIST -> new ListValue.ObjectLinks(list(in, () -> link(in)));
      case SUBSCRIPT_SPEC_LIST -> new ListValue.Subscriptions(list(in, () -> subscription(in)));
    };
  }

  static SelfDefining selfDefining(RecordReader in) {
    return new SelfDefining(list(in, () -> read(in)));
  }

  static Recipient recipient(RecordReader in) {
    return new Recipient(in.text(), in.text(), Bytes.of(in.bytes()));
  }

  static ObjectLink link(RecordReader in) {
    return new ObjectLink(objectId(in), fieldId(in));
  }

  private static ClassId classId(RecordReader in) {
    return new ClassId((int) in.signed());
  }

  private static FieldId fieldId(RecordReader in) {
    return new FieldId((int) in.signed());
  }

  private static ObjectId objectId(RecordReader in) {
    return new ObjectId(in.unsigned());
  }

  private static MethodSpec method(RecordReader in) {
    return new MethodSpec(in.text(), selfDefining(in));
  }

  private static Subscription subscription(RecordReader in) {
    return new Subscription(method(in), recipient(in));
  }

  private static RecordWriter writeRecipient(RecordWriter out, Recipient recipient) {
    return out.text(recipient.user()).text(recipient.queue()).bytes(recipient.userWord().toArray());
  }

  private static RecordWriter writeBoth(RecordWriter out, Value first, Value second) {
    return writeContent(writeContent(out, first), second);
  }

  private static <T> RecordWriter writeList(
      RecordWriter out, ListValue<T> list, Consumer<T> writer) {
    out.unsigned(list.items().size());
    list.items().forEach(writer);
    return out;
  }

  private static <T> List<T> list(RecordReader in, Supplier<T> reader) {
    List<T> items = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      items.add(reader.get());
    }
    return items;
  }
}
