package org.netfocal.api.alert;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an SNA alert or resolution says of itself beyond its hierarchy.
 *
 * @param domain the NetView domain that it came from
 * @param time its own time stamp, or null if it has none
 * @param namesHierarchy whether it has a hierarchy subvector
 * @param lanNames the MAC addresses, in hexadecimal, and the MAC names of its subvectors X'51' and
 *     X'5D'; null if it has neither subvector
 */
public record AlertOrigin(
    String domain,
    @Nullable Instant time,
    boolean namesHierarchy,
    @Nullable List<String> lanNames) {
  public AlertOrigin {
    lanNames = lanNames == null ? null : List.copyOf(lanNames);
  }
}
