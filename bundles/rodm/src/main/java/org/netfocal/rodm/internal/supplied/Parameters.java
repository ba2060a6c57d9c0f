package org.netfocal.rodm.internal.supplied;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.MethodContext;

/** Takes a supplied method's long-lived parameters in order, and says which one is wrong. */
final class Parameters {
  private final List<Value> items;
  private int taken;

  Parameters(MethodContext context) {
    items = context.longLivedParameters().items();
  }

  boolean hasMore() {
    return taken < items.size();
  }

  /** A Smallint or Integer in a range. */
  int number(int least, int most) {
    Value item = next();
    int number =
        item instanceof Value.Smallint small
            ? small.value()
            : item instanceof Value.Int whole ? whole.value() : least - 1;
    if (number < least || number > most) {
      throw wrong("a number from " + least + " to " + most);
    }
    return number;
  }

  FieldId field() {
    if (next() instanceof FieldId field) {
      return field;
    }
    throw wrong("a FieldID");
  }

  private @Nullable Value next() {
    return taken++ < items.size() ? items.get(taken - 1) : null;
  }

  private RodmException wrong(String expected) {
    return new RodmException(
        Reason.BAD_METHOD_PARAMETERS, "long-lived parameter " + taken + " must be " + expected);
  }
}
