package org.netfocal.formats.loader;

/** What is wrong at a place, or what was expected there. */
public record Problem(Place place, String text) {
  @Override
  public String toString() {
    return place + ": " + text;
  }
}
