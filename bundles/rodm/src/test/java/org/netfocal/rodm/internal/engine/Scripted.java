package org.netfocal.rodm.internal.engine;

import java.util.function.Consumer;
import org.netfocal.api.rodm.Subscription;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.ChangeMethod;
import org.netfocal.api.rodm.method.MethodContext;
import org.netfocal.api.rodm.method.NamedMethod;
import org.netfocal.api.rodm.method.NotifyMethod;
import org.netfocal.api.rodm.method.ObjectIndependentMethod;
import org.netfocal.api.rodm.method.QueryMethod;

/** A method of every callable kind, which runs what its test gives it. */
record Scripted(String name, Consumer<MethodContext> script)
    implements ChangeMethod, QueryMethod, NotifyMethod, NamedMethod, ObjectIndependentMethod {
  @Override
  public void change(MethodContext context, Value value) {
    script.accept(context);
  }

  @Override
  public void query(MethodContext context) {
    script.accept(context);
  }

  @Override
  public void notify(MethodContext context, Subscription subscription, boolean changed) {
    script.accept(context);
  }

  @Override
  public void invoke(MethodContext context) {
    script.accept(context);
  }

  @Override
  public void run(MethodContext context) {
    script.accept(context);
  }
}
