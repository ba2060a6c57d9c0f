package org.netfocal.gmfhs.internal.bldviews;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.formats.bldviews.Keyword;
import org.netfocal.formats.bldviews.Statement;
import org.netfocal.gmfhs.internal.collection.Edits;

/** Creates and deletes predefined views, and places resources in them. */
final class ViewEditor {
  private static final Field LAYOUT = Field.named("LayoutType");
  private static final Field.Name PARAMETERS = Field.named("LayoutParmList");
  private static final Entity PARAMETER_CLASS =
      Entity.ofClass("Layout_Parameters_For_Object_Class");
  private static final Edits.Relation OF_VIEW = new Edits.Relation(PARAMETERS, Field.named("View"));
  private static final Edits.Relation OF_OBJECT =
      new Edits.Relation(PARAMETERS, Field.named("Object"));
  private static final String OWN_PARAMETERS = "BLDVIEWS_";
  private static final int HIERARCHICAL = 6;
  private static final int GRID = 9;

  /** The view that the statements after it fill. */
  record OpenView(ViewKind kind, ObjectId id, boolean created) {}

  private final Transaction tx;
  private final Edits edits;

  ViewEditor(Transaction tx) {
    this.tx = tx;
    this.edits = new Edits(tx);
  }

  OpenView open(Statement statement) {
    ViewKind kind = ViewKind.of(statement.verb());
    String name = statement.name().text();
    ObjectId view = tx.findObject(kind.entity(), name).orElse(null);
    if (view == null && statement.create() == Statement.Create.NO) {
      throw new InvalidInputException("there is no such view, and CREATE is NO");
    }
    if (view != null && statement.create() == Statement.Create.YES) {
      delete(kind, view);
      view = null;
    }
    boolean created = view == null;
    ObjectId id = view == null ? tx.createObject(kind.entity(), name).value() : view;
    if (kind == ViewKind.EXCP) {
      new ExceptionViews(tx).describe(id, statement);
    } else {
      statement
          .number(Keyword.LAYOUT)
          .or(() -> Optional.of(kind.defaultLayout()).filter(layout -> created))
          .ifPresent(layout -> edits.set(id, LAYOUT, Value.of(layout)));
    }
    statement
        .value(Keyword.ANNOTATION)
        .ifPresent(text -> edits.set(id, Field.named("Annotation"), Value.of(text)));
    statement
        .number(Keyword.LAYOUT_WIDTH)
        .ifPresent(width -> edits.set(id, Field.named("LayoutWidth"), Value.of(width)));
    return new OpenView(kind, id, created);
  }

  void delete(ViewKind kind, ObjectId view) {
    if (kind == ViewKind.EXCP) {
      new ExceptionViews(tx).release(view);
    }
    Edits.ends(tx, view, PARAMETERS).forEach(parameters -> release(view, parameters));
    edits.delete(view);
  }

  void place(OpenView view, ObjectId resource, Statement statement, Consumer<String> warnings) {
    boolean member = !statement.isOn(Keyword.UNLINK);
    if (view.kind() == ViewKind.EXCP) {
      new ExceptionViews(tx).place(view.id(), resource, member);
    } else {
      edits.relate(view.id(), Edits.Relation.VIEW, resource, member);
    }
    if (!member) {
      shared(view.id(), resource).forEach(parameters -> release(view.id(), parameters));
    } else if (statement.value(Keyword.ROW).isPresent()) {
      int layout = view.kind() == ViewKind.EXCP ? 0 : tx.intValue(view.id(), LAYOUT);
      if (layout == HIERARCHICAL || layout == GRID) {
        position(view.id(), resource, statement, Keyword.ROW, "HierarchicalPriority");
      } else {
        warnings.accept("ROW is ignored, as the view's layout is not 6 or 9");
      }
      if (layout == GRID) {
        position(view.id(), resource, statement, Keyword.COLUMN, "LayoutSequence");
      } else if (statement.value(Keyword.COLUMN).isPresent()) {
        warnings.accept("COLUMN is ignored, as the view's layout is not 9");
      }
    }
  }

  private void position(
      ObjectId view, ObjectId resource, Statement statement, Keyword keyword, String field) {
    statement
        .number(keyword)
        .ifPresent(at -> edits.set(parameters(view, resource), Field.named(field), Value.of(at)));
  }

  /** Parameters that a site made may serve other objects too, and are left for our own. */
  private ObjectId parameters(ObjectId view, ObjectId resource) {
    for (ObjectId existing : shared(view, resource)) {
      if (isOwn(existing)) {
        return existing;
      }
      if (Edits.ends(tx, existing, OF_OBJECT.memberField()).size() == 1) {
        release(view, existing);
      } else {
        edits.relate(resource, OF_OBJECT, existing, false);
      }
    }
    String name = OWN_PARAMETERS + tx.transactionId().value() + "_" + resource.value();
    while (tx.findObject(PARAMETER_CLASS, name).isPresent()) {
      name += "_";
    }
    ObjectId parameters = tx.createObject(PARAMETER_CLASS, name).value();
    edits.relate(view, OF_VIEW, parameters, true);
    edits.relate(resource, OF_OBJECT, parameters, true);
    return parameters;
  }

  private List<ObjectId> shared(ObjectId view, ObjectId resource) {
    return Edits.ends(tx, resource, PARAMETERS).stream()
        .filter(parameters -> Edits.ends(tx, parameters, OF_VIEW.memberField()).contains(view))
        .toList();
  }

  private void release(ObjectId view, ObjectId parameters) {
    if (isOwn(parameters)) {
      edits.delete(parameters);
    } else if (Edits.ends(tx, parameters, OF_OBJECT.memberField()).size() <= 1) {
      edits.relate(view, OF_VIEW, parameters, false);
    }
  }

  private boolean isOwn(ObjectId parameters) {
    return tx.name(parameters).startsWith(OWN_PARAMETERS);
  }
}
