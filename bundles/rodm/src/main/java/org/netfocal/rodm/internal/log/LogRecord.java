package org.netfocal.rodm.internal.log;

import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;

/**
 * One record of the RODM log.
 *
 * @param transaction zero outside a write
 * @param method empty where no method ran
 */
public record LogRecord(
    Instant time, Type type, long transaction, String user, String method, String text) {
  /** The longest text, in characters. */
  public static final int MAX_TEXT = 32_761;

  /** NetView's types of record. */
  public enum Type {
    VERSION(0),
    METHOD_TEXT(1),
    USER_CALL(2),
    OBJECT_SPECIFIC_CODE(3),
    OBJECT_INDEPENDENT_CODE(4),
    SYSTEM_FAILURE(5),
    OPERATOR_REQUEST(6),
    ABEND(7),
    STATISTICS(8),
    METHOD_CALL(9),
    METHOD_TRACE(10);

    private final int number;

    Type(int number) {
      this.number = number;
    }

    public static Optional<Type> numbered(int number) {
      return Arrays.stream(values()).filter(type -> type.number == number).findFirst();
    }

    public int number() {
      return number;
    }
  }

  public LogRecord {
    text = text.length() > MAX_TEXT ? text.substring(0, MAX_TEXT) : text;
  }
}
