package org.netfocal.gmfhs.internal.model;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.status.DisplayStatus;
import org.netfocal.api.status.Resource;

/**
 * Reads resources without trusting their class: a site's own may lack any field, or give it another
 * type, and must still not fail the transaction that touched it.
 */
public final class ModelReader {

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

  public boolean isSuspended(ObjectId object) {
    return (UserFlags.of(view, object) & UserFlags.SUSPENDED) != 0;
  }

  public Resource resource(ObjectId object) {
    return new Resource(
        displayName(object),
        view.name(object.classId()),
        view.name(object),
        trait(object) == Trait.AGGREGATE,
        status(object));
  }

  /** Empty if the entity has no such CharVar field. */
  public String text(Entity entity, Field field) {
    return value(entity, field) instanceof Value.CharVar text ? text.text() : "";
  }

  /** Empty if the entity has no such AnonymousVar field. */
  public Bytes bytes(Entity entity, Field field) {
    return value(entity, field) instanceof Value.AnonymousVar bytes ? bytes.bytes() : Bytes.EMPTY;
  }

  /** The objects of the class and of all below it. */
  public List<ObjectId> objects(ModelClass root) {
    List<ObjectId> objects = new ArrayList<>();
    if (view.exists(root.entity())) {
      view.classTree(root.entity()).forEach(each -> view.objects(each).forEach(objects::add));
    }
    return objects;
  }

  /** The object of that name in the class, or else in a class below it. */
  public Optional<ObjectId> find(Entity root, String name) {
    return view.exists(root)
        ? view.classTree(root).stream()
            .flatMap(each -> view.findObject(each, name).stream())
            .findFirst()
        : Optional.empty();
  }

  /** The lists of {@code width} values that a SelfDefining field holds. */
  public static List<List<Value>> rows(RodmView view, Entity entity, Field field, int width) {
    List<List<Value>> rows = new ArrayList<>();
    if (new ModelReader(view).value(entity, field) instanceof SelfDefining all) {
      for (Value item : all.items()) {
        if (item instanceof SelfDefining row && row.items().size() == width) {
          rows.add(row.items());
        }
      }
    }
    return rows;
  }

  public boolean isA(ObjectId object, ModelClass modelClass) {
    return view.exists(modelClass.entity()) && view.isA(object, modelClass.entity());
  }

  /** The resource's own type, or else that of the reference object which its class names. */
  public Optional<ObjectId> type(ObjectId resource) {
    Optional<ObjectId> own = linkedType(resource);
    return own.isPresent() ? own : typeReference(resource).flatMap(this::linkedType);
  }

  public Optional<ObjectId> typeReference(ObjectId resource) {
    return view.exists(resource)
        ? objectIn(view, value(resource, Fields.TYPE_REFERENCE))
        : Optional.empty();
  }

  /** The object whose ID a value holds, if it exists. The loader stores an ID as eight bytes. */
  public static Optional<ObjectId> objectIn(RodmView view, @Nullable Value value) {
    if (value instanceof Value.AnonymousVar held && held.bytes().length() == Long.BYTES) {
      ObjectId id = new ObjectId(ByteBuffer.wrap(held.bytes().toArray()).getLong());
      return Optional.of(id).filter(each -> each.value() != 0 && view.exists(each));
    }
    return Optional.empty();
  }

  private Optional<ObjectId> linkedType(ObjectId object) {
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
