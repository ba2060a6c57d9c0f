package org.netfocal.gmfhs.internal.correlation;

import java.util.List;
import java.util.regex.Pattern;
import org.netfocal.api.appliance.Setting;

/**
 * What a site can change about correlation.
 *
 * @param labelOrder the first of these fields that a system has gives its display name
 * @param uncorrelatedClasses whose objects, and those of their subclasses, are left alone
 */
public record CorrelationSettings(List<String> labelOrder, List<String> uncorrelatedClasses) {
  public CorrelationSettings {
    labelOrder = List.copyOf(labelOrder);
    uncorrelatedClasses = List.copyOf(uncorrelatedClasses);
  }

  /** From the text of the two settings, each a list of names between commas or blanks. */
  public static CorrelationSettings parse(String labelOrder, String uncorrelatedClasses) {
    List<String> labels = words(labelOrder);
    if (labels.isEmpty() || !Systems.COPIED.containsAll(labels)) {
      throw new Setting("gmfhs", "correlationLabelOrder", labelOrder)
          .invalid("one or more of " + String.join(", ", Systems.COPIED));
    }
    return new CorrelationSettings(labels, words(uncorrelatedClasses));
  }

  static List<String> words(String text) {
    return Pattern.compile("[\\s,]+").splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }
}
