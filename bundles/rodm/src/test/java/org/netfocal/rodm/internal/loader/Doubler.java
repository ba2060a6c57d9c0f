package org.netfocal.rodm.internal.loader;

import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.ChangeMethod;
import org.netfocal.api.rodm.method.MethodContext;

/** A change method that stores twice the number it is given, and refuses any link. */
public final class Doubler implements ChangeMethod {
  @Override
  public String name() {
    return "DOUBLER";
  }

  @Override
  public void change(MethodContext context, Value value) {
    if (value instanceof Value.Int number) {
      context.store(Value.of(2 * number.value()));
    } else {
      context.setReturnCode(8, 50_000);
    }
  }
}
