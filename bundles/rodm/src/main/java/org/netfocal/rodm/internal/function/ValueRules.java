package org.netfocal.rodm.internal.function;

import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.Recipient;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Subscription;
import org.netfocal.api.rodm.Value;

/** The lengths and formats that values must have. Sizes are those of NetView's layout. */
final class ValueRules {
  static final int MAX_BYTES = 32_767;
  static final int MAX_PARAMETERS = 254;

  private static final int MAX_GRAPHIC = 16_383;
  private static final int MAX_INDEX_ITEM = 254;
  private static final int LENGTH_BYTES = 2;
  private static final int TYPE_BYTES = 2;
  private static final long LAST_TIME =
      Value.TimeStamp.of(Instant.parse("9999-12-31T23:59:59.999Z")).lilianMillis();

  private ValueRules() {}

  /** Refuses a value that breaks a rule of its type, and returns its size. */
  static int check(Value value) {
    return size(value, 0);
  }

  static void checkParameters(SelfDefining parameters, int most, Reason reason) {
    if (!parameters.items().isEmpty()) {
      limit(check(parameters) - LENGTH_BYTES, most, "a list of method parameters", "bytes", reason);
    }
  }

  /** Whether the text survives being stored as UTF-8. */
  static boolean isWellFormed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        return text.codePoints()
            .noneMatch(point -> Character.getType(point) == Character.SURROGATE);
      }
    }
    return true;
  }

  private static int size(Value value, int depth) {
    return switch (value.type()) {
      case SMALLINT -> 2;
      case INTEGER, FIELD_ID, CLASS_ID, CHAR_VAR_ADDR, ECB_ADDRESS -> 4;
      case OBJECT_ID, TRANS_ID -> 8;
      case OBJECT_LINK -> 12;
      case FLOATING ->
          eightBytesIf(
              Double.isFinite(((Value.Floating) value).value()),
              "a Floating must be a finite number");
      case TIME_STAMP -> timeStamp(((Value.TimeStamp) value).lilianMillis());
      case CHAR_VAR -> LENGTH_BYTES + text(((Value.CharVar) value).text(), MAX_BYTES, value) + 1;
      case GRAPHIC_VAR ->
          LENGTH_BYTES + 2 * text(((Value.GraphicVar) value).text(), MAX_GRAPHIC, value) + 2;
      case OBJECT_NAME -> LENGTH_BYTES + text(((Value.Name) value).text(), Names.MAX_OBJECT, value);
      case SHORT_NAME -> LENGTH_BYTES + text(((Value.Name) value).text(), Names.MAX_SHORT, value);
      case APPLICATION_ID -> Math.max(8, text(((Value.Name) value).text(), Names.MAX_SHORT, value));
      case METHOD_NAME, SUBSCRIBE_ID ->
          Math.max(8, text(((Value.Name) value).text(), Names.MAX_TOKEN, value));
      case ANONYMOUS_VAR -> bytes(((Value.AnonymousVar) value).bytes().length(), value);
      case BER_VAR -> bytes(BerRules.check(((Value.BerVar) value).bytes()).length(), value);
      case INDEX_LIST -> indexList((ListValue.IndexList) value);
      case SELF_DEFINING -> selfDefining((SelfDefining) value, depth);
      case METHOD_PARAMETER_LIST -> longLived(((Value.MethodParameters) value).parameters(), depth);
      case METHOD_SPEC -> method((MethodSpec) value, depth);
      case RECIPIENT_SPEC -> recipient((Recipient) value);
      case SUBSCRIPT_SPEC ->
          method(((Subscription) value).method(), depth)
              + recipient(((Subscription) value).recipient());
      case CLASS_LINK_LIST -> 4 + 8 * ((ListValue<?>) value).items().size();
      case CLASS_ID_LIST, OBJECT_ID_LIST, OBJECT_LINK_LIST, SUBSCRIPT_SPEC_LIST ->
          4
              + ((ListValue<?>) value)
                  .items().stream().mapToInt(item -> size((Value) item, depth)).sum();
    };
  }

  private static int timeStamp(long millis) {
    return eightBytesIf(
        millis >= 0 && millis <= LAST_TIME, "a TimeStamp must lie from 1582-10-14 to 9999-12-31");
  }

  private static int eightBytesIf(boolean valid, String rule) {
    if (!valid) {
      throw new RodmException(Reason.MALFORMED_DATA, rule);
    }
    return 8;
  }

  private static int text(String text, int most, Value value) {
    limit(text.length(), most, value.type().label(), "characters", Reason.DATA_TOO_LONG);
    if (!isWellFormed(text)) {
      throw new RodmException(
          Reason.MALFORMED_DATA, "the " + value.type().label() + " holds half a surrogate pair");
    }
    return text.length();
  }

  private static int bytes(int length, Value value) {
    limit(length, MAX_BYTES, value.type().label(), "bytes", Reason.DATA_TOO_LONG);
    return LENGTH_BYTES + length;
  }

  private static int indexList(ListValue.IndexList list) {
    Set<Bytes> seen = new HashSet<>();
    int length = 0;
    for (Bytes item : list.items()) {
      limit(
          item.length(), MAX_INDEX_ITEM, "an item of an IndexList", "bytes", Reason.BAD_INDEX_ITEM);
      if (!seen.add(item)) {
        throw new RodmException(
            Reason.DUPLICATE_INDEX_ITEM,
            "item " + (seen.size() + 1) + " of the IndexList repeats an earlier one");
      }
      length += LENGTH_BYTES + item.length();
      bytes(length, list);
    }
    return LENGTH_BYTES + length;
  }

  private static int selfDefining(SelfDefining list, int depth) {
    limit(depth + 1, SelfDefining.MAX_DEPTH, "SelfDefining", "levels", Reason.MALFORMED_DATA);
    int length = 0;
    for (Value item : list.items()) {
      length += TYPE_BYTES + size(item, depth + 1);
      bytes(length, list);
    }
    return LENGTH_BYTES + length;
  }

  private static int method(MethodSpec spec, int depth) {
    text(spec.method(), Names.MAX_TOKEN, spec);
    return 8 + longLived(spec.parameters(), depth);
  }

  private static int longLived(SelfDefining parameters, int depth) {
    int size = selfDefining(parameters, depth);
    limit(
        size - LENGTH_BYTES,
        MAX_PARAMETERS,
        "a list of long-lived parameters",
        "bytes",
        Reason.LONG_LIVED_TOO_LONG);
    return size;
  }

  private static int recipient(Recipient recipient) {
    text(recipient.user(), Names.MAX_SHORT, recipient);
    text(recipient.queue(), Names.MAX_TOKEN, recipient);
    limit(recipient.userWord().length(), 8, "a user word", "bytes", Reason.DATA_TOO_LONG);
    return 24;
  }

  private static void limit(int size, int most, String what, String unit, Reason reason) {
    if (size > most) {
      throw new RodmException(
          reason, what + " is limited to " + most + " " + unit + ", and this one reaches " + size);
    }
  }
}
