package org.netfocal.gmfhs.internal.view.open;

import java.util.List;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Subscription;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.InitializationMethod;
import org.netfocal.api.rodm.method.MethodContext;
import org.netfocal.api.rodm.method.NotifyMethod;

/** DUIFVNOT: sends an open view again when a field changes as its rule says. */
public final class ViewNotices implements NotifyMethod, InitializationMethod {
  static final String NAME = "DUIFVNOT";

  private static final int OBJECT_CHANGE = 1;
  private static final int VALUE_INCREASE = 2;
  private static final int VALUE_DECREASE = 3;
  private static final int CLASS_CHANGE = 5;
  private static final int OBJECT_OR_CLASS_CHANGE = 6;
  private static final int ANY_FIELD_OBJECT_CHANGE = 7;
  private static final int LU_CHANGE = 5000;

  private final OpenViews open;

  public ViewNotices(OpenViews open) {
    this.open = open;
  }

  static boolean isRule(int rule) {
    return (rule >= OBJECT_CHANGE && rule <= ANY_FIELD_OBJECT_CHANGE) || rule == LU_CHANGE;
  }

  static boolean needsPreviousValue(int rule) {
    return rule == VALUE_INCREASE || rule == VALUE_DECREASE;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void initialize(MethodContext context) {
    context.createObject(Entity.ofClass("EKG_Method"), NAME);
  }

  @Override
  public void notify(MethodContext context, Subscription subscription, boolean changed) {
    List<Value> parameters = subscription.method().parameters().items();
    if (open.count() > 0
        && parameters.size() == 2
        && parameters.get(0) instanceof Value.Smallint onlyIfChanged
        && parameters.get(1) instanceof Value.Int rule
        && (changed || onlyIfChanged.value() == 0)
        && holds(rule.value(), context)) {
      for (Interest interest : open.interestsIn(context.entity())) {
        if (rule.value() == ANY_FIELD_OBJECT_CHANGE || interest.reads(context.field())) {
          context.afterCommit(interest::force);
        }
      }
    }
  }

  private static boolean holds(int rule, MethodContext context) {
    boolean onObject = context.entity() instanceof ObjectId;
    return switch (rule) {
      case VALUE_INCREASE -> onObject && direction(context) > 0;
      case VALUE_DECREASE -> onObject && direction(context) < 0;
      case CLASS_CHANGE -> !onObject;
      case OBJECT_OR_CLASS_CHANGE -> true;
      default -> onObject;
    };
  }

  private static int direction(MethodContext context) {
    Value before =
        context.querySubfield(context.entity(), context.field(), Subfield.PREV_VAL).value();
    return Integer.compare(
        number(context.value(context.entity(), context.field())), number(before));
  }

  private static int number(Value value) {
    if (value instanceof Value.Smallint small) {
      return small.value();
    }
    return value instanceof Value.Int number ? number.value() : 0;
  }
}
