package org.netfocal.rodm.internal.function;

import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmFunction;
import org.netfocal.api.rodm.Subscription;
import org.netfocal.rodm.internal.model.ClassNode;
import org.netfocal.rodm.internal.model.FieldDef;
import org.netfocal.rodm.internal.model.Node;
import org.netfocal.rodm.internal.model.ObjectNode;
import org.netfocal.rodm.internal.model.Reading;
import org.netfocal.rodm.internal.model.SystemField;

/** Runs the notify methods that a change sets off. */
record Notifier(Scope scope) {
  /** The entity's own subscriptions, and then for an object those of its class. */
  Outcome fieldChanged(Node node, FieldDef field, Cause cause, boolean changed) {
    Outcome outcome = run(node, node, field, cause, changed);
    return node instanceof ObjectNode object
        ? outcome.worse(run(object.parent(), node, field, cause, changed))
        : outcome;
  }

  /** A class has gained or lost a child, which may have changed its WhatIAm too. */
  Outcome childrenChanged(
      ClassNode parent, SystemField children, int whatItWas, RodmFunction function) {
    Cause cause = new Cause(function);
    boolean kindChanged = Reading.whatItIs(parent) != whatItWas;
    Outcome outcome = run(parent, parent, scope.model().definition(children), cause, true);
    return kindChanged
        ? outcome.worse(
            run(parent, parent, scope.model().definition(SystemField.WHAT_I_AM), cause, true))
        : outcome;
  }

  /** Runs the holder's subscriptions in the context of the entity that changed. */
  Outcome run(Node holder, Node node, FieldDef field, Cause cause, boolean changed) {
    Outcome outcome = Outcome.OK;
    for (Subscription subscription : holder.subscriptions(field.name())) {
      MethodRunner.Result result =
          new MethodRunner(scope).notify(subscription, node, field, cause, changed);
      outcome =
          outcome.worse(
              result.completed() ? result.outcome() : Reason.NOTIFY_METHOD_FAILED.outcome());
    }
    return outcome;
  }
}
