package org.netfocal.gmfhs.internal.view.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.view.ViewKind;
import org.netfocal.gmfhs.internal.model.Fields;

/** Finds the View_Information_Object_Class object for each resource in one kind of view. */
final class ViewInformation {
  private static final Entity CLASS = Entity.ofClass("View_Information_Object_Class");
  private static final Pattern SEPARATORS = Pattern.compile("[,\\s]+");

  /**
   * The link fields that relate a resource to others.
   *
   * @param upstream those of RelFieldNamesA
   * @param all those and the rest
   * @param hopCount how far a closure goes from the selected resource; 0 for no limit
   */
  record Relations(List<Field.Name> upstream, List<Field.Name> all, int hopCount) {}

  private final SourceReader reader;
  private final ViewKind kind;
  private final Map<List<ObjectId>, Optional<Relations>> byProviders = new HashMap<>();

  ViewInformation(SourceReader reader, ViewKind kind) {
    this.reader = reader;
    this.kind = kind;
  }

  /** Empty if this kind of view is not enabled for the resource. */
  Optional<Relations> of(ObjectId resource) {
    if (!reader.has(resource, Fields.TYPE)) {
      return Optional.empty();
    }
    List<ObjectId> providers = new ArrayList<>(2);
    reader.referenced(resource, ViewFields.INFORMATION_REFERENCE).ifPresent(providers::add);
    Appearance.type(reader, resource).ifPresent(providers::add);
    return byProviders.computeIfAbsent(providers, this::find);
  }

  /** The base objects serve every resource whose reference and type have none of their own. */
  private Optional<Relations> find(List<ObjectId> providers) {
    List<ObjectId> own =
        providers.stream()
            .flatMap(provider -> reader.linked(provider, ViewFields.VIEW_INFORMATION))
            .toList();
    Optional<ObjectId> information =
        own.isEmpty()
            ? reader.view().findObject(CLASS, "Base_" + kind.name())
            : own.stream().filter(this::isForThisKind).findFirst();
    return information.map(this::relations);
  }

  private boolean isForThisKind(ObjectId information) {
    return words(information, ViewFields.VIEW_KINDS)
        .anyMatch(word -> word.replace('-', '_').equalsIgnoreCase(kind.name()));
  }

  private Relations relations(ObjectId information) {
    return new Relations(
        words(information, ViewFields.RELATIONS_A).map(Field::named).toList(),
        Stream.of(ViewFields.RELATIONS_A, ViewFields.RELATIONS_B, ViewFields.RELATIONS_AB)
            .flatMap(field -> words(information, field))
            .distinct()
            .map(Field::named)
            .toList(),
        reader.number(information, ViewFields.HOP_COUNT, 0));
  }

  /** Names in one text, or in a SelfDefining list of texts and field IDs. */
  private Stream<String> words(ObjectId object, Field.Name field) {
    Value value = reader.value(object, field);
    return (value instanceof SelfDefining list ? list.items().stream() : Stream.ofNullable(value))
        .map(this::text)
        .flatMap(SEPARATORS::splitAsStream)
        .filter(word -> !word.isEmpty());
  }

  private String text(Value item) {
    if (item instanceof FieldId field && field.value() != 0) {
      return reader.view().queryFieldName(field);
    }
    return item instanceof Value.CharVar text ? text.text() : "";
  }
}
