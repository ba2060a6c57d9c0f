package org.netfocal.hardwaremonitor.internal;

import java.util.List;
import java.util.Map;
import org.netfocal.api.alert.ResourceEvent;
import org.netfocal.api.alert.ResourceName;
import org.netfocal.api.message.Trap;

/** Says what each kind of trap means. Its identity decides, never a status among its variables. */
final class TrapRules {
  private static final String LINK_DOWN = "linkDown";

  private interface Rule {
    Report apply(ResourceName device, Trap trap);
  }

  // RFC 1215 numbers the generic traps under "snmp" (1.3.6.1.2.1.11), and a translator that treats
  // that enterprise like any other arrives at the second identity of each pair.
  private static final Map<String, Rule> RULES =
      Map.of(
          "1.3.6.1.6.3.1.1.5.3", TrapRules::linkDown,
          "1.3.6.1.2.1.11.0.2", TrapRules::linkDown,
          "1.3.6.1.6.3.1.1.5.4", TrapRules::linkUp,
          "1.3.6.1.2.1.11.0.3", TrapRules::linkUp);

  private TrapRules() {}

  static Report interpret(String host, Trap trap) {
    ResourceName device = new ResourceName(host, ResourceName.DEVICE);
    Rule rule = RULES.get(trap.oid());
    return rule == null ? Report.seen(List.of(device)) : rule.apply(device, trap);
  }

  private static Report linkDown(ResourceName device, Trap trap) {
    TrapInterface link = TrapInterface.in(trap);
    return Report.alert(
        List.of(device, link.resourceName()),
        LINK_DOWN,
        ResourceEvent.PERMANENT,
        "Link down",
        link.labels());
  }

  private static Report linkUp(ResourceName device, Trap trap) {
    return Report.resolution(List.of(device, TrapInterface.in(trap).resourceName()), LINK_DOWN);
  }
}
