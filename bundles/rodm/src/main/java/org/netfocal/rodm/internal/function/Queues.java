package org.netfocal.rodm.internal.function;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Answer;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Notification;
import org.netfocal.api.rodm.NotificationQueue;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.Recipient;
import org.netfocal.api.rodm.RodmFunction;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Subscription;
import org.netfocal.api.rodm.Value;
import org.netfocal.rodm.internal.model.Change;
import org.netfocal.rodm.internal.model.End;
import org.netfocal.rodm.internal.model.FieldName;
import org.netfocal.rodm.internal.model.Links;
import org.netfocal.rodm.internal.model.Model;
import org.netfocal.rodm.internal.model.Node;
import org.netfocal.rodm.internal.model.ObjectNode;
import org.netfocal.rodm.internal.model.Reading;
import org.netfocal.rodm.internal.model.References;
import org.netfocal.rodm.internal.model.SystemClass;
import org.netfocal.rodm.internal.model.SystemField;

/** Notification queues: their objects, and the blocks that wait on them. */
public record Queues(Scope scope) {
  /** The oldest blocks of one of the user's own queues. */
  public List<Notification> peek(String name, int limit) {
    return scope.model().blocks().on(own(name)).limit(limit).toList();
  }

  public Optional<NotificationQueue.Taken> take(String name) {
    ObjectNode queue = own(name);
    int count = scope.model().blocks().count(queue);
    Optional<Notification> oldest = scope.model().blocks().on(queue).findFirst();
    oldest.ifPresent(block -> discard(queue, block.sequence()));
    return oldest.map(block -> new NotificationQueue.Taken(block, count));
  }

  public void acknowledge(String name, long sequence) {
    discard(own(name), sequence);
  }

  /** The recipient with its user filled in. */
  Recipient withUser(Recipient recipient) {
    return recipient.user().isEmpty()
        ? new Recipient(scope.actor().user(), recipient.queue(), recipient.userWord())
        : recipient;
  }

  /** As {@link #withUser}, and its names are checked. */
  Recipient resolve(Recipient given) {
    Recipient recipient = withUser(given);
    Names.checkUser(recipient.user());
    Names.checkQueue(recipient.queue());
    return recipient;
  }

  /**
   * Makes the queue unless it exists. One made for a user whom RODM does not know starts inactive.
   */
  Answer<ObjectId> create(Recipient recipient) {
    ObjectNode existing = find(recipient);
    if (existing != null) {
      return new Answer<>(existing.id(), Reason.OBJECT_EXISTS.outcome());
    }
    Users users = new Users(scope);
    boolean unknownUser =
        !recipient.user().equals(scope.actor().user()) && users.find(recipient.user()) == null;
    ObjectNode user = users.findOrCreate(recipient.user());
    Answer<ObjectId> created =
        new ObjectFunctions(scope)
            .add(scope.model().classOf(SystemClass.QUEUE), References.queueName(recipient));
    ObjectNode queue = scope.lookup().object(created.value());
    new LinkFunctions(scope, RodmFunction.LINK_NO_TRIGGER)
        .apply(users.queuesEnd(user), usedBy(queue));
    if (unknownUser) {
      new FieldChanges(scope)
          .changeSystemField(
              queue,
              SystemField.QUEUE_STATUS,
              new Value.Smallint((short) 0),
              RodmFunction.CREATE_OBJECT);
    }
    return created;
  }

  /**
   * Deletes the queue with its subscriptions and blocks, and then its user if nothing keeps that.
   */
  Outcome delete(ObjectNode queue) {
    End user = requireNonNull(Links.first(usedBy(queue))).farFrom(queue);
    new Subscriptions(scope).deleteAllOf(queue.name());
    discard(queue, Long.MAX_VALUE);
    new LinkFunctions(scope, RodmFunction.UNLINK_NO_TRIGGER).apply(user, usedBy(queue));
    Outcome outcome = new ObjectFunctions(scope).remove(queue);
    new Users(scope).deleteIfUnused(user.object());
    return outcome;
  }

