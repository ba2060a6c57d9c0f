package org.netfocal.gmfhs.internal.view.build;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.view.NoSuchViewException;
import org.netfocal.api.view.ViewId;
import org.netfocal.api.view.ViewKind;
import org.netfocal.gmfhs.internal.model.Fields;
import org.netfocal.gmfhs.internal.model.ModelClass;
import org.netfocal.gmfhs.internal.span.Clearance;

/** Finds views and resources by name, within the caller's span of control. */
final class Finder {
  private static final int LONGEST_NAME = 254;
  private static final int MOST_CHOICES = 5;

  private final SourceReader reader;
  private final Clearance clearance;

  Finder(SourceReader reader, Clearance clearance) {
    this.reader = reader;
    this.clearance = clearance;
  }

  Subject subject(ViewId id) {
    ViewKind kind = id.kind();
    String className = id.className();
    Optional<Subject> view =
        predefined(kind, id)
            .or(
                () ->
                    kind == ViewKind.NETWORK
                        ? predefined(ViewKind.EXCEPTION, id)
                        : Optional.empty());
    if (view.isPresent()) {
      return view.get();
    }
    if (!Kinds.canBeDynamic(kind)) {
      throw new NoSuchViewException("there is no " + kind.label() + " view " + id.objectName());
    }
    ObjectId selected =
        className == null ? theOne(id.objectName()) : resource(className, id.objectName());
    return new Subject(kind, selected, false);
  }

  ObjectId resource(String className, String name) {
    Optional<ObjectId> object =
        reader
            .view()
            .findObject(Entity.ofClass(className), name)
            .filter(each -> reader.has(each, Fields.TYPE));
    if (object.isEmpty()) {
      throw new NoSuchViewException("there is no resource " + name + " in " + className);
    }
    return visible(List.of(object.get()), name).get(0);
  }

  /** By LocateName or DisplayResourceName, or failing those by the object's own name. */
  List<ObjectId> locate(String name) {
    Bytes alias = Bytes.ofText(name.toUpperCase(Locale.ROOT));
    if (name.isBlank() || name.length() > LONGEST_NAME) {
      throw new InvalidInputException("give a name of 1 to " + LONGEST_NAME + " characters");
    }
    Set<ObjectId> found = new TreeSet<>(reader.locate(Fields.DISPLAY_NAME, Value.of(name)));
    if (alias.length() <= LONGEST_NAME) {
      found.addAll(reader.locate(ViewFields.LOCATE_NAME, Value.of(alias)));
    }
    if (found.isEmpty()) {
      named(ModelClass.DISPLAYABLE.entity(), name).forEach(found::add);
    }
    return visible(found, name);
  }

  private Optional<Subject> predefined(ViewKind kind, ViewId id) {
    String className = id.className();
    return Kinds.viewClass(kind).stream()
        .flatMap(root -> named(root, id.objectName()))
        .filter(each -> className == null || className.equals(reader.className(each)))
        .findFirst()
        .map(view -> new Subject(kind, view, true));
  }

  private ObjectId theOne(String name) {
    List<ObjectId> found = locate(name);
    if (found.isEmpty()) {
      throw new NoSuchViewException("there is no resource " + name);
    }
    if (found.size() > 1) {
      String choices =
          found.stream()
              .limit(MOST_CHOICES)
              .map(each -> reader.name(each) + " in " + reader.className(each))
              .collect(Collectors.joining(", "));
      throw new InvalidInputException(
          found.size() + " resources go by " + name + "; give a class and an object: " + choices);
    }
    return found.get(0);
  }

  private List<ObjectId> visible(Collection<ObjectId> found, String name) {
    List<ObjectId> seen = found.stream().filter(it -> clearance.sees(reader.view(), it)).toList();
    if (seen.isEmpty() && !found.isEmpty()) {
      throw new NoSuchViewException(name + " is outside your span of control");
    }
    return seen;
  }

  private Stream<ObjectId> named(Entity root, String name) {
    return reader.classTree(root).stream()
        .flatMap(each -> reader.view().findObject(each, name).stream());
  }
}
