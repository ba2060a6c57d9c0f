package org.netfocal.api.rodm.loader;

/**
 * What an unload holds.
 *
 * @param values the local values of value, query and change subfields
 * @param staleIds IDs inside values that no longer name anything, and were written as null
 */
public record UnloadReport(
    long classes, long fields, long objects, long values, long links, long staleIds) {
  @Override
  public String toString() {
    return "classes %d, fields %d, objects %d, values %d, links %d"
            .formatted(classes, fields, objects, values, links)
        + (staleIds == 0 ? "" : ", stale IDs written as null " + staleIds);
  }
}
