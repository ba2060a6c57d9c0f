package org.netfocal.api.collection;

import java.util.List;

/**
 * How a run of BLDVIEWS or DELVIEWS ended.
 *
 * @param returnCode 0 if all went well; 4 after a warning; 8 if a statement failed; 12 if the run
 *     stopped before its end
 * @param listing bounded in length; the counts are always whole
 */
public record BuildResult(
    int returnCode, List<String> listing, long statements, long errors, long warnings) {
  public BuildResult {
    listing = List.copyOf(listing);
  }
}
