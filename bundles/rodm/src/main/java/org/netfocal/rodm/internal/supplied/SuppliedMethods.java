package org.netfocal.rodm.internal.supplied;

import java.util.List;
import org.netfocal.api.rodm.method.RodmMethod;

/** The methods that come with RODM. Each must still be installed, and a bundle may replace any. */
public final class SuppliedMethods {
  private SuppliedMethods() {}

  public static List<RodmMethod> all() {
    return List.of(
        new ConditionalNotifier("EKGNOTF", (context, parameters) -> true),
        new ConditionalNotifier("EKGNEQL", Conditions::isEqual),
        new ConditionalNotifier("EKGNLST", Conditions::isInList),
        new ConditionalNotifier("EKGNTHD", Conditions::isOutsideThreshold),
        new IndependentMethodTrigger(),
        new Incrementer());
  }
}
