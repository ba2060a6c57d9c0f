package org.netfocal.rodm.internal.model;

import java.util.Deque;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Notification;
import org.slf4j.LoggerFactory;

/**
 * One step of a transaction. The list of them is both what is undone on failure and what is turned
 * into store keys on commit.
 */
public sealed interface Change {
  void apply(Model model);

  /** Called in the reverse order of {@link #apply}. */
  void undo(Model model);

  /** A slot of an entity is filled, replaced or emptied. */
  record SlotSet(Node node, Slot slot, @Nullable Object before, @Nullable Object after)
      implements Change {
    @Override
    public void apply(Model model) {
      model.fill(node, slot, before, after);
    }

    @Override
    public void undo(Model model) {
      model.fill(node, slot, after, before);
    }
  }

  /** An object is created, or deleted once its slots are empty. */
  record ObjectSet(ObjectNode object, boolean present) implements Change {
    @Override
    public void apply(Model model) {
      model.place(object, present);
    }

    @Override
    public void undo(Model model) {
      model.place(object, !present);
    }
  }

  /** A class is created, or deleted once its slots are empty. */
  record ClassSet(ClassNode node, boolean present) implements Change {
    @Override
    public void apply(Model model) {
      model.place(node, present);
    }

    @Override
    public void undo(Model model) {
      model.place(node, !present);
    }
  }

  /** The fields that a class defines are replaced. */
  record FieldsSet(ClassNode node, Map<FieldName, FieldDef> before, Map<FieldName, FieldDef> after)
      implements Change {
    @Override
    public void apply(Model model) {
      model.define(node, after);
    }

    @Override
    public void undo(Model model) {
      model.define(node, before);
    }
  }

  /** A name gets its field ID, which it keeps even if the field is deleted. */
  record FieldNamed(FieldName name) implements Change {
    @Override
    public void apply(Model model) {
      model.fieldNames().add(name);
    }

    @Override
    public void undo(Model model) {
      model.fieldNames().removeLast();
    }
  }

  /** Two fields are linked. */
  record Linked(Link link) implements Change {
    @Override
    public void apply(Model model) {
      Links.append(link.one(), link);
      Links.append(link.other(), link);
      model.countLink(link, 1);
    }

    @Override
    public void undo(Model model) {
      new Unlinked(link).apply(model);
    }
  }

  /** A link is removed. */
  record Unlinked(Link link) implements Change {
    @Override
    public void apply(Model model) {
      Links.remove(link.one(), link);
      Links.remove(link.other(), link);
      model.countLink(link, -1);
    }

    @Override
    public void undo(Model model) {
      Links.insert(link.one(), link);
      Links.insert(link.other(), link);
      model.countLink(link, 1);
    }
  }

  /** A block joins the end of a queue. */
  record Queued(ObjectNode queue, Notification block) implements Change {
    @Override
    public void apply(Model model) {
      model.blocks().change(queue, blocks -> blocks.addLast(block));
    }

    @Override
    public void undo(Model model) {
      model.blocks().change(queue, Deque::removeLast);
    }
  }

  /** The oldest block leaves a queue. */
  record Taken(ObjectNode queue, Notification block) implements Change {
    @Override
    public void apply(Model model) {
      model.blocks().change(queue, Deque::removeFirst);
    }

    @Override
    public void undo(Model model) {
      model.blocks().change(queue, blocks -> blocks.addFirst(block));
    }
  }

  /** The counters move on. */
  record Counted(Counters before, Counters after) implements Change {
    @Override
    public void apply(Model model) {
      model.setCounters(after);
    }

    @Override
    public void undo(Model model) {
      model.setCounters(before);
    }
  }

  /** Not a change of the model, but something to run with the fate of the changes around it. */
  record Hook(Runnable action, boolean onCommit) implements Change {
    @Override
    public void apply(Model model) {
      // It acts only when the transaction ends.
    }

    @Override
    public void undo(Model model) {
      if (!onCommit) {
        run();
      }
    }

    /** A client's hook must not stop the rest of a commit or rollback. */
    public void run() {
      try {
        action.run();
      } catch (RuntimeException | LinkageError e) {
        LoggerFactory.getLogger(Change.class)
            .warn("A RODM client failed at the end of a transaction", e);
      }
    }
  }
}
