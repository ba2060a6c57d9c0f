package org.netfocal.formats.bldviews;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.netfocal.api.InvalidInputException;

/** One of the three values of AGGTHRESH. */
public record Threshold(int amount, boolean percent) {
  private static final Pattern FORM = Pattern.compile("[#%]?\\d{1,3}|\\d{1,3}[#%]");

  /** Degraded, severely degraded and unsatisfactory, from a list without its parentheses. */
  public static List<Threshold> parse(String list) {
    List<String> parts = Arrays.stream(list.split(",", -1)).map(String::strip).toList();
    if (parts.size() != 3 || !parts.stream().allMatch(FORM.asMatchPredicate())) {
      throw new InvalidInputException(
          "give three counts or percentages of up to 3 digits, as in (1#,50%,75%)");
    }
    return parts.stream()
        .map(
            part -> new Threshold(Integer.parseInt(part.replaceAll("\\D", "")), part.contains("%")))
        .toList();
  }

  /** The least count that reaches it among so many real resources, and never more than all. */
  public int among(int total) {
    return (int) Math.min(total, percent ? ((long) amount * total + 99) / 100 : amount);
  }

  @Override
  public String toString() {
    return amount + (percent ? "%" : "#");
  }
}
