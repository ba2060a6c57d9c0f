package org.netfocal.itests.plugin;

import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.ChangeMethod;
import org.netfocal.api.rodm.method.MethodContext;
import org.netfocal.api.security.Caller;

/** A site's change method, in a bundle that connects to RODM and never disconnects. */
public final class Clamp implements ChangeMethod {
  public Clamp(Rodm rodm) {
    rodm.connect(Caller.component("clamp"), "CLAMPAPP");
  }

  @Override
  public String name() {
    return "CLAMP";
  }

  @Override
  public void change(MethodContext context, Value value) {
    context.store(Value.of(Math.max(0, ((Value.Int) value).value())));
  }
}
