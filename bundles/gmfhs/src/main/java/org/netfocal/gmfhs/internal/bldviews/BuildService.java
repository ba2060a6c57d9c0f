package org.netfocal.gmfhs.internal.bldviews;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.NetFocalException;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.collection.BuildOptions;
import org.netfocal.api.collection.BuildResult;
import org.netfocal.api.collection.ViewBuilder;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.loader.LoadSource;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.formats.bldviews.Card;
import org.netfocal.formats.bldviews.CardException;
import org.netfocal.formats.bldviews.CardReader;
import org.netfocal.formats.bldviews.Statement;
import org.netfocal.formats.bldviews.StatementParser;
import org.netfocal.formats.bldviews.Symbols;

/** BLDVIEWS and DELVIEWS, for every door. */
public final class BuildService implements ViewBuilder {
  private final Supplier<Rodm> rodm;
  private final Supplier<Authority> authority;
  private final Function<Caller, Map<String, String>> variables;

  /** {@code variables} gives what LISTVAR shows, by name. */
  public BuildService(
      Supplier<Rodm> rodm,
      Supplier<Authority> authority,
      Function<Caller, Map<String, String>> variables) {
    this.rodm = rodm;
    this.authority = authority;
    this.variables = variables;
  }

  @Override
  public BuildResult build(Caller caller, LoadSource file, BuildOptions options) {
    authority.get().require(caller, options.test() ? Role.VIEWER : Role.OPERATOR, "run BLDVIEWS");
    Report report = new Report(options.quiet());
    Run run = options.test() ? null : new Run(ready(caller), caller, report);
    try (InputStream bytes = file.opener().open()) {
      CardReader cards = new CardReader(file.name(), bytes, options.columns());
      StatementParser parser = new StatementParser(new Symbols(() -> variables.apply(caller)));
      for (Card card = cards.next(); card != null; card = cards.next()) {
        Run.requireWanted();
        report.countStatement();
        if (options.echo()) {
          report.echo(card.line(), card.text());
        }
        process(card, parser, run, report);
      }
      if (report.isEmpty()) {
        report.warn(0, file.name() + " holds no statements");
      }
      if (run != null) {
        run.finish();
      }
    } catch (IOException e) {
      report.stop(file.name() + " cannot be read: " + e.getMessage());
    } catch (NetFocalException e) {
      report.stop(e.getMessage());
    }
    BuildResult result = report.finish(options.test() ? "The test of BLDVIEWS" : "BLDVIEWS");
    if (run != null) {
      String change = "ran BLDVIEWS on %s: %d statements, return code %d";
      authority
          .get()
          .audit(caller, change.formatted(file.name(), result.statements(), result.returnCode()));
    }
    return result;
  }

  @Override
  public BuildResult deleteViews(Caller caller, String name, @Nullable String type) {
    authority.get().require(caller, Role.OPERATOR, "run DELVIEWS");
    ViewKind kind = type == null ? ViewKind.NETWORK : ViewKind.named(type);
    String prefix = name.endsWith("*") ? name.substring(0, name.length() - 1) : null;
    Rodm model = ready(caller);
    Map<ObjectId, String> views = new LinkedHashMap<>();
    model.read(
        caller,
        view -> {
          view.objects(kind.entity()).forEach(id -> views.put(id, view.name(id)));
          return views
              .values()
              .removeIf(each -> prefix == null ? !each.equals(name) : !each.startsWith(prefix));
        });
    Report report = new Report(false);
    int deleted = 0;
    try {
      for (Map.Entry<ObjectId, String> each : views.entrySet()) {
        Run.requireWanted();
        if (model.writeUnaudited(caller, tx -> delete(tx, kind, each.getKey()))) {
          deleted++;
          report.countStatement();
          report.done(0, "The view " + each.getValue() + " is deleted");
        }
      }
    } catch (NetFocalException e) {
      report.stop(e.getMessage());
    }
    if (views.isEmpty()) {
      report.warn(0, "No view of TYPE=" + kind + " matches " + name);
    } else {
      authority
          .get()
          .audit(caller, "ran DELVIEWS %s TYPE=%s: %d deleted".formatted(name, kind, deleted));
    }
    return report.finish("DELVIEWS");
  }

  private static void process(Card card, StatementParser parser, @Nullable Run run, Report report) {
    try {
      Statement statement = parser.parse(card);
      if (run != null) {
        run.execute(statement);
      }
    } catch (CardException e) {
      report.fail(e.line(), e.getMessage());
      if (run != null) {
        e.verb().ifPresent(run::leave);
      }
    }
  }

  private static boolean delete(Transaction tx, ViewKind kind, ObjectId view) {
    boolean exists = tx.exists(view);
    if (exists) {
      new ViewEditor(tx).delete(kind, view);
    }
    return exists;
  }

  private Rodm ready(Caller caller) {
    Rodm model = rodm.get();
    if (!model.read(caller, view -> view.exists(ViewKind.NETWORK.entity()))) {
      throw new UnavailableException("the GMFHS data model is not in RODM yet");
    }
    return model;
  }
}
