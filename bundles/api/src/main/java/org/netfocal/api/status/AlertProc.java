package org.netfocal.api.status;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.alert.ResourceEvent;
import org.netfocal.api.alert.ResourceName;
import org.netfocal.api.rodm.Bytes;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A whiteboard service that says which resources an alert from a non-SNA domain is about. A domain
 * names one in its AlertProc field. It runs inside a RODM transaction, and must not wait.
 */
@ConsumerType
public interface AlertProc {
  /** The fields of the domain that bear on names. */
  record Domain(String name, String emDomain, Bytes characteristics) {}

  /**
   * Objects that may exist.
   *
   * @param all whether each that exists is meant, or only the first
   * @param status their new status, or null to leave it to the translation tables
   */
  record Candidates(String className, List<String> names, boolean all, @Nullable Integer status) {
    public Candidates {
      names = List.copyOf(names);
    }
  }

  String name();

  /** {@code names} are the levels of the event's hierarchy that follow the domain's own. */
  Candidates identify(Domain domain, List<ResourceName> names, ResourceEvent event);
}
