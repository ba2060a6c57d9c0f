package org.netfocal.gmfhs.internal.model;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;

/** Changes the status of a real resource in the order of the times at which it was reported. */
public final class SourceStatus {
  public static final Field.Name TIME = Field.named("SourceStatusUpdateTime");

  private static final int DIGITS = 12;
  private static final Pattern STAMP = Pattern.compile("(\\d{10,12})Z0*");
  private static final DateTimeFormatter FORMAT =
      new DateTimeFormatterBuilder()
          .appendValueReduced(ChronoField.YEAR, 2, 2, 1980)
          .appendPattern("MMddHHmmss")
          .toFormatter(Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private SourceStatus() {}

  /** Reads NetView's {@code yymmddhhmmssZ0000}. Seconds may be left out. */
  public static Optional<Instant> parse(String text) {
    Matcher stamp = STAMP.matcher(text.strip());
    try {
      return stamp.matches()
          ? Optional.of(FORMAT.parse((stamp.group(1) + "00").substring(0, DIGITS), Instant::from))
          : Optional.empty();
    } catch (DateTimeParseException noSuchDate) {
      return Optional.empty();
    }
  }

  /** Whether a later report has been applied. */
  public static boolean isStale(RodmView view, Entity real, Instant time) {
    return parse(new ModelReader(view).text(real, TIME)).filter(time::isBefore).isPresent();
  }

  public static void set(Transaction tx, Entity real, int status, Instant time) {
    tx.changeField(real, Fields.STATUS, Value.of(status));
    if (tx.hasField(real, TIME)) {
      tx.changeField(real, TIME, Value.of(FORMAT.format(time) + "Z0000"));
    }
  }
}