  /** Removes the blocks up to and including a sequence. */
  void discard(ObjectNode queue, long sequence) {
    Model model = scope.model();
    List<Notification> done =
        model.blocks().on(queue).takeWhile(block -> block.sequence() <= sequence).toList();
    done.forEach(block -> model.make(new Change.Taken(queue, block)));
  }

  Outcome sendDeletion(ObjectNode deleted, Subscription watcher) {
    ObjectNode queue = find(watcher.recipient());
    return queue == null
        ? Outcome.OK
        : append(
            queue,
            new Notification(
                scope.model().ticket(),
                Notification.Kind.OBJECT_DELETED,
                now(),
                source(deleted),
                null,
                null,
                scope.actor().user(),
                watcher.recipient(),
                "",
                watcher.method().parameters()));
  }

  Outcome send(
      Recipient given, SelfDefining data, CallStack.Frame sender, @Nullable Subfield subfield) {
    Recipient recipient = resolve(given);
    ValueRules.check(recipient);
    ObjectNode queue = scope.lookup().object(entity(recipient));
    Node node = sender.node();
    FieldName field = sender.field();
    return append(
        queue,
        new Notification(
            scope.model().ticket(),
            Notification.Kind.METHOD,
            now(),
            node == null ? null : source(node),
            field == null ? null : field.text(),
            subfield,
            scope.actor().user(),
            recipient,
            sender.method(),
            data));
  }

  private Outcome append(ObjectNode queue, Notification block) {
    Model model = scope.model();
    QueueSignals signals = scope.environment().signals();
    int size = ValueRules.check(block.data());
    int count = model.blocks().count(queue);
    Reason refusal = refusal(queue, count);
    if (refusal != null) {
      scope.afterCommit(() -> signals.countDrop(refusal));
      return refusal.outcome();
    }
    scope.environment().heap().reserve(3 * HeapGuard.ITEM_BYTES + size);
    model.make(new Change.Queued(queue, block));
    if (count > 0) {
      return Outcome.OK;
    }
    scope.afterCommit(() -> signals.signal(queue.name()));
    return new Notifier(scope)
        .fieldChanged(
            queue,
            model.definition(SystemField.ECB_POSTED),
            new Cause(RodmFunction.SEND_NOTIFICATION),
            true);
  }

  private @Nullable Reason refusal(ObjectNode queue, int count) {
    if (Reading.number(scope.model(), queue, SystemField.QUEUE_STATUS) == 0) {
      return Reason.QUEUE_INACTIVE;
    }
    int ownLimit = Reading.number(scope.model(), queue, SystemField.MAXIMUM_ENTRIES);
    return count >= scope.environment().settings().maxQueueEntries()
            || (ownLimit >= 0 && count >= ownLimit)
        ? Reason.QUEUE_FULL
        : null;
  }

  private ObjectNode own(String name) {
    return new Lookup(scope.model(), true).object(entity(resolve(Recipient.ofQueue(name))));
  }

  private @Nullable ObjectNode find(Recipient recipient) {
    return (ObjectNode) scope.model().find(entity(recipient));
  }

  private End usedBy(ObjectNode queue) {
    return new End(queue, scope.model().fieldNames().of(SystemField.USED_BY));
  }

  /** As precise as the stored form, so that a block reads the same after a restart. */
  private Instant now() {
    return Instant.ofEpochMilli(scope.environment().clock().millis());
  }

  private static Entity entity(Recipient recipient) {
    return Entity.ofObject(SystemClass.QUEUE.label(), References.queueName(recipient));
  }

  private static Notification.Source source(Node node) {
    return node instanceof ObjectNode object
        ? new Notification.Source(object.id(), object.parent().name(), object.name())
        : new Notification.Source(node.id(), node.name(), null);
  }
}
