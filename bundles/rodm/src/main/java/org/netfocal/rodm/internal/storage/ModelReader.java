package org.netfocal.rodm.internal.storage;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.NetFocalException;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.store.Store;
import org.netfocal.formats.record.Keys;
import org.netfocal.formats.record.RecordReader;
import org.netfocal.rodm.internal.model.Change;
import org.netfocal.rodm.internal.model.ClassNode;
import org.netfocal.rodm.internal.model.End;
import org.netfocal.rodm.internal.model.FieldDef;
import org.netfocal.rodm.internal.model.FieldName;
import org.netfocal.rodm.internal.model.Link;
import org.netfocal.rodm.internal.model.Model;
import org.netfocal.rodm.internal.model.Node;
import org.netfocal.rodm.internal.model.ObjectNode;
import org.netfocal.rodm.internal.model.Slot;

/** Loads the stored model, in one scan. */
public final class ModelReader {
  private static final int KEYS_BETWEEN_REPORTS = 4096;

  private final Model model;
  private long keys;

  private ModelReader(Model model) {
    this.model = model;
  }

  /**
   * Adds what is stored to a cold model.
   *
   * @param progress is called now and then, and throws to end the load
   */
  public static void load(Store store, Model model, Runnable progress) {
    ModelReader reader = new ModelReader(model);
    store.scan(
        Layout.TABLE,
        Keys.all(),
        (key, value) -> {
          reader.readOrExplain(key, value);
          if (++reader.keys % KEYS_BETWEEN_REPORTS == 0) {
            progress.run();
          }
          return true;
        });
  }

  private void readOrExplain(byte[] key, byte[] value) {
    try {
      read(ByteBuffer.wrap(key), new RecordReader(value));
    } catch (RuntimeException e) {
      throw new NetFocalException(
          "the stored model is damaged at key "
              + HexFormat.of().formatHex(key)
              + ": "
              + e.getMessage(),
          e);
    }
  }

  private void read(ByteBuffer key, RecordReader in) {
    switch (key.get()) {
      case Layout.COUNTERS -> model.resume(RecordCodec.readCounters(in));
      case Layout.FIELD_NAME ->
          model.restore(new Change.FieldNamed(new FieldName((int) key.getLong(), in.text())));
      case Layout.CLASS -> readClass((int) key.getLong(), in);
      case Layout.NEXT_NUMBER -> classNumbered((int) key.getLong()).objects().skipTo(in.unsigned());
      case Layout.ENTITY -> readEntity(key, in);
      case Layout.LINK ->
          model.restore(new Change.Linked(new Link(key.getLong(), end(in), end(in))));
      case Layout.BLOCK ->
          model.restore(
              new Change.Queued(
                  object(new ObjectId(key.getLong())),
                  RecordCodec.readBlock(in, key.getLong(), model)));
      default -> throw new NetFocalException("the key is of no known kind");
    }
  }

  private void readClass(int id, RecordReader in) {
    String name = in.text();
    int parent = in.count();
    if (model.classNumbered(id) == null) {
      model.restore(new Change.ClassSet(new ClassNode(id, name, classNumbered(parent)), true));
    }
    ClassNode node = classNumbered(id);
    Map<FieldName, FieldDef> fields = new LinkedHashMap<>(node.defined());
    while (in.hasMore()) {
      FieldName field = field(in.count());
      fields.put(field, RecordCodec.readDefinition(in, field, node));
    }
    model.restore(new Change.FieldsSet(node, node.defined(), fields));
  }

  private void readEntity(ByteBuffer key, RecordReader in) {
    ObjectId id = new ObjectId(key.getLong());
    ClassNode parent = classNumbered(id.classId().value());
    if (key.hasRemaining()) {
      readSlot(id.number() == 0 ? parent : object(id), key.getInt(), key.get(), in);
      return;
    }
    ObjectNode object = new ObjectNode(parent, id.number(), in.text());
    object.markStored();
    model.restore(new Change.ObjectSet(object, true));
    while (in.hasMore()) {
      readSlot(object, in.count(), in.octet(), in);
    }
  }

  private void readSlot(Node node, int field, int kind, RecordReader in) {
    Slot slot = field(field).slot(RecordCodec.subfield(kind));
    model.restore(
        new Change.SlotSet(node, slot, node.get(slot), RecordCodec.readContent(in, model)));
  }

  private End end(RecordReader in) {
    ObjectLink end = ValueCodec.link(in);
    return new End(object(end.object()), field(end.field().value()));
  }

  private ObjectNode object(ObjectId id) {
    return present(model.object(id), "an object");
  }

  private ClassNode classNumbered(int id) {
    return present(model.classNumbered(id), "a class");
  }

  private FieldName field(int id) {
    return present(model.fieldNames().numbered(id), "a field");
  }

  private static <T> T present(@Nullable T found, String what) {
    if (found == null) {
      throw new NetFocalException("it refers to " + what + " that is not stored");
    }
    return found;
  }
}
