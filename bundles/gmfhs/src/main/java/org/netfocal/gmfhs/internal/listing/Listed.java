package org.netfocal.gmfhs.internal.listing;

import java.util.Comparator;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.status.DisplayStatus;
import org.netfocal.api.status.Resource;

/** A resource as the index holds it. */
public record Listed(String name, ObjectId id, boolean aggregate, int status) {
  static final Comparator<Listed> BY_NAME =
      Comparator.comparing(Listed::name).thenComparing(Listed::id);

  static final Comparator<Listed> WORST_FIRST =
      Comparator.comparingInt(Listed::rank).thenComparing(BY_NAME);

  Resource toResource(RodmView view) {
    return new Resource(name, view.name(id.classId()), view.name(id), aggregate, status);
  }

  private int rank() {
    return switch (status) {
      case DisplayStatus.UNSATISFACTORY -> 0;
      case DisplayStatus.MEDIUM_UNSATISFACTORY, DisplayStatus.LOW_UNSATISFACTORY -> 1;
      case DisplayStatus.SEVERELY_DEGRADED -> 3;
      case DisplayStatus.DEGRADED -> 4;
      case DisplayStatus.INTERMEDIATE -> 5;
      case DisplayStatus.UNKNOWN -> 6;
      case DisplayStatus.SATISFACTORY -> 8;
      default -> DisplayStatus.isUserNegative(status) ? 2 : 7;
    };
  }
}
