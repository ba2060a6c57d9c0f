package org.netfocal.gmfhs.internal.model;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.status.DisplayStatus;

/**
 * Reads resources without trusting their class: a site's own may lack any field, or give it another
 * type, and must still not fail the transaction that touched it.
 */
public final class ModelReader {
  private static final int SUSPENDED_BIT = 0x20;

  private final RodmView view;

  public ModelReader(RodmView view) {
    this.view = view;
  }

  public Trait trait(ObjectId object) {
    return view.exists(object) ? Trait.in(value(object, Fields.TRAITS)) : Trait.NEITHER;
  }

  /** DisplayResourceName, or the object's own name while that is empty. */
  public String displayName(ObjectId object) {
    return value(object, Fields.DISPLAY_NAME) instanceof Value.CharVar name
            && !name.text().isEmpty()
        ? name.text()
        : view.name(object);
  }

  public int status(ObjectId object) {
    return number(object, Fields.STATUS, DisplayStatus.UNKNOWN);
  }

  /** Whether the suspended bit is on in the first byte of UserStatus. */
  public boolean isSuspended(ObjectId object) {
    return value(object, Fields.USER_STATUS) instanceof Value.AnonymousVar flags
        && flags.bytes().length() > 0
        && (flags.bytes().at(0) & SUSPENDED_BIT) != 0;
  }

  public boolean isA(ObjectId object, ModelClass modelClass) {
    return view.exists(modelClass.entity()) && view.isA(object, modelClass.entity());
  }

  public Optional<ObjectId> type(ObjectId object) {
    Iterator<ObjectLink> types = links(object, Fields.TYPE).iterator();
    return types.hasNext() ? Optional.of(types.next().object()) : Optional.empty();
  }

  public int unknownPercent() {
    Entity globals = ModelClass.AGGREGATION_PARAMETERS.entity();
    return view.exists(globals)
        ? number(globals, Fields.UNKNOWN_THRESHOLD, DataModel.UNKNOWN_PERCENT)
        : DataModel.UNKNOWN_PERCENT;
  }

  /** An Integer field's value, or {@code fallback} if the entity has no such field. */
  public int number(Entity entity, Field field, int fallback) {
    return value(entity, field) instanceof Value.Int number ? number.value() : fallback;
  }

  /** The objects whose field {@code partner} is linked to this object's {@code field}. */
  public List<ObjectId> linked(ObjectId object, Field field, Field.Name partner) {
    List<ObjectId> others = new ArrayList<>(1);
    for (ObjectLink link : links(object, field)) {
      if (is(link.field(), partner)) {
        others.add(link.object());
      }
    }
    return others;
  }

  public boolean is(FieldId id, Field.Name field) {
    return view.queryFieldName(id).equals(field.name());
  }

  private Iterable<ObjectLink> links(ObjectId object, Field field) {
    try {
      return view.exists(object) && view.hasField(object, field)
          ? view.links(object, field)
          : List.of();
    } catch (RodmException notALinkField) {
      return List.of();
    }
  }

  private @Nullable Value value(Entity entity, Field field) {
    return view.hasField(entity, field) ? view.value(entity, field) : null;
  }
}
