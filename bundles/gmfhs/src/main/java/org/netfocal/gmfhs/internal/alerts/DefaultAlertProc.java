package org.netfocal.gmfhs.internal.alerts;

import java.util.ArrayList;
import java.util.List;
import org.netfocal.api.alert.AlertOrigin;
import org.netfocal.api.alert.ResourceEvent;
import org.netfocal.api.alert.ResourceName;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.status.AlertProc;
import org.netfocal.gmfhs.internal.model.ModelClass;

/** DUIFEDEF: names a managed real object after the domain's EMDomain and the alert's own names. */
final class DefaultAlertProc implements AlertProc {
  static final String NAME = "DUIFEDEF";

  /** In the second byte of DomainCharacteristics: an object's name has all the levels. */
  private static final int FULL_NAMES = 0x40;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Candidates identify(Domain domain, List<ResourceName> names, ResourceEvent event) {
    AlertOrigin origin = event.origin();
    List<String> lanNames = origin == null ? null : origin.lanNames();
    List<String> endings = new ArrayList<>();
    if (lanNames != null) {
      lanNames.stream()
          .filter(name -> !name.isBlank())
          .map(String::stripTrailing)
          .forEach(endings::add);
    } else {
      Bytes bits = domain.characteristics();
      if (!names.isEmpty() && bits.length() > 1 && (bits.at(1) & FULL_NAMES) != 0) {
        endings.add(SnaAlerts.join(names));
      }
      endings.add(SnaAlerts.lastName(event));
    }
    return new Candidates(
        ModelClass.MANAGED_REAL.entity().name(),
        endings.stream().distinct().map(end -> domain.emDomain().strip() + "." + end).toList(),
        lanNames != null,
        null);
  }
}
