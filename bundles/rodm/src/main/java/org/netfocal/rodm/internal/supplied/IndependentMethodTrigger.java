package org.netfocal.rodm.internal.supplied;

import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.ChangeMethod;
import org.netfocal.api.rodm.method.MethodContext;
import org.netfocal.api.rodm.method.NamedMethod;

/**
 * EKGCTIM: queues an object-independent method. Its two parameters are the fields that hold that
 * method's name and its parameters. As a change method it stores nothing.
 */
final class IndependentMethodTrigger implements ChangeMethod, NamedMethod {
  @Override
  public String name() {
    return "EKGCTIM";
  }

  @Override
  public void change(MethodContext context, Value value) {
    invoke(context);
  }

  @Override
  public void invoke(MethodContext context) {
    Parameters parameters = new Parameters(context);
    Value name = context.value(context.entity(), parameters.field());
    Value arguments = context.value(context.entity(), parameters.field());
    String method =
        name instanceof MethodSpec spec
            ? spec.method()
            : name instanceof Value.CharVar chars ? chars.text().strip() : null;
    if (method == null || !(arguments instanceof SelfDefining list)) {
      throw new RodmException(
          Reason.BAD_COMPARAND_TYPE,
          "the first field must be a CharVar or MethodSpec, and the second a SelfDefining");
    }
    context.queueAction(tx -> tx.triggerMethod(method, list));
  }
}
