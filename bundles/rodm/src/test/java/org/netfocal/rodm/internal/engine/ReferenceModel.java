package org.netfocal.rodm.internal.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.FieldScope;
import org.netfocal.api.rodm.Value;

/**
 * The manual's rules, as naively as they can be put: names for keys, and a scan for every question.
 * An entity is written {@code Class} or {@code Class/object}. Each function returns its codes.
 */
final class ReferenceModel {
  static final String ROOT = "UniversalClass";

  record Definition(DataType type, FieldScope scope, boolean history) {}

  /** A field of an entity. */
  record Place(String entity, String field) {}

  /** A value and its prev_val. */
  record Cell(Value value, Value previous) {}

  /** Each entity's parent, in the order of creation. */
  private final Map<String, String> parents = new LinkedHashMap<>(Map.of(ROOT, ""));

  private final Map<Place, Definition> definitions = new HashMap<>();
  private final Map<Place, Cell> cells = new HashMap<>();
  private final List<List<Place>> links = new ArrayList<>();

  ReferenceModel copy() {
    ReferenceModel copy = new ReferenceModel();
    copy.parents.putAll(parents);
    copy.definitions.putAll(definitions);
    copy.cells.putAll(cells);
    copy.links.addAll(links);
    return copy;
  }

  List<String> entities() {
    return List.copyOf(parents.keySet());
  }

  List<String> children(String parent) {
    return entities().stream().filter(entity -> parents.get(entity).equals(parent)).toList();
  }

  List<List<Place>> links() {
    return links;
  }

  String createClass(String parent, String name) {
    if (!parents.containsKey(parent)) {
      return "8/52";
    }
    return parents.putIfAbsent(name, parent) == null ? "0/0" : "8/87";
  }

  String createObject(String parent, String name) {
    if (!parents.containsKey(parent)) {
      return "8/52";
    }
    return parents.putIfAbsent(parent + "/" + name, parent) == null ? "0/0" : "4/110";
  }

  String delete(String entity) {
    if (missing(entity) != null) {
      return missing(entity);
    }
    if (entity.equals(ROOT)) {
      return "8/89";
    }
    if (!children(entity).isEmpty()) {
      return "8/90";
    }
    if (links.stream().flatMap(List::stream).anyMatch(end -> end.entity().equals(entity))) {
      return "8/111";
    }
    parents.remove(entity);
    definitions.keySet().removeIf(place -> place.entity().equals(entity));
    cells.keySet().removeIf(place -> place.entity().equals(entity));
    return "0/0";
  }

  String createField(Place place, Definition wanted) {
    if (missing(place.entity()) != null) {
      return "8/52";
    }
    if (definer(place) != null) {
      return definition(place).type() == wanted.type() ? "4/92" : "8/93";
    }
    List<Place> twins =
        wanted.scope() == FieldScope.PRIVATE
            ? List.of()
            : below(place.entity()).stream()
                .map(entity -> new Place(entity, place.field()))
                .filter(definitions::containsKey)
                .toList();
    for (Place twin : twins) {
      Definition lower = definitions.get(twin);
      if (!lower.equals(wanted)) {
        return lower.type() == wanted.type() && lower.scope() != wanted.scope() ? "8/94" : "8/93";
      }
    }
    twins.forEach(definitions::remove);
    definitions.put(place, wanted);
    if (!wanted.type().isLink()) {
      cells.put(place, new Cell(wanted.type().nullValue(), wanted.type().nullValue()));
    }
    return twins.isEmpty() ? "0/0" : "4/97";
  }

