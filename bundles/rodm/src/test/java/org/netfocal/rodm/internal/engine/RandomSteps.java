package org.netfocal.rodm.internal.engine;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldScope;
import org.netfocal.api.rodm.LinkEnd;
import org.netfocal.api.rodm.Request;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Value;
import org.netfocal.rodm.internal.engine.ReferenceModel.Definition;
import org.netfocal.rodm.internal.engine.ReferenceModel.Place;

/**
 * Makes up functions to run on both RODM and the reference model. Few names, so that they collide.
 */
final class RandomSteps {
  static final List<String> FIELDS = List.of("count", "text", "one", "many");
  static final List<Value> TEXTS = List.of(Value.of("x"), Value.of("y"));

  private static final List<DataType> TYPES =
      List.of(DataType.INTEGER, DataType.CHAR_VAR, DataType.OBJECT_LINK, DataType.OBJECT_LINK_LIST);
  private static final List<String> CLASSES = List.of("A", "B", "C", "D");

  /** One function, in both forms. */
  record Step(String description, Request onRodm, Function<ReferenceModel, String> onReference) {}

  private final Random random;

  RandomSteps(Random random) {
    this.random = random;
  }

  static Entity entity(String name) {
    String[] parts = name.split("/", -1);
    return parts.length == 1 ? Entity.ofClass(name) : Entity.ofObject(parts[0], parts[1]);
  }

  Step next(ReferenceModel model) {
    return switch (random.nextInt(20)) {
      case 0 -> createClass(aClass(model), pick(CLASSES));
      case 1, 2, 3 -> createObject(aClass(model), "o" + random.nextInt(4));
      case 4, 5 -> delete(random.nextBoolean() ? aClass(model) : anObject(model));
      case 6, 7 -> createField(new Place(aClass(model), pick(FIELDS)));
      case 8 -> deleteField(new Place(aClass(model), pick(FIELDS)));
      case 9, 10, 11, 12 -> change(place(pick(model.entities()), 0), random.nextInt(4) > 0);
      case 13 -> revert(place(pick(model.entities()), 0));
      case 14, 15, 16, 17 ->
          relink(place(anObject(model), 2), place(anObject(model), 2), random.nextInt(8) > 0);
      default -> model.links().isEmpty() ? next(model) : unlink(pick(model.links()));
    };
  }

  private static Step createClass(String parent, String name) {
    return new Step(
        "create class " + name + " in " + parent,
        tx -> tx.createClass(entity(parent), name),
        model -> model.createClass(parent, name));
  }

  private static Step createObject(String parent, String name) {
    return new Step(
        "create " + parent + "/" + name,
        tx -> tx.createObject(entity(parent), name),
        model -> model.createObject(parent, name));
  }

  private static Step delete(String name) {
    return new Step(
        "delete " + name,
        tx ->
            ReferenceModel.isObject(name)
                ? tx.deleteObject(entity(name))
                : tx.deleteClass(entity(name)),
        model -> model.delete(name));
  }

  private Step createField(Place place) {
    DataType type = rarely() ? pick(TYPES) : TYPES.get(FIELDS.indexOf(place.field()));
    FieldScope scope =
        rarely()
            ? FieldScope.PRIVATE
            : type == DataType.CHAR_VAR && !rarely()
                ? FieldScope.PUBLIC_INDEXED
                : FieldScope.PUBLIC;
    Definition definition = new Definition(type, scope, !type.isLink() && !rarely());
    return new Step(
        "define " + place + " as " + definition,
        tx ->
            tx.createField(
                entity(place.entity()),
                place.field(),
                type,
                scope,
                definition.history() ? Set.of(Subfield.PREV_VAL) : Set.of()),
        model -> model.createField(place, definition));
  }

  private static Step deleteField(Place place) {
    return new Step(
        "delete " + place,
        tx -> tx.deleteField(entity(place.entity()), Field.named(place.field())),
        model -> model.deleteField(place));
  }

  private Step change(Place place, boolean wholeField) {
    Value value = place.field().equals("text") ? pick(TEXTS) : Value.of(random.nextInt(3));
    Entity entity = entity(place.entity());
    Field field = Field.named(place.field());
    return new Step(
        "set " + place + " to " + value,
        tx ->
            wholeField
                ? tx.changeField(entity, field, value)
                : tx.changeSubfield(entity, field, Subfield.VALUE, value),
        model -> model.change(place, value, wholeField));
  }

  private static Step revert(Place place) {
    return new Step(
        "revert " + place,
        tx ->
            tx.revertToInherited(
                entity(place.entity()), Field.named(place.field()), Subfield.VALUE),
        model -> model.revert(place));
  }

  private Step unlink(List<Place> link) {
    int first = random.nextInt(2);
    return relink(link.get(first), link.get(1 - first), false);
  }

  private static Step relink(Place one, Place other, boolean linking) {
    LinkEnd first = new LinkEnd(entity(one.entity()), Field.named(one.field()));
    LinkEnd second = new LinkEnd(entity(other.entity()), Field.named(other.field()));
    return new Step(
        (linking ? "link " : "unlink ") + one + " " + other,
        tx -> linking ? tx.link(first, second) : tx.unlink(first, second),
        model -> model.relink(one, other, linking));
  }

  /** Mostly one of the two fields from this index on. */
  private Place place(String entity, int from) {
    return new Place(entity, rarely() ? pick(FIELDS) : FIELDS.get(from + random.nextInt(2)));
  }

  private String aClass(ReferenceModel model) {
    List<String> classes =
        model.entities().stream()
            .filter(
                entity -> !ReferenceModel.isObject(entity) && !entity.equals(ReferenceModel.ROOT))
            .toList();
    return rarely()
        ? pick(CLASSES)
        : classes.isEmpty() || rarely() ? ReferenceModel.ROOT : pick(classes);
  }

  private String anObject(ReferenceModel model) {
    List<String> objects = model.entities().stream().filter(ReferenceModel::isObject).toList();
    return objects.isEmpty() || rarely() ? pick(CLASSES) + "/o0" : pick(objects);
  }

  private boolean rarely() {
    return random.nextInt(10) == 0;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
