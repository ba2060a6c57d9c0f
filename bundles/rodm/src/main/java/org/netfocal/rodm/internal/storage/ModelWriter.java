package org.netfocal.rodm.internal.storage;

import java.util.LinkedHashSet;
import java.util.Set;
import org.netfocal.api.NetFocalException;
import org.netfocal.api.store.Batch;
import org.netfocal.api.store.Store;
import org.netfocal.formats.record.RecordReader;
import org.netfocal.formats.record.RecordWriter;
import org.netfocal.rodm.internal.model.Change;
import org.netfocal.rodm.internal.model.ClassNode;
import org.netfocal.rodm.internal.model.Counters;
import org.netfocal.rodm.internal.model.FieldDef;
import org.netfocal.rodm.internal.model.Model;
import org.netfocal.rodm.internal.model.Node;
import org.netfocal.rodm.internal.model.ObjectNode;
import org.netfocal.rodm.internal.model.Slot;

/** Turns the changes of a transaction into one batch for the store. */
public final class ModelWriter {
  private final Model model;
  private final Batch batch = new Batch();
  private final RecordWriter out = new RecordWriter();
  private final Set<ClassNode> changedClasses = new LinkedHashSet<>();
  private final Set<ClassNode> shrunkClasses = new LinkedHashSet<>();
  private boolean counted;

  private ModelWriter(Model model) {
    this.model = model;
  }

  /** The batch that stores the model's pending changes. */
  public static Batch batchOf(Model model) {
    ModelWriter writer = new ModelWriter(model);
    model.pending().forEach(writer::write);
    return writer.finish();
  }

  /** The batch that deletes the model. Only transaction IDs go on from where they were. */
  public static Batch erasure(Store store) {
    RecordWriter counters = new RecordWriter();
    RecordCodec.writeCounters(counters, Counters.INITIAL.withTicketLimit(storedTicketLimit(store)));
    return new Batch()
        .deleteRange(Layout.TABLE, Layout.key(Layout.COUNTERS), Layout.key((byte) 0xFF))
        .put(Layout.TABLE, Layout.key(Layout.COUNTERS), counters.toByteArray());
  }

  private static long storedTicketLimit(Store store) {
    byte[] stored = store.get(Layout.TABLE, Layout.key(Layout.COUNTERS));
    try {
      return (stored == null
              ? Counters.INITIAL
              : RecordCodec.readCounters(new RecordReader(stored)))
          .ticketLimit();
    } catch (NetFocalException damaged) {
      // A cold start is the way out of a damaged model, so damage must not stop it.
      return Counters.INITIAL.ticketLimit();
    }
  }

  private void write(Change change) {
    if (change instanceof Change.SlotSet set) {
      writeSlot(set);
    } else if (change instanceof Change.ObjectSet set) {
      writeObject(set.object(), set.present());
    } else if (change instanceof Change.Linked linked) {
      ValueCodec.writeContent(out, linked.link().one().toValue());
      ValueCodec.writeContent(out, linked.link().other().toValue());
      put(Layout.key(Layout.LINK, linked.link().sequence()));
    } else if (change instanceof Change.Unlinked unlinked) {
      delete(Layout.key(Layout.LINK, unlinked.link().sequence()));
    } else if (change instanceof Change.Queued queued) {
      RecordCodec.writeBlock(out, queued.block());
      put(Layout.blockKey(queued.queue(), queued.block()));
    } else if (change instanceof Change.Taken taken) {
      delete(Layout.blockKey(taken.queue(), taken.block()));
    } else if (change instanceof Change.ClassSet set) {
      changedClasses.add(set.node());
    } else if (change instanceof Change.FieldsSet set) {
      changedClasses.add(set.node());
    } else if (change instanceof Change.FieldNamed named) {
      out.text(named.name().text());
      put(Layout.key(Layout.FIELD_NAME, named.name().id().value()));
    } else if (change instanceof Change.Counted) {
      counted = true;
    }
  }

  private void writeSlot(Change.SlotSet set) {
    Node node = set.node();
    boolean overwrittenLater = node.get(set.slot()) != set.after();
    boolean writtenWithItsObject =
        node instanceof ObjectNode object && (!object.isStored() || !exists(object));
    if (overwrittenLater || writtenWithItsObject) {
      return;
    }
    if (set.after() == null && node instanceof ClassNode) {
      delete(Layout.slotKey(node, set.slot()));
    } else {
      // An object's emptied slot keeps a key, to override what its record may hold.
      RecordCodec.writeContent(out, set.after());
      put(Layout.slotKey(node, set.slot()));
    }
  }

  private void writeObject(ObjectNode object, boolean present) {
    if (!present) {
      deleteObject(object);
    } else if (exists(object)) {
      out.text(object.name());
      for (Slot slot : object.slots()) {
        if (slot.kind() != Slot.Kind.LINKS && object.get(slot) != null) {
          RecordCodec.writeContent(
              out.unsigned(slot.field().id().value()).octet(slot.kind().code()), object.get(slot));
        }
      }
      put(Layout.objectKey(object));
    }
  }

  private void deleteObject(ObjectNode object) {
    shrunkClasses.add(object.parent());
    if (object.isStored()) {
      delete(Layout.objectKey(object));
      for (Slot slot : object.slots()) {
        if (slot.kind() != Slot.Kind.LINKS) {
          delete(Layout.slotKey(object, slot));
        }
      }
    }
  }

  private Batch finish() {
    for (ClassNode node : shrunkClasses) {
      out.unsigned(node.objects().nextNumber());
      put(Layout.key(Layout.NEXT_NUMBER, node.id().value()));
    }
    changedClasses.forEach(this::writeClass);
    if (counted) {
      RecordCodec.writeCounters(out, model.counters());
      put(Layout.key(Layout.COUNTERS));
    }
    return batch;
  }

  private void writeClass(ClassNode node) {
    int id = node.id().value();
    if (model.classNumbered(id) != node) {
      delete(Layout.key(Layout.CLASS, id));
      delete(Layout.key(Layout.NEXT_NUMBER, id));
      return;
    }
    ClassNode parent = node.parent();
    out.text(node.name()).unsigned(parent == null ? 0 : parent.id().value());
    for (FieldDef field : node.defined().values()) {
      if (field.system() == null) {
        RecordCodec.writeDefinition(out.unsigned(field.name().id().value()), field);
      }
    }
    put(Layout.key(Layout.CLASS, id));
  }

  private static boolean exists(ObjectNode object) {
    return object.parent().objects().numbered(object.number()) == object;
  }

  private void put(byte[] key) {
    batch.put(Layout.TABLE, key, out.toByteArray());
    out.clear();
  }

  private void delete(byte[] key) {
    batch.delete(Layout.TABLE, key);
  }
}
