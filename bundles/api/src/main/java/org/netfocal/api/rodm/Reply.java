package org.netfocal.api.rodm;

/** What a function gives back: its codes, and perhaps a value. */
public sealed interface Reply permits Outcome, Answer {
  Outcome outcome();
}
