package org.netfocal.rodm.internal.supplied;

import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.MethodContext;
import org.netfocal.api.rodm.method.NamedMethod;

/**
 * EKGMIMV: adds one Integer field to another. Its parameters are the field to change, then the
 * increment's.
 */
final class Incrementer implements NamedMethod {
  @Override
  public String name() {
    return "EKGMIMV";
  }

  @Override
  public void invoke(MethodContext context) {
    Parameters parameters = new Parameters(context);
    FieldId counter = parameters.field();
    long sum = integer(context, counter) + integer(context, parameters.field());
    if (sum != (int) sum) {
      throw new RodmException(Reason.OUT_OF_RANGE, "the sum " + sum + " does not fit an Integer");
    }
    Outcome outcome = context.changeField(context.entity(), counter, Value.of((int) sum));
    if (outcome.returnCode() > 0) {
      context.setReturnCode(outcome.returnCode(), outcome.reasonCode());
    }
  }

  private static long integer(MethodContext context, FieldId field) {
    if (context.value(context.entity(), field) instanceof Value.Int number) {
      return number.value();
    }
    throw new RodmException(
        Reason.BAD_COMPARAND_TYPE, "field " + context.queryFieldName(field) + " is not an Integer");
  }
}
