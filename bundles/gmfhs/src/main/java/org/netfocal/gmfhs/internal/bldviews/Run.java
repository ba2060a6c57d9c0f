package org.netfocal.gmfhs.internal.bldviews;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.security.Caller;
import org.netfocal.formats.bldviews.Keyword;
import org.netfocal.formats.bldviews.Statement;
import org.netfocal.formats.bldviews.Verb;
import org.netfocal.gmfhs.internal.bldviews.ViewEditor.OpenView;

/** Carries out the statements of one file. A statement is whole or undone for each resource. */
final class Run {
  private static final int RESOURCES_PER_TRANSACTION = 1000;

  private record Postponed(Statement statement, List<ObjectId> aggregates) {}

  private final Rodm rodm;
  private final Caller caller;
  private final Report report;
  private final List<Postponed> thresholds = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private @Nullable OpenView view;
  private List<ObjectId> aggregates = List.of();

  /** Whether resource statements are passed over, as after EVIEW with CREATE=NO. */
  private boolean ignoring;

  Run(Rodm rodm, Caller caller, Report report) {
    this.rodm = rodm;
    this.caller = caller;
    this.report = report;
  }

  /** What follows a failed view or aggregate must not go into the one before it. */
  void leave(Verb verb) {
    if (verb.group() == Verb.Group.VIEW) {
      view = null;
      ignoring = false;
    }
    if (verb.group() == Verb.Group.VIEW || verb == Verb.AGGREGATE) {
      aggregates = List.of();
    }
  }

  void execute(Statement statement) {
    leave(statement.verb());
    reporting(
        statement,
        () -> {
          switch (statement.verb().group()) {
            case SELECTIVE -> {}
            case VIEW -> openView(statement);
            default -> resources(statement);
          }
        });
  }

  /** Thresholds come last, because they depend on the children that later statements add. */
  void finish() {
    for (Postponed due : thresholds) {
      reporting(
          due.statement(),
          () ->
              forEach(
                  due.statement(),
                  due.aggregates(),
                  (tx, aggregate) -> editor(tx, due.statement()).setThresholds(aggregate)));
    }
  }

  private void openView(Statement statement) {
    OpenView opened = rodm.writeUnaudited(caller, tx -> new ViewEditor(tx).open(statement));
    view = opened;
    ignoring = opened.kind() == ViewKind.EXCP && statement.create() == Statement.Create.NO;
    done(statement, opened.created() ? "created" : "updated");
  }

  private void resources(Statement statement) {
    if (ignoring) {
      warnings.add("it is ignored, as it follows EVIEW with CREATE=NO");
      return;
    }
    if (statement.verb() == Verb.AGGCHILD && aggregates.isEmpty()) {
      warnings.add("it is ignored, as the AGGREGATE statement before it gave no aggregate");
      return;
    }
    List<ObjectId> found =
        statement.create() == Statement.Create.YES ? List.of() : select(statement);
    List<ObjectId> changed = List.of();
    if (!found.isEmpty()) {
      changed = forEach(statement, found, (tx, resource) -> apply(tx, statement, resource));
      done(statement, changed.size() + " of " + found.size() + " processed");
    } else if (statement.create() != Statement.Create.NO) {
      changed = List.of(create(statement));
      done(statement, "created");
    }
    if (statement.verb() == Verb.AGGREGATE) {
      aggregates = changed;
    }
    if (statement.value(Keyword.AGGTHRESH).isPresent()) {
      thresholds.add(new Postponed(statement, changed));
    }
  }

  private List<ObjectId> select(Statement statement) {
    Selector.Selection selection = rodm.read(caller, v -> new Selector(v, statement).select());
    if (selection.unsearched().isPresent()) {
      warnings.add("it selects nothing: " + selection.unsearched().get());
    } else if (selection.resources().isEmpty() && statement.create() == Statement.Create.NO) {
      if (statement.name().isExact()) {
        throw new InvalidInputException("there is no such resource");
      }
      warnings.add("no resource matches");
    }
    return selection.resources();
  }

  private ObjectId create(Statement statement) {
    return rodm.writeUnaudited(
        caller,
        tx -> {
          ObjectId resource = editor(tx, statement).create();
          apply(tx, statement, resource);
          return resource;
        });
  }

  private void apply(Transaction tx, Statement statement, ObjectId resource) {
    ResourceEditor editor = editor(tx, statement);
    editor.update(resource);
    if (statement.verb() == Verb.AGGCHILD) {
      for (ObjectId aggregate : aggregates) {
        // AGGCHILD=ALL,TYPE=AGG means all the others.
        if (statement.name().isExact() || !aggregate.equals(resource)) {
          editor.placeUnder(aggregate, resource);
        }
      }
    } else if (view != null) {
      new ViewEditor(tx).place(view, resource, statement, warnings::add);
    } else if (statement.isOn(Keyword.UNLINK) || statement.value(Keyword.ROW).isPresent()) {
      warnings.add("UNLINK and ROW are ignored, as no view is open");
    }
  }

  /** Returns the resources for which the work was done. */
  private List<ObjectId> forEach(
      Statement statement, List<ObjectId> resources, BiConsumer<Transaction, ObjectId> work) {
    List<ObjectId> succeeded = new ArrayList<>();
    for (int from = 0; from < resources.size(); from += RESOURCES_PER_TRANSACTION) {
      requireWanted();
      List<ObjectId> part =
          resources.subList(from, Math.min(resources.size(), from + RESOURCES_PER_TRANSACTION));
      rodm.writeUnaudited(
          caller,
          tx ->
              succeeded.addAll(
                  part.stream()
                      .filter(id -> tx.exists(id) && attempt(statement, id, work, tx))
                      .toList()));
    }
    return succeeded;
  }

  private boolean attempt(
      Statement statement,
      ObjectId resource,
      BiConsumer<Transaction, ObjectId> work,
      Transaction outer) {
    try {
      // A write inside a write is undone by itself if it fails.
      return rodm.writeUnaudited(
          caller,
          tx -> {
            work.accept(tx, resource);
            return true;
          });
    } catch (InvalidInputException e) {
      String which = statement.name().isExact() ? "" : outer.name(resource) + ": ";
      report.fail(statement.line(), statement.title() + ": " + which + e.getMessage());
      return false;
    }
  }

  static void requireWanted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new UnavailableException("it was interrupted");
    }
  }

  private void reporting(Statement statement, Runnable work) {
    warnings.clear();
    try {
      work.run();
    } catch (InvalidInputException e) {
      report.fail(statement.line(), statement.title() + ": " + e.getMessage());
    }
    warnings.forEach(text -> report.warn(statement.line(), statement.title() + ": " + text));
  }

  private void done(Statement statement, String what) {
    report.done(statement.line(), statement.title() + ": " + what);
  }

  private ResourceEditor editor(Transaction tx, Statement statement) {
    return new ResourceEditor(tx, statement, warnings::add);
  }
}
