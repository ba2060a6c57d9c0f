package org.netfocal.gmfhs.internal.aggregation;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.gmfhs.internal.listing.Listed;
import org.netfocal.gmfhs.internal.listing.ResourceIndex;
import org.netfocal.gmfhs.internal.model.Trait;

/** The objects that take part in aggregation, with the index that follows them. */
final class Members {
  private final Map<ObjectId, Member> byId = new HashMap<>();
  private final ResourceIndex index = new ResourceIndex(this::listed);

  Member get(ObjectId id) {
    return byId.getOrDefault(id, Member.OUTSIDER);
  }

  Set<ObjectId> ids() {
    return Collections.unmodifiableSet(byId.keySet());
  }

  ResourceIndex index() {
    return index;
  }

  void put(ObjectId id, Member member) {
    Listed before = listed(id);
    if (member.equals(Member.OUTSIDER)) {
      byId.remove(id);
    } else {
      byId.put(id, member);
    }
    index.replace(before, listed(id));
  }

  private @Nullable Listed listed(ObjectId id) {
    Member member = get(id);
    return member.isResource()
        ? new Listed(member.name(), id, member.trait() == Trait.AGGREGATE, member.status())
        : null;
  }
}
