package org.netfocal.rodm.internal.storage;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.FieldScope;
import org.netfocal.api.rodm.Notification;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Value;
import org.netfocal.formats.record.RecordReader;
import org.netfocal.formats.record.RecordWriter;
import org.netfocal.rodm.internal.model.ClassNode;
import org.netfocal.rodm.internal.model.Counters;
import org.netfocal.rodm.internal.model.FieldDef;
import org.netfocal.rodm.internal.model.FieldName;
import org.netfocal.rodm.internal.model.Model;
import org.netfocal.rodm.internal.model.Stamped;

/** The stored forms of slots, field definitions, counters and notification blocks. */
final class RecordCodec {
  /** These stand where a value's type ID would, and are none of them. */
  private static final int EMPTY = 0;

  private static final int STAMPED = 0xFF;

  private static final List<FieldScope> SCOPES =
      List.of(FieldScope.PUBLIC, FieldScope.PRIVATE, FieldScope.PUBLIC_INDEXED);
  private static final List<Notification.Kind> KINDS =
      List.of(Notification.Kind.METHOD, Notification.Kind.OBJECT_DELETED);
  private static final List<Subfield> SUBFIELDS =
      Arrays.stream(Subfield.values()).sorted(Comparator.comparingInt(Subfield::id)).toList();

  private RecordCodec() {}

  /** A slot's code is the ID of its subfield. */
  static Subfield subfield(int id) {
    return SUBFIELDS.get(id - 1);
  }

  static void writeContent(RecordWriter out, @Nullable Object content) {
    if (content instanceof Stamped stamped) {
      ValueCodec.write(out.octet(STAMPED), stamped.value());
      writeContent(out, stamped.previous());
      out.unsigned(stamped.time());
    } else if (content instanceof Value value) {
      ValueCodec.write(out, value);
    } else {
      out.octet(EMPTY);
    }
  }

  static @Nullable Object readContent(RecordReader in, Model model) {
    int tag = in.octet();
    return switch (tag) {
      case EMPTY -> null;
      case STAMPED ->
          new Stamped(
              model.share(ValueCodec.read(in)), (Value) readContent(in, model), in.unsigned());
      default -> model.share(ValueCodec.readContent(in, ValueCodec.type(tag)));
    };
  }

  /** All but the field's ID, which comes before it. */
  static void writeDefinition(RecordWriter out, FieldDef field) {
    int subfields = field.subfields().stream().mapToInt(subfield -> 1 << subfield.id()).sum();
    out.octet(field.type().id()).octet(SCOPES.indexOf(field.scope())).octet(subfields);
  }

  static FieldDef readDefinition(RecordReader in, FieldName name, ClassNode owner) {
    DataType type = ValueCodec.type(in.octet());
    FieldScope scope = SCOPES.get(in.octet());
    int bits = in.octet();
    Set<Subfield> subfields =
        SUBFIELDS.stream()
            .filter(subfield -> (bits & (1 << subfield.id())) != 0)
            .collect(Collectors.toSet());
    return new FieldDef(name, owner, type, scope, subfields, null);
  }

  static void writeCounters(RecordWriter out, Counters counters) {
    out.unsigned(counters.nextClassId())
        .unsigned(counters.nextName())
        .unsigned(counters.ticketLimit());
  }

  static Counters readCounters(RecordReader in) {
    return new Counters(in.count(), in.count(), in.unsigned());
  }

  static void writeBlock(RecordWriter out, Notification block) {
    out.octet(KINDS.indexOf(block.kind())).signed(block.time().toEpochMilli());
    Notification.Source source = block.source();
    writeContent(out, source == null ? null : source.id());
    if (source != null) {
      out.text(source.className()).optionalText(source.objectName());
    }
    Subfield subfield = block.subfield();
    out.optionalText(block.field())
        .octet(subfield == null ? 0 : subfield.id())
        .text(block.causedBy());
    ValueCodec.writeContent(out, block.recipient()).text(block.method());
    ValueCodec.writeContent(out, block.data());
  }

  static Notification readBlock(RecordReader in, long sequence, Model model) {
    Notification.Kind kind = KINDS.get(in.octet());
    Instant time = Instant.ofEpochMilli(in.signed());
    Notification.Source source =
        readContent(in, model) instanceof EntityId id
            ? new Notification.Source(id, in.text(), in.optionalText())
            : null;
    String field = in.optionalText();
    int subfield = in.octet();
    return new Notification(
        sequence,
        kind,
        time,
        source,
        field,
        subfield == 0 ? null : subfield(subfield),
        in.text(),
        ValueCodec.recipient(in),
        in.text(),
        ValueCodec.selfDefining(in));
  }
}
