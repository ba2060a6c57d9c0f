package org.netfocal.gmfhs.internal.view.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.netfocal.api.Page;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.view.ViewKind;
import org.netfocal.api.view.ViewList;
import org.netfocal.api.view.ViewSummary;
import org.netfocal.api.view.Views.Located;
import org.netfocal.gmfhs.internal.span.Clearance;

/** Says which views there are, for one caller and inside one read of RODM. */
public final class Catalog {
  private final SourceReader reader;
  private final Clearance clearance;

  public Catalog(SourceReader reader, Clearance clearance) {
    this.reader = reader;
    this.clearance = clearance;
  }

  public ViewList list() {
    reader.noteKey(Sources.VIEW_LIST);
    List<ViewSummary> views = new ArrayList<>();
    List<String> messages = new ArrayList<>();
    Set<String> exceptionNames = new HashSet<>();
    boolean hidden = false;
    for (Subject subject : predefined(ViewKind.NETWORK, ViewKind.EXCEPTION)) {
      ViewSummary summary = subject.summary(reader);
      Optional<String> omission = omission(subject, summary.name(), exceptionNames);
      if (!clearance.seesView(summary.name())) {
        hidden = true;
      } else if (omission.isPresent()) {
        messages.add("NFC633W view " + summary.name() + " is left out: " + omission.get());
      } else {
        views.add(summary);
      }
    }
    if (hidden && clearance.isToldOfHiddenViews()) {
      messages.add("NFC634I views outside your span of control are not listed");
    }
    views.sort(Comparator.comparing(ViewSummary::name, String.CASE_INSENSITIVE_ORDER));
    return new ViewList(views, messages);
  }

  public Located viewsOf(String className, String objectName, Set<ViewKind> kinds) {
    return viewsOf(new Finder(reader, clearance).resource(className, objectName), kinds);
  }

  public Page<Located> locate(String name, Set<ViewKind> kinds, int limit) {
    List<ObjectId> found = new Finder(reader, clearance).locate(name);
    return new Page<>(
        found.size(), found.stream().limit(limit).map(each -> viewsOf(each, kinds)).toList());
  }

  private Located viewsOf(ObjectId resource, Set<ViewKind> kinds) {
    List<ViewSummary> views =
        kinds.stream()
            .sorted()
            .flatMap(kind -> Stream.concat(holding(resource, kind), builtFor(resource, kind)))
            .map(subject -> subject.summary(reader))
            .filter(summary -> clearance.seesView(summary.name()))
            .toList();
    return new Located(new Appearance(reader).of(resource), views);
  }

  private Stream<Subject> holding(ObjectId resource, ViewKind kind) {
    if (kind == ViewKind.EXCEPTION) {
      return predefined(kind).stream()
          .filter(view -> new ExceptionView(reader, view.object()).holds(resource));
    }
    Optional<Entity> viewClass = Kinds.viewClass(kind);
    if (viewClass.isEmpty() || new ViewInformation(reader, kind).of(resource).isEmpty()) {
      return Stream.empty();
    }
    return reader
        .linked(resource, ViewFields.CONTAINED_IN_VIEW)
        .filter(view -> reader.isA(view, viewClass.get()))
        .map(view -> new Subject(kind, view, true));
  }

  private Stream<Subject> builtFor(ObjectId resource, ViewKind kind) {
    Subject subject = new Subject(kind, resource, false);
    return Kinds.canBeDynamic(kind)
            && new Discovery(reader, subject, new ViewInformation(reader, kind)).showsSomething()
        ? Stream.of(subject)
        : Stream.empty();
  }

  private Optional<String> omission(Subject view, String name, Set<String> exceptionNames) {
    if (name.codePointCount(0, name.length()) > Subject.LONGEST_NAME) {
      return Optional.of("its name has more than " + Subject.LONGEST_NAME + " characters");
    }
    String key = ExceptionView.name(reader, view.object());
    return key.isEmpty() || exceptionNames.add(key)
        ? Optional.empty()
        : Optional.of("another view has the ExceptionViewName " + key);
  }

  private List<Subject> predefined(ViewKind... kinds) {
    List<Subject> views = new ArrayList<>();
    for (ViewKind kind : kinds) {
      for (ClassId each : reader.classTree(Kinds.viewClass(kind).orElseThrow())) {
        reader.view().objects(each).forEach(view -> views.add(new Subject(kind, view, true)));
      }
    }
    return views;
  }
}
