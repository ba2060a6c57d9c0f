package org.netfocal.api.rodm;

import java.time.Instant;

/**
 * An immutable value of one {@link DataType}. RODM never converts between types. It checks lengths
 * and formats when a value is stored or passed to a method, not when it is built.
 */
public sealed interface Value
    permits Value.CharVar,
        Value.GraphicVar,
        Value.Int,
        Value.Smallint,
        Value.Floating,
        Value.TimeStamp,
        Value.AnonymousVar,
        Value.BerVar,
        Value.Name,
        Value.Address,
        Value.TransId,
        Value.MethodParameters,
        EntityId,
        FieldId,
        ListValue,
        MethodSpec,
        ObjectLink,
        Recipient,
        Subscription {

  DataType type();

  static CharVar of(String text) {
    return new CharVar(text);
  }

  static Int of(int number) {
    return new Int(number);
  }

  static AnonymousVar of(Bytes bytes) {
    return new AnonymousVar(bytes);
  }

  /** Up to 32,767 characters. */
  record CharVar(String text) implements Value {
    @Override
    public DataType type() {
      return DataType.CHAR_VAR;
    }
  }

  /** Up to 16,383 double-byte characters. */
  record GraphicVar(String text) implements Value {
    @Override
    public DataType type() {
      return DataType.GRAPHIC_VAR;
    }
  }

  /** RODM's Integer. */
  record Int(int value) implements Value {
    @Override
    public DataType type() {
      return DataType.INTEGER;
    }
  }

  /** A 16-bit integer. */
  record Smallint(short value) implements Value {
    @Override
    public DataType type() {
      return DataType.SMALLINT;
    }
  }

  /** A finite number. */
  record Floating(double value) implements Value {
    @Override
    public DataType type() {
      return DataType.FLOATING;
    }
  }

  /** Milliseconds since the start of 14 October 1582 in UTC. */
  record TimeStamp(long lilianMillis) implements Value {
    private static final long UNIX_EPOCH = 12_219_379_200_000L;

    public static TimeStamp of(Instant time) {
      return new TimeStamp(time.toEpochMilli() + UNIX_EPOCH);
    }

    public Instant instant() {
      return Instant.ofEpochMilli(lilianMillis - UNIX_EPOCH);
    }

    @Override
    public DataType type() {
      return DataType.TIME_STAMP;
    }
  }

  /** Up to 32,767 bytes that RODM does not interpret. */
  record AnonymousVar(Bytes bytes) implements Value {
    @Override
    public DataType type() {
      return DataType.ANONYMOUS_VAR;
    }
  }

  /** One BER element of up to 32,767 bytes, whose identifier and length RODM checks. */
  record BerVar(Bytes bytes) implements Value {
    @Override
    public DataType type() {
      return DataType.BER_VAR;
    }
  }

  /** An ApplicationID, MethodName, ObjectName, ShortName or SubscribeID, without padding. */
  record Name(DataType type, String text) implements Value {
    public Name {
      switch (type) {
        case APPLICATION_ID, METHOD_NAME, OBJECT_NAME, SHORT_NAME, SUBSCRIBE_ID -> {}
        default -> throw new IllegalArgumentException(type + " is not a type of name");
      }
    }
  }

  /** A CharVarAddr or ECBAddress, which RODM keeps and never follows. */
  record Address(DataType type, int value) implements Value {
    public Address {
      if (type != DataType.CHAR_VAR_ADDR && type != DataType.ECB_ADDRESS) {
        throw new IllegalArgumentException(type + " is not a type of address");
      }
    }
  }

  /** Identifies a transaction. Later ones have higher numbers. */
  record TransId(long value) implements Value {
    @Override
    public DataType type() {
      return DataType.TRANS_ID;
    }
  }

  /** A method's long-lived parameters, as an item of a SelfDefining value. */
  record MethodParameters(SelfDefining parameters) implements Value {
    @Override
    public DataType type() {
      return DataType.METHOD_PARAMETER_LIST;
    }
  }
}
