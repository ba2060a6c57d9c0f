package org.netfocal.api.rodm.loader;

import java.util.List;

/**
 * How a load ended.
 *
 * @param returnCode 0 if no statement failed; 4 if some did and the load went on; 8 if it stopped
 *     at a statement or could not read a file; 12 if RODM stopped or could store no more
 * @param listing bounded in length; the counts are always whole
 * @param errors the statements that failed
 */
public record LoadResult(
    int returnCode, List<String> listing, long statements, long errors, long warnings) {
  public LoadResult {
    listing = List.copyOf(listing);
  }
}
