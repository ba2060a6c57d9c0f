package org.netfocal.formats.bldviews;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;

/** A statement that is wrong. The message is the cause alone. */
public final class CardException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  private final long line;
  private final @Nullable Verb verb;

  CardException(long line, @Nullable Verb verb, String cause) {
    super(cause);
    this.line = line;
    this.verb = verb;
  }

  public long line() {
    return line;
  }

  /** What statement it was, if that much is clear. */
  public Optional<Verb> verb() {
    return Optional.ofNullable(verb);
  }
}
