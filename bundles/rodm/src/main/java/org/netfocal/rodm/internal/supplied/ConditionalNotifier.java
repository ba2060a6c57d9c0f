package org.netfocal.rodm.internal.supplied;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.FieldInfo;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.Recipient;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Subscription;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.MethodContext;
import org.netfocal.api.rodm.method.NotifyMethod;

/**
 * A supplied notify method. Its first parameter is 1 to notify always or 2 to notify once; its
 * second is 1 for new values only or 2 for every write. The condition reads the rest.
 */
record ConditionalNotifier(String name, BiPredicate<MethodContext, Parameters> condition)
    implements NotifyMethod {
  private static final int ONCE = 2;
  private static final int EVERY_WRITE = 2;

  /** A longer list cannot fit in a notification, and so is not worth copying. */
  private static final int LONGEST_LIST = 4096;

  private static final List<Subfield> REPORTED =
      List.of(Subfield.VALUE, Subfield.PREV_VAL, Subfield.TIMESTAMP);

  @Override
  public void notify(MethodContext context, Subscription subscription, boolean changed) {
    try {
      Parameters parameters = new Parameters(context);
      boolean once = parameters.hasMore() && parameters.number(1, 2) == ONCE;
      boolean everyWrite = parameters.hasMore() && parameters.number(1, 2) == EVERY_WRITE;
      if ((changed || everyWrite) && condition.test(context, parameters)) {
        Outcome sent = send(context, subscription.recipient());
        context.setReturnCode(sent.returnCode(), sent.reasonCode());
        if (once && sent.returnCode() == 0) {
          unsubscribe(context, subscription);
        }
      }
    } catch (RodmException e) {
      context.log(e.getMessage());
      context.setReturnCode(Outcome.REFUSED, e.outcome().reasonCode());
    }
  }

  private static Outcome send(MethodContext context, Recipient recipient) {
    SelfDefining report = report(context);
    try {
      return context.sendNotification(recipient, report);
    } catch (RodmException e) {
      if (e.is(Reason.DATA_TOO_LONG) || e.is(Reason.MALFORMED_DATA)) {
        return context.sendNotification(recipient, SelfDefining.EMPTY);
      }
      throw e;
    }
  }

  /** Each subfield that exists, after its tag: 1 value, 2 prev_val, 3 timestamp. */
  private static SelfDefining report(MethodContext context) {
    EntityId entity = context.entity();
    FieldInfo field = context.queryFieldStructure(entity, context.field());
    long length =
        field.type() == DataType.OBJECT_ID_LIST
            ? context.objectCount(entity)
            : field.type().isLink() ? context.linkCount(entity, field.id()) : 0;
    if (length > LONGEST_LIST) {
      return SelfDefining.EMPTY;
    }
    List<Value> items = new ArrayList<>();
    for (Subfield subfield : REPORTED) {
      if (field.subfields().contains(subfield)) {
        items.add(new Value.Smallint((short) (REPORTED.indexOf(subfield) + 1)));
        items.add(context.querySubfield(entity, field.id(), subfield).value());
      }
    }
    return new SelfDefining(items);
  }

  private static void unsubscribe(MethodContext context, Subscription subscription) {
    EntityId entity = context.entity();
    boolean onEntity =
        context.querySubfield(entity, context.field(), Subfield.NOTIFY).value()
                instanceof ListValue.Subscriptions own
            && own.items().contains(subscription);
    context.deleteNotifySubscription(
        onEntity ? entity : entity.classId(),
        context.field(),
        subscription.recipient(),
        subscription.method().method(),
        subscription.method().parameters());
  }
}
