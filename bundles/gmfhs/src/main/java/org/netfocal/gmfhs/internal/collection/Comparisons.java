package org.netfocal.gmfhs.internal.collection;

import java.math.BigDecimal;
import java.util.function.Predicate;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.Value;

/** Converts a value of a specification to the type of a field, and compares the two. */
final class Comparisons {
  private Comparisons() {}

  static Predicate<Value> of(DataType type, Operator operator, String value) {
    return switch (type) {
      case CHAR_VAR, OBJECT_NAME, INDEX_LIST -> texts(operator, value);
      case INTEGER, SMALLINT, FIELD_ID, FLOATING -> {
        double wanted = number(type, value);
        yield field -> operator.holds((int) Math.signum(numberIn(field) - wanted));
      }
      case ANONYMOUS_VAR, BER_VAR -> bits(operator, value.strip());
      default ->
          throw new InvalidInputException(
              "a field of type " + type.label() + " cannot be compared");
    };
  }

  private static Predicate<Value> texts(Operator operator, String value) {
    Predicate<String> test;
    if (operator.orders()) {
      String bound = TextPattern.literal(value);
      test = text -> operator.holds(text.compareTo(bound));
    } else {
      Predicate<String> pattern = TextPattern.compile(value, operator.ignoresCase());
      test = text -> operator.holds(pattern.test(text));
    }
    return field -> {
      if (field instanceof ListValue.IndexList list) {
        // The items of ResourceTraits and its like are padded with blanks.
        return list.items().stream().anyMatch(item -> test.test(item.text().stripTrailing()));
      }
      return test.test(
          field instanceof Value.Name name ? name.text() : ((Value.CharVar) field).text());
    };
  }

  /** A double holds every 32-bit integer exactly. */
  private static double number(DataType type, String value) {
    try {
      return switch (type) {
        case FLOATING -> new BigDecimal(value.strip()).doubleValue();
        case SMALLINT -> Short.parseShort(value.strip());
        default -> Integer.parseInt(value.strip());
      };
    } catch (NumberFormatException e) {
      throw new InvalidInputException("'" + value + "' is not a number of type " + type.label());
    }
  }

  private static double numberIn(Value field) {
    if (field instanceof Value.Int number) {
      return number.value();
    }
    if (field instanceof Value.Smallint number) {
      return number.value();
    }
    return field instanceof FieldId id ? id.value() : ((Value.Floating) field).value();
  }

  /** The shorter side is filled with zeros on the right. To contain is to have every 1 on. */
  private static Predicate<Value> bits(Operator operator, String value) {
    if (value.isEmpty() || !value.chars().allMatch(c -> c == '0' || c == '1')) {
      throw new InvalidInputException("'" + value + "' is not a string of bits, as 00100000 is");
    }
    byte[] wanted = new byte[(value.length() + Byte.SIZE - 1) / Byte.SIZE];
    for (int bit = value.indexOf('1'); bit >= 0; bit = value.indexOf('1', bit + 1)) {
      wanted[bit / Byte.SIZE] |= (byte) (0x80 >> (bit % Byte.SIZE));
    }
    return field -> {
      Bytes held =
          field instanceof Value.BerVar ber ? ber.bytes() : ((Value.AnonymousVar) field).bytes();
      int sign = 0;
      for (int i = 0; sign == 0 && i < Math.max(held.length(), wanted.length); i++) {
        int has = i < held.length() ? held.at(i) : 0;
        int wants = i < wanted.length ? wanted[i] & 0xFF : 0;
        sign = (operator.contains() ? has & wants : has) - wants;
      }
      return operator.holds(sign);
    };
  }
}
