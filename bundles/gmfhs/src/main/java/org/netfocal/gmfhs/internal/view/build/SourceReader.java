package org.netfocal.gmfhs.internal.view.build;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Value;
import org.netfocal.gmfhs.internal.model.ModelReader;

/**
 * Reads RODM for one view, and notes what it has read, so that an open view follows a site's own
 * fields without being told of them. A field that is missing, or of another type, reads as empty.
 */
public final class SourceReader {
  private final RodmView view;
  private final @Nullable Sources noted;
  private final Map<Field.Name, Optional<FieldId>> ids = new HashMap<>();

  private SourceReader(RodmView view, @Nullable Sources noted) {
    this.view = view;
    this.noted = noted;
  }

  public static SourceReader noting(RodmView view) {
    return new SourceReader(view, new Sources(new HashSet<>(), new HashSet<>()));
  }

  /** For what no view depends on, or what it hears of in another way. */
  public static SourceReader plain(RodmView view) {
    return new SourceReader(view, null);
  }

  public Sources sources() {
    return noted == null ? Sources.NONE : noted;
  }

  RodmView view() {
    return view;
  }

  void noteKey(Object key) {
    if (noted != null) {
      noted.keys().add(key);
    }
  }

  /** Notes the field, and says whether the object has it. */
  boolean has(ObjectId object, Field.Name field) {
    return find(object, field) != null;
  }

  @Nullable Value value(ObjectId object, Field.Name field) {
    FieldId id = find(object, field);
    return id == null ? null : view.value(object, id);
  }

  String text(ObjectId object, Field.Name field) {
    return value(object, field) instanceof Value.CharVar text ? text.text() : "";
  }

  int number(ObjectId object, Field.Name field, int fallback) {
    return value(object, field) instanceof Value.Int number ? number.value() : fallback;
  }

  /** The first two bytes of an AnonymousVar, padded with zeros, or the fallback if it has none. */
  int bits(ObjectId object, Field.Name field, int fallback) {
    if (value(object, field) instanceof Value.AnonymousVar held && held.bytes().length() > 0) {
      Bytes bytes = held.bytes();
      return bytes.at(0) << Byte.SIZE | (bytes.length() > 1 ? bytes.at(1) : 0);
    }
    return fallback;
  }

  List<Bytes> items(ObjectId object, Field.Name field) {
    return value(object, field) instanceof ListValue.IndexList list ? list.items() : List.of();
  }

  Optional<ObjectId> referenced(ObjectId object, Field.Name field) {
    return ModelReader.objectIn(view, value(object, field));
  }

  /** Reads the links as the stream goes, so a search can stop early in a very long list. */
  Stream<ObjectId> linked(ObjectId object, Field.Name field) {
    FieldId id = find(object, field);
    try {
      return id == null || view.linkCount(object, id) == 0
          ? Stream.empty()
          : StreamSupport.stream(view.links(object, id).spliterator(), false)
              .map(ObjectLink::object);
    } catch (RodmException notALinkField) {
      return Stream.empty();
    }
  }

  boolean isA(ObjectId object, Entity ancestor) {
    return view.exists(ancestor) && view.isA(object, ancestor);
  }

  List<ClassId> classTree(Entity root) {
    return view.exists(root) ? view.classTree(root) : List.of();
  }

  List<ObjectId> locate(Field.Name field, Value key) {
    return view.findField(field.name()).isPresent() ? view.locate(field, key) : List.of();
  }

  String name(ObjectId object) {
    noteKey(object);
    return view.name(object);
  }

  String className(ObjectId object) {
    return view.name(object.classId());
  }

  private @Nullable FieldId find(ObjectId object, Field.Name field) {
    FieldId id = ids.computeIfAbsent(field, name -> view.findField(name.name())).orElse(null);
    if (id == null) {
      return null;
    }
    if (noted != null) {
      noted.keys().add(object);
      noted.fields().add(id);
    }
    return view.hasField(object, id) ? id : null;
  }
}