  String deleteField(Place place) {
    if (missing(place) != null) {
      return missing(place);
    }
    if (!definitions.containsKey(place)) {
      return "8/103";
    }
    List<String> holders =
        definition(place).scope() == FieldScope.PRIVATE
            ? List.of(place.entity())
            : below(place.entity());
    // RODM's own objects lie below the root.
    if (holders.stream().anyMatch(ReferenceModel::isObject)
        || (place.entity().equals(ROOT) && definition(place).scope() != FieldScope.PRIVATE)) {
      return "8/60";
    }
    holders.forEach(holder -> cells.remove(new Place(holder, place.field())));
    definitions.remove(place);
    return "0/0";
  }

  String change(Place place, Value value, boolean wholeField) {
    if (missing(place) != null) {
      return missing(place);
    }
    DataType type = definition(place).type();
    if (type.isLink()) {
      return "8/65";
    }
    if (type != value.type()) {
      return "8/66";
    }
    Cell before = cell(place);
    boolean local = isLocal(place);
    cells.put(
        place,
        new Cell(
            value, wholeField ? before.value() : local ? before.previous() : type.nullValue()));
    return before.value().equals(value) ? "0/26" : local ? "0/0" : "0/142";
  }

  String revert(Place place) {
    if (missing(place) != null) {
      return missing(place);
    }
    if (definition(place).type().isLink()) {
      return "8/65";
    }
    if (definitions.containsKey(place)) {
      return "4/41";
    }
    return cells.remove(place) == null ? "4/40" : "0/0";
  }

  String relink(Place one, Place other, boolean linking) {
    for (Place end : List.of(one, other)) {
      if (missing(end) != null) {
        return missing(end);
      }
      if (!definition(end).type().isLink()) {
        return "8/74";
      }
    }
    if (one.entity().equals(other.entity())) {
      return "8/73";
    }
    if (!linking) {
      return links.removeIf(link -> link.contains(one) && link.contains(other)) ? "0/0" : "4/75";
    }
    if (farEnds(one).contains(other)) {
      return "4/72";
    }
    if (Stream.of(one, other)
        .anyMatch(
            end -> definition(end).type() == DataType.OBJECT_LINK && !farEnds(end).isEmpty())) {
      return "8/141";
    }
    links.add(List.of(one, other));
    return "0/0";
  }

  List<Place> farEnds(Place end) {
    return links.stream()
        .filter(link -> link.contains(end))
        .map(link -> link.get(1 - link.indexOf(end)))
        .toList();
  }

  List<String> locate(String field, Value key) {
    return entities().stream()
        .filter(ReferenceModel::isObject)
        .map(object -> new Place(object, field))
        .filter(
            place ->
                definer(place) != null
                    && definition(place).scope() == FieldScope.PUBLIC_INDEXED
                    && cell(place).value().equals(key))
        .map(Place::entity)
        .toList();
  }

  boolean isLocal(Place place) {
    return cells.containsKey(place);
  }

  Cell cell(Place place) {
    return isLocal(place)
        ? cells.get(place)
        : cell(new Place(parents.get(place.entity()), place.field()));
  }

  Definition definition(Place place) {
    return definitions.get(new Place(definer(place), place.field()));
  }

  /** The class whose definition applies, or null. */
  String definer(Place place) {
    for (String entity = place.entity(); !entity.isEmpty(); entity = parents.get(entity)) {
      Definition found = definitions.get(new Place(entity, place.field()));
      if (found != null && (found.scope() != FieldScope.PRIVATE || entity.equals(place.entity()))) {
        return entity;
      }
    }
    return null;
  }

  static boolean isObject(String entity) {
    return entity.contains("/");
  }

  private List<String> below(String entity) {
    return Stream.concat(
            Stream.of(entity), children(entity).stream().flatMap(child -> below(child).stream()))
        .toList();
  }

  private String missing(String entity) {
    if (!parents.containsKey(entity.split("/", -1)[0])) {
      return "8/52";
    }
    return parents.containsKey(entity) ? null : "8/54";
  }

  private String missing(Place place) {
    if (missing(place.entity()) != null) {
      return missing(place.entity());
    }
    return definer(place) == null ? "8/56" : null;
  }
}
