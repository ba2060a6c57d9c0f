package org.netfocal.gmfhs.internal.bldviews;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.FieldScope;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Value;
import org.netfocal.formats.bldviews.Keyword;
import org.netfocal.formats.bldviews.NamePattern;
import org.netfocal.formats.bldviews.Source;
import org.netfocal.formats.bldviews.Statement;
import org.netfocal.formats.bldviews.Verb;
import org.netfocal.gmfhs.internal.collection.Edits;
import org.netfocal.gmfhs.internal.model.Fields;
import org.netfocal.gmfhs.internal.model.ModelClass;
import org.netfocal.gmfhs.internal.model.ModelReader;

/** Finds the resources that a statement names. */
final class Selector {
  private static final Set<Verb> OWNED_BY_A_DOMAIN =
      Set.of(Verb.MAJNODE, Verb.CDRM, Verb.CDRSC, Verb.LU, Verb.LU_GROUP, Verb.AGGCHILD);

  /**
   * What was found.
   *
   * @param unsearched why there was nowhere to look; empty if there was somewhere
   */
  record Selection(List<ObjectId> resources, Optional<String> unsearched) {}

  private final RodmView view;
  private final ModelReader model;
  private final Statement statement;

  Selector(RodmView view, Statement statement) {
    this.view = view;
    this.model = new ModelReader(view);
    this.statement = statement;
  }

  static NamePattern nameIn(Statement statement, Source source) {
    return source.origin().hasUpperCaseNames() ? statement.name().inUpperCase() : statement.name();
  }

  Selection select() {
    Set<ObjectId> found = new LinkedHashSet<>();
    List<String> obstacles = new ArrayList<>();
    for (Source source : statement.sources()) {
      NamePattern name = nameIn(statement, source);
      List<ClassId> classes = classesOf(source);
      Optional<String> obstacle = obstacle(source, classes);
      obstacle.ifPresent(obstacles::add);
      for (ClassId owner : obstacle.isPresent() ? List.<ClassId>of() : classes) {
        for (ObjectId object : candidates(owner, source, name)) {
          if (isNamed(object, source, name) && isWanted(object, source)) {
            found.add(object);
          }
        }
      }
    }
    return new Selection(
        List.copyOf(found),
        obstacles.size() == statement.sources().size()
            ? Optional.of(obstacles.get(0))
            : Optional.empty());
  }

  /** Where the manuals name no class, those that hold resources of the type stand in. */
  private List<ClassId> classesOf(Source source) {
    if (!source.classes().isEmpty() || source.origin().isRetired()) {
      return source.classes().stream().flatMap(name -> view.findClass(name).stream()).toList();
    }
    return view.findObject(ModelClass.RESOURCE_TYPE.entity(), source.resourceType()).stream()
        .flatMap(type -> Edits.ends(view, type, Fields.RESOURCES).stream())
        .map(ObjectId::classId)
        .distinct()
        .filter(owner -> !view.name(owner).startsWith("GMFHS_"))
        .toList();
  }

  private Optional<String> obstacle(Source source, List<ClassId> classes) {
    String maker = source.origin().label();
    if (source.origin().isRetired()) {
      return Optional.of(maker + " is a retired product");
    }
    if (classes.isEmpty()) {
      String missing =
          source.classes().isEmpty()
              ? "resource of type " + source.resourceType()
              : "class " + String.join(" or ", source.classes());
      if (source.origin() == Source.Origin.SITE) {
        throw new InvalidInputException("there is no " + missing);
      }
      return Optional.of("RODM has no " + missing + " from " + maker);
    }
    return source.mixed() && !statement.name().isExact()
        ? Optional.of("resources of that TYPE cannot be told from the others of their class")
        : Optional.empty();
  }

  /** An exact name is looked up, so that a file of many statements never walks a large class. */
  private Iterable<ObjectId> candidates(ClassId owner, Source source, NamePattern name) {
    boolean indexed =
        view.hasField(owner, Fields.DISPLAY_NAME)
            && view.queryFieldStructure(owner, Fields.DISPLAY_NAME).scope()
                == FieldScope.PUBLIC_INDEXED;
    if (!name.isExact() || !indexed || source.origin() == Source.Origin.TOPOLOGY) {
      return view.objects(owner);
    }
    return Stream.concat(
            view.findObject(owner, name.text()).stream(),
            view.locate(Fields.DISPLAY_NAME, Value.of(name.text())).stream())
        .filter(object -> object.classId().equals(owner))
        .toList();
  }

  private boolean isNamed(ObjectId object, Source source, NamePattern name) {
    if (statement.is(Keyword.QUERYFIELD, "MYNAME")) {
      return name.matches(view.name(object));
    }
    String shown = model.displayName(object);
    if (name.matches(shown)) {
      return true;
    }
    if (statement.verb() == Verb.MAJNODE || !source.prefix().isEmpty()) {
      return name.matches(shown.substring(shown.indexOf('.') + 1));
    }
    boolean ownNameCounts =
        source.origin() == Source.Origin.SITE || statement.create() == Statement.Create.BUILD;
    return ownNameCounts && !statement.displayNameOnly() && name.matches(view.name(object));
  }

  private boolean isWanted(ObjectId object, Source source) {
    if (!source.resourceType().isEmpty()
        && Edits.ends(view, object, Fields.TYPE).stream()
            .noneMatch(type -> view.name(type).equals(source.resourceType()))) {
      return false;
    }
    if (source.origin() == Source.Origin.MULTISYSTEM) {
      return statement.verb() == Verb.SYSTEM
          || (isUnder(object, Keyword.SPNAME) && isUnder(object, Keyword.SEGMENT));
    }
    if (source.origin() != Source.Origin.TOPOLOGY) {
      return true;
    }
    boolean rightKind =
        model.displayName(object).startsWith(source.prefix())
            || view.name(object).contains("=" + source.prefix());
    return rightKind
        && (!OWNED_BY_A_DOMAIN.contains(statement.verb()) || isUnder(object, Keyword.SNA_DOMAIN));
  }

  /** Such an object's own name is a path: each of its owners follows an equals sign. */
  private boolean isUnder(ObjectId object, Keyword keyword) {
    String owner = statement.value(keyword).orElse("ALL");
    if (owner.equals("ALL")) {
      return true;
    }
    List<String> path = List.of(view.name(object).toUpperCase(Locale.ROOT).split("[=,;]", 0));
    return path.contains(owner) || path.containsAll(List.of(owner.split("\\.", -1)));
  }
}
