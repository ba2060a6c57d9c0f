package org.netfocal.formats.syslog;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The timestamps of syslog headers: ISO 8601, and the BSD form with the years and zones added to
 * it.
 */
final class Timestamp {
  private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";
  private static final String WEEKDAYS = "montuewedthufrisatsun";

  /** How far ahead a device's clock may be before a date with no year is taken as last year's. */
  private static final long CLOCK_LEAD_SECONDS = Duration.ofDays(7).toSeconds();

  /** Only names with one meaning; CST, IST and BST each have several. */
  private static final Map<String, ZoneOffset> ZONES =
      zones(
          "UTC 0,GMT 0,WET 0,WEST 1,CET 1,CEST 2,MET 1,MEST 2,MEZ 1,MESZ 2,EET 2,EEST 3,MSK 3,SGT 8,"
              + "HKT 8,JST 9,KST 9,AEST 10,AEDT 11,NZST 12,NZDT 13,EST -5,EDT -4,CDT -5,MST -7,"
              + "MDT -6,PST -8,PDT -7,HST -10");

  private static final Set<String> AMBIGUOUS_ZONES = Set.of("CST", "IST", "BST", "AST");

  private final Cursor in;
  private int year = -1;
  private int month;
  private int day;
  private int hour;
  private int minute;
  private int second;
  private int millis = -1;
  private @Nullable ZoneOffset offset;

  private Timestamp(Cursor in) {
    this.in = in;
  }

  /**
   * Takes a timestamp, or stays and returns null.
   *
   * @param cisco whether any word between the time and a colon is a zone, as it is in IOS, whose
   *     administrators name their zones freely
   */
  static @Nullable Timestamp take(Cursor in, boolean cisco) {
    int from = in.at;
    // IOS marks a clock that is not set, or no longer synchronised.
    boolean marked = in.skip('*') || in.skip('.');
    Timestamp stamp = new Timestamp(in);
    if (stamp.date() && stamp.timeOfDay()) {
      stamp.numericOffset();
      stamp.trailingYear();
      stamp.zoneName(cisco || marked);
      stamp.trailingYear();
      if (in.atEnd() || in.peek() == ' ' || in.peek() == ':') {
        return stamp;
      }
    }
    in.at = from;
    return null;
  }

  /** The instant, or null if the calendar has none such. */
  @Nullable Instant resolve(Instant received, ZoneId localZone) {
    if (year >= 0) {
      return inYear(year, localZone);
    }
    long latest = received.getEpochSecond() + CLOCK_LEAD_SECONDS;
    int latestYear = LocalDateTime.ofEpochSecond(latest, 0, ZoneOffset.UTC).getYear();
    Instant time = inYear(latestYear, localZone);
    return time != null && time.getEpochSecond() <= latest
        ? time
        : inYear(latestYear - 1, localZone);
  }

  private @Nullable Instant inYear(int inYear, ZoneId localZone) {
    if (month < 1
        || month > 12
        || day < 1
        || day > Month.of(month).length(Year.isLeap(inYear))
        || hour > 23
        || minute > 59
        || second > 60) {
      return null;
    }
    LocalDateTime local =
        LocalDateTime.of(
            inYear,
            month,
            day,
            hour,
            minute,
            Math.min(second, 59),
            Math.max(millis, 0) * 1_000_000);
    return local.toInstant(offset != null ? offset : localZone.getRules().getOffset(local));
  }

