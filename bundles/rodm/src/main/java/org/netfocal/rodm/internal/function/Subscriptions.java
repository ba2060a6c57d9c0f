package org.netfocal.rodm.internal.function;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.Recipient;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Subscription;
import org.netfocal.rodm.internal.model.FieldDef;
import org.netfocal.rodm.internal.model.FieldName;
import org.netfocal.rodm.internal.model.Node;
import org.netfocal.rodm.internal.model.ObjectNode;
import org.netfocal.rodm.internal.model.References;
import org.netfocal.rodm.internal.model.SystemField;

/** Subscribing to the changes of a field and to the deletion of an object. */
record Subscriptions(Scope scope) {
  static final int MAX_PER_FIELD = 1000;

  Outcome add(Node node, Field target, Subscription subscription) {
    FieldName field = subscribable(node, target);
    new MethodRunner(scope).requireInstalled(subscription.method().method());
    return append(node, field, subscription);
  }

  Outcome addForDeletion(ObjectNode object, Recipient recipient, SelfDefining data) {
    return append(
        object,
        deletionField(),
        new Subscription(new MethodSpec(MethodSpec.NULL.method(), data), recipient));
  }

  Outcome delete(
      Node node,
      Field target,
      Recipient recipient,
      @Nullable String method,
      @Nullable SelfDefining parameters) {
    return removeMatching(node, subscribable(node, target), recipient, method, parameters);
  }

  Outcome deleteForDeletion(ObjectNode object, Recipient recipient, @Nullable SelfDefining data) {
    return removeMatching(object, deletionField(), recipient, null, data);
  }

  /** Ends every subscription that a queue has. */
  void deleteAllOf(String queueName) {
    for (References.Subscribed subscribed : scope.model().references().subscribers(queueName)) {
      removeIf(
          subscribed.node(),
          subscribed.field(),
          subscription -> References.queueName(subscription.recipient()).equals(queueName));
    }
  }

  private Outcome append(Node node, FieldName field, Subscription given) {
    Queues queues = new Queues(scope);
    Recipient recipient = queues.resolve(given.recipient());
    MethodSpec method = given.method();
    int size = ValueRules.check(given);
    if (node.subscriptions(field).stream()
        .anyMatch(matching(recipient, method.method(), method.parameters()))) {
      return Reason.SUBSCRIPTION_EXISTS.outcome();
    }
    if (node.subscriptions(field).size() >= MAX_PER_FIELD) {
      throw new RodmException(
          Reason.OUT_OF_STORAGE,
          "one field of " + node + " is limited to " + MAX_PER_FIELD + " subscriptions");
    }
    scope.environment().heap().reserve(2 * HeapGuard.ITEM_BYTES + size);
    boolean queueExisted = queues.create(recipient).outcome().is(Reason.OBJECT_EXISTS);
    List<Subscription> all = new ArrayList<>(node.subscriptions(field));
    all.add(new Subscription(method, recipient));
    scope.model().set(node, field.subscriptions(), new ListValue.Subscriptions(all));
    return queueExisted ? Outcome.OK : Reason.QUEUE_CREATED.outcome();
  }

  private Outcome removeMatching(
      Node node,
      FieldName field,
      Recipient recipient,
      @Nullable String method,
      @Nullable SelfDefining parameters) {
    Recipient owned = new Queues(scope).withUser(recipient);
    if (!removeIf(node, field, matching(owned, method, parameters))) {
      throw new RodmException(
          Reason.NO_SUCH_SUBSCRIPTION,
          node + " has no such subscription for queue " + Names.shown(References.queueName(owned)));
    }
    return Outcome.OK;
  }

  private boolean removeIf(Node node, FieldName field, Predicate<Subscription> unwanted) {
    List<Subscription> left = new ArrayList<>(node.subscriptions(field));
    boolean removed = left.removeIf(unwanted);
    scope
        .model()
        .set(
            node, field.subscriptions(), left.isEmpty() ? null : new ListValue.Subscriptions(left));
    return removed;
  }

  private FieldName subscribable(Node node, Field target) {
    FieldDef field = scope.lookup().field(node, target);
    if (!field.has(Subfield.NOTIFY)) {
      SystemField system = field.system();
      throw new RodmException(
          system != null && system.isIntrinsic()
              ? Reason.NOT_FOR_THIS_SYSTEM_FIELD
              : Reason.NO_NOTIFY_SUBFIELD,
          Lookup.place(node, field) + " has no notify subfield");
    }
    return field.name();
  }

  private FieldName deletionField() {
    return scope.model().fieldNames().of(SystemField.MY_ID);
  }

  private static Predicate<Subscription> matching(
      Recipient recipient, @Nullable String method, @Nullable SelfDefining parameters) {
    return subscription ->
        subscription.recipient().user().equals(recipient.user())
            && (recipient.queue().equals(Recipient.ANY_QUEUE)
                || subscription.recipient().queue().equals(recipient.queue()))
            && (method == null || subscription.method().method().equals(method))
            && (parameters == null || subscription.method().parameters().equals(parameters));
  }
}
