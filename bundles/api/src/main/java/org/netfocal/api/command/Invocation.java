package org.netfocal.api.command;

import org.netfocal.api.InvalidInputException;
import org.netfocal.api.security.Caller;
import org.osgi.annotation.versioning.ProviderType;

/** One run of a command. */
@ProviderType
public interface Invocation {
  Caller caller();

  /** All that follows the verb, as typed. */
  String operandText();

  /**
   * The operand text, parsed.
   *
   * @throws InvalidInputException if a quote or parenthesis is left open, or a keyword repeats
   */
  Operands operands();

  /** Adds a line to the answer. */
  void say(String line);
}
