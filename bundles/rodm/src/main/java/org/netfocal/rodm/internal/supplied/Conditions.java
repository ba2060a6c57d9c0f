package org.netfocal.rodm.internal.supplied;

import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.MethodContext;

/**
 * When EKGNEQL, EKGNLST and EKGNTHD notify. What they compare with is in other fields of the same
 * entity.
 */
final class Conditions {
  private static final int UPPER_BOUND = 1;
  private static final int LOWER_BOUND = 2;
  private static final int RANGE = 3;

  private Conditions() {}

  static boolean isEqual(MethodContext context, Parameters parameters) {
    return compare(context, parameters.field()) == 0;
  }

  static boolean isInList(MethodContext context, Parameters parameters) {
    boolean found = false;
    for (int left = parameters.number(0, Short.MAX_VALUE); left > 0; left--) {
      found |= isEqual(context, parameters);
    }
    return found;
  }

  static boolean isOutsideThreshold(MethodContext context, Parameters parameters) {
    int option = parameters.number(UPPER_BOUND, RANGE);
    int side = compare(context, parameters.field());
    return switch (option) {
      case UPPER_BOUND -> side > 0;
      case LOWER_BOUND -> side < 0;
      // Outside is on the same side of both bounds, whichever is the larger.
      default -> Integer.signum(side) * Integer.signum(compare(context, parameters.field())) > 0;
    };
  }

  private static int compare(MethodContext context, FieldId comparand) {
    Value value = context.value(context.entity(), context.field());
    Value other = context.value(context.entity(), comparand);
    if (value.type() != other.type()) {
      throw new RodmException(
          Reason.BAD_COMPARAND_TYPE,
          "field "
              + context.queryFieldName(comparand)
              + " is of type "
              + other.type().label()
              + ", not "
              + value.type().label());
    }
    return switch (value.type()) {
      case SMALLINT ->
          Short.compare(((Value.Smallint) value).value(), ((Value.Smallint) other).value());
      case INTEGER -> Integer.compare(((Value.Int) value).value(), ((Value.Int) other).value());
      // Adding zero makes minus zero equal to zero.
      case FLOATING ->
          Double.compare(
              ((Value.Floating) value).value() + 0.0, ((Value.Floating) other).value() + 0.0);
      case TIME_STAMP ->
          Long.compare(
              ((Value.TimeStamp) value).lilianMillis(), ((Value.TimeStamp) other).lilianMillis());
      // In EBCDIC order, so that a site's thresholds keep their meaning.
      case CHAR_VAR ->
          Bytes.ofText(((Value.CharVar) value).text())
              .compareTo(Bytes.ofText(((Value.CharVar) other).text()));
      default ->
          throw new RodmException(
              Reason.BAD_TESTED_TYPE,
              "values of type " + value.type().label() + " cannot be compared");
    };
  }
}