  private boolean date() {
    year = in.number(4, 4);
    if (year >= 0 && (in.skip('-') || in.skip('/'))) {
      month = in.number(1, 2);
      day = in.skip('-') || in.skip('/') ? in.number(1, 2) : -1;
      return month >= 0 && day >= 0 && (in.skip('T') || in.skip('t') || in.skip(' '));
    }
    if (year >= 0 && in.skip(':')) {
      // Sophos UTM: 2026:06:01-10:00:00.
      month = in.number(2, 2);
      day = in.skip(':') ? in.number(2, 2) : -1;
      return month >= 0 && day >= 0 && in.skip('-');
    }
    in.skipBlanks();
    month = name(MONTHS);
    if (month == 0 && name(WEEKDAYS) > 0) {
      month = name(MONTHS);
    }
    day = month > 0 ? in.number(1, 2) : -1;
    in.skip(',');
    if (day < 0 || !in.skipBlanks()) {
      return false;
    }
    if (year < 0) {
      year = in.number(4, 4);
      in.skipBlanks();
    }
    return true;
  }

  /** Takes a name of three letters and the blanks after it; returns its place from 1, or 0. */
  private int name(String names) {
    if (in.charAt(in.at + 3) != ' ') {
      return 0;
    }
    for (int i = 0; i < names.length(); i += 3) {
      if ((in.peek() | 0x20) == names.charAt(i)
          && in.text.regionMatches(true, in.at, names, i, 3)) {
        in.at += 3;
        in.skipBlanks();
        return i / 3 + 1;
      }
    }
    return 0;
  }

  private boolean timeOfDay() {
    hour = in.number(1, 2);
    minute = in.skip(':') ? in.number(2, 2) : -1;
    second = in.skip(':') ? in.number(2, 2) : -1;
    if ((in.peek() == '.' || in.peek() == ',') && Cursor.isDigit(in.charAt(in.at + 1))) {
      in.at++;
      millis = 0;
      for (int scale = 100; Cursor.isDigit(in.peek()); scale /= 10) {
        millis += (in.charAt(in.at++) - '0') * scale;
      }
    }
    return hour >= 0 && minute >= 0 && second >= 0;
  }

  private void numericOffset() {
    if (in.skip('Z') || in.skip('z')) {
      offset = ZoneOffset.UTC;
      return;
    }
    int from = in.at;
    in.skip(' ');
    int sign = in.skip('+') ? 1 : in.skip('-') ? -1 : 0;
    int hhmm = in.number(4, 4);
    if (hhmm < 0) {
      hhmm = in.number(2, 2) * 100;
      if (hhmm >= 0 && Cursor.isDigit(in.charAt(in.at + 1)) && in.skip(':')) {
        hhmm += Math.max(in.number(2, 2), 0);
      }
    }
    if (sign == 0 || hhmm < 0 || hhmm > 1800 || hhmm % 100 > 59) {
      in.at = from;
    } else {
      offset = ZoneOffset.ofHoursMinutes(sign * (hhmm / 100), sign * (hhmm % 100));
    }
  }

  private void trailingYear() {
    int from = in.at;
    int number = year < 0 && in.skip(' ') ? in.number(4, 4) : -1;
    if (number >= 1970 && number < 2100 && in.peek() == ' ') {
      year = number;
    } else {
      in.at = from;
    }
  }

  private void zoneName(boolean anyName) {
    int start = in.at + 1;
    if (offset != null || in.peek() != ' ' || !Cursor.isLetter(in.charAt(start))) {
      return;
    }
    int end = start;
    while (in.charAt(end) > ' ' && in.charAt(end) != ':' && in.charAt(end) != '[') {
      end++;
    }
    boolean colon = in.charAt(end) == ':';
    if (in.charAt(end) != '[' && (colon || (end - start <= 4 && in.charAt(start) <= 'Z'))) {
      String name = in.text.substring(start, end);
      offset = ZONES.get(name);
      if (offset != null || AMBIGUOUS_ZONES.contains(name) || (anyName && colon)) {
        in.at = end;
      }
    }
  }

  private static Map<String, ZoneOffset> zones(String namesAndHours) {
    return Stream.of(namesAndHours.split(","))
        .map(zone -> zone.split(" "))
        .collect(
            Collectors.toUnmodifiableMap(
                zone -> zone[0], zone -> ZoneOffset.ofHours(Integer.parseInt(zone[1]))));
  }
}
