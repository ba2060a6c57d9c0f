package org.netfocal.api.rodm.loader;

/** How far a load has come. All up to this line is stored. */
public record LoadProgress(String file, long line, long statements, long errors) {
  @Override
  public String toString() {
    return file + ", line " + line + ": " + statements + " statements, " + errors + " failed";
  }
}
