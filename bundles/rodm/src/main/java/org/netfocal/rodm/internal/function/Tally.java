package org.netfocal.rodm.internal.function;

/** Sums up what a user's transaction changed, for its one audit record. */
public final class Tally {
  private String first = "";
  private int functions;

  public boolean isEmpty() {
    return functions == 0;
  }

  public String summary() {
    return "changed RODM: " + first + (functions == 1 ? "" : ", and " + (functions - 1) + " more");
  }

  void add(String call) {
    if (functions++ == 0) {
      first = call;
    }
  }
}
