package org.netfocal.gmfhs.internal.view.open;

import java.util.List;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Recipient;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Subscription;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.InitializationMethod;
import org.netfocal.api.rodm.method.MethodContext;
import org.netfocal.api.rodm.method.ObjectIndependentMethod;

/** DUIFVINS: subscribes {@link ViewNotices} to a field, on a class and those below it. */
public final class InstallViewNotices implements ObjectIndependentMethod, InitializationMethod {
  static final String NAME = "DUIFVINS";

  private static final Outcome BAD_PARAMETERS = new Outcome(Outcome.REFUSED, 45_070);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void initialize(MethodContext context) {
    context.createObject(Entity.ofClass("EKG_Method"), NAME);
  }

  @Override
  public void run(MethodContext context) {
    List<Value> items = context.shortLivedParameters().items();
    if (!(items.size() == 5
        && items.get(0) instanceof Value.Smallint onlyIfChanged
        && items.get(1) instanceof Value.Int rule
        && items.get(2) instanceof ObjectId method
        && items.get(3) instanceof ClassId target
        && items.get(4) instanceof FieldId field)) {
      throw refusal("give a SMALLINT, an INTEGER, an OBJECTID, a CLASSID and a FIELDID");
    }
    if (onlyIfChanged.value() != 0 && onlyIfChanged.value() != 1) {
      throw refusal("item 1 is " + onlyIfChanged.value() + "; give 0 or 1");
    }
    if (!ViewNotices.isRule(rule.value())) {
      throw refusal("item 2 is " + rule.value() + "; give a rule from 1 to 7, or 5000");
    }
    if (!context.exists(method) || !context.name(method).equals(ViewNotices.NAME)) {
      throw refusal("item 3 must be EKG_Method." + ViewNotices.NAME);
    }
    if (!context.exists(target) || !context.hasField(target, field)) {
      throw refusal("the class of item 4 does not have the field of item 5");
    }
    if (ViewNotices.needsPreviousValue(rule.value())
        && !context.queryFieldStructure(target, field).subfields().contains(Subfield.PREV_VAL)) {
      throw refusal("rule " + rule.value() + " needs a field with a prev_val subfield");
    }
    Subscription subscription =
        new Subscription(
            MethodSpec.of(ViewNotices.NAME, onlyIfChanged, rule),
            Recipient.ofQueue(ViewNotices.NAME));
    for (ClassId each : context.classTree(target)) {
      if (context.hasField(each, field)) {
        context.addNotifySubscription(each, field, subscription);
      }
    }
  }

  private static RodmException refusal(String cause) {
    return new RodmException(BAD_PARAMETERS, NAME + ": " + cause);
  }
}
