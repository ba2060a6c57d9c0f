package org.netfocal.gmfhs.internal.view.build;

import java.util.LinkedHashMap;
import java.util.Map;
import org.netfocal.api.LimitExceededException;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.gmfhs.internal.model.Fields;
import org.netfocal.gmfhs.internal.span.Clearance;

/** The members of a view as they are discovered, within its limit and the span of control. */
final class Found {
  private final SourceReader reader;
  private final Clearance clearance;
  private final int limit;

  /** How many links each is from the selected resource, in the order of discovery. */
  private final Map<ObjectId, Integer> depths = new LinkedHashMap<>();

  private boolean cutShort;
  private boolean passedOverHidden;

  Found(SourceReader reader, Clearance clearance, int limit) {
    this.reader = reader;
    this.clearance = clearance;
    this.limit = limit;
  }

  /**
   * Adds a member of a view that makes sense only when whole.
   *
   * @return whether it is new
   */
  boolean add(ObjectId member, int depth) {
    if (depths.putIfAbsent(member, depth) != null) {
      return false;
    }
    if (depths.size() > limit) {
      throw new LimitExceededException(
          "the view has more than " + limit + " resources; divide it, or set a HopCount");
    }
    return true;
  }

  /** Adds to a list of problems, which is better cut short than refused when they are many. */
  void offer(ObjectId member) {
    if (!clearance.showsHiddenAsNull() && isHidden(member)) {
      passedOverHidden = true;
    } else if (depths.size() < limit) {
      depths.put(member, 0);
    } else {
      cutShort |= !depths.containsKey(member);
    }
  }

  boolean isHidden(ObjectId member) {
    if (clearance.seesAllResources()) {
      return false;
    }
    // Reading them notes the fields that decide.
    reader.has(member, Clearance.SPAN_NAME);
    reader.has(member, Fields.DISPLAY_NAME);
    return !clearance.sees(reader.view(), member);
  }

  boolean isCutShort() {
    return cutShort;
  }

  boolean passedOverHidden() {
    return passedOverHidden;
  }

  Map<ObjectId, Integer> depths() {
    return depths;
  }
}
