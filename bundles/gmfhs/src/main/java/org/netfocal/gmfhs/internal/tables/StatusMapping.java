package org.netfocal.gmfhs.internal.tables;

import java.util.Collections;
import java.util.List;

/**
 * What an entry of DUIFSMT says of the objects that it selects.
 *
 * @param groups the statuses of STGRP1 to STGRP8
 * @param userMethod the USRXMETH, or empty
 */
public record StatusMapping(
    List<Integer> exceptions, List<List<Integer>> groups, String userMethod) {
  public static final int GROUPS = 8;

  static final StatusMapping NONE =
      new StatusMapping(List.of(), Collections.nCopies(GROUPS, List.of()), "");

  public boolean isException(int status) {
    return exceptions.contains(status);
  }

  /** The groups that have the status, as bits from the lowest. */
  public int groupsOf(int status) {
    int bits = 0;
    for (int group = 0; group < GROUPS; group++) {
      bits |= groups.get(group).contains(status) ? 1 << group : 0;
    }
    return bits;
  }
}
