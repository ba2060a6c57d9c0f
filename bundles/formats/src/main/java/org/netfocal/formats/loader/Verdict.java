package org.netfocal.formats.loader;

/**
 * How a primitive went.
 *
 * @param text why, unless it is done
 */
public record Verdict(Grade grade, String text) {
  public static final Verdict DONE = new Verdict(Grade.DONE, "");

  /** Asks for the work so far to be stored, and for the same primitive to be run again. */
  public static final Verdict UNFINISHED = new Verdict(Grade.UNFINISHED, "");

  /** Only a failure counts towards the return code. */
  public enum Grade {
    DONE,
    WARNING,
    FAILED,
    UNFINISHED
  }

  public static Verdict warning(String text) {
    return new Verdict(Grade.WARNING, text);
  }

  public static Verdict failed(String text) {
    return new Verdict(Grade.FAILED, text);
  }
}
