package org.netfocal.gmfhs.internal.methods;

import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.method.InitializationMethod;
import org.netfocal.api.rodm.method.MethodContext;
import org.netfocal.api.rodm.method.NamedMethod;
import org.netfocal.api.rodm.method.ObjectIndependentMethod;
import org.netfocal.api.rodm.method.RodmMethod;
import org.netfocal.gmfhs.internal.aggregation.Aggregator;
import org.netfocal.gmfhs.internal.aggregation.StatusReactions;
import org.netfocal.gmfhs.internal.model.DataModel;
import org.netfocal.gmfhs.internal.model.ModelClass;

/** The methods that GMFHS supplies. Each installs itself when it meets a RODM that lacks it. */
public final class GmfhsMethods {
  private static final Entity METHODS = Entity.ofClass("EKG_Method");

  private record Independent(String name, Consumer<MethodContext> body)
      implements ObjectIndependentMethod, InitializationMethod {
    @Override
    public void initialize(MethodContext context) {
      install(context, name);
    }

    @Override
    public void run(MethodContext context) {
      runLogged(body, context);
    }
  }

  private record Named(String name, ModelClass owner, Field field, Consumer<MethodContext> body)
      implements NamedMethod, InitializationMethod {
    @Override
    public void initialize(MethodContext context) {
      if (install(context, name)) {
        DataModel.define(context);
        context.changeSubfield(owner.entity(), field, Subfield.VALUE, MethodSpec.of(name));
      }
    }

    @Override
    public void invoke(MethodContext context) {
      runLogged(body, context);
    }
  }

  private final List<RodmMethod> all;

  public GmfhsMethods(Aggregator aggregator, Clock clock) {
    StatusMethods status = new StatusMethods(clock);
    all =
        List.of(
            new Independent("DUIFCLRT", LinkMethods::linkType),
            new Independent("DUIFCUAP", LinkMethods::linkAggregation),
            new Independent("DUIFCCAN", status::clearNotes),
            new Independent("DUIFFAWS", aggregator::recount),
            new Independent("DUIFFRAS", aggregator::recalculate),
            new Independent("DUIFRFDS", aggregator::remap),
            new Independent("DUIFFIRS", StatusMethods::setInitialStatus),
            new Independent("DUIFFSUS", StatusMethods::setUnknownStatus),
            new Independent("DUIFVCFT", StatusMethods::forceExceptionState),
            new Independent(StatusReactions.EXIT_STARTER, StatusMethods::startUserExit),
            new Named(
                "DUIFCUUS",
                ModelClass.DISPLAYABLE,
                Field.named("UpdateUserStatus"),
                status::updateUserStatus),
            new Named(
                "DUIFECDS",
                ModelClass.REAL,
                Field.named("ChangeDisplayStatus"),
                StatusMethods::changeDisplayStatus));
  }

  public List<RodmMethod> all() {
    return all;
  }

  public RodmMethod named(String name) {
    return all.stream().filter(method -> method.name().equals(name)).findFirst().orElseThrow();
  }

  /** Returns whether the method is new. */
  private static boolean install(Transaction tx, String name) {
    boolean missing = tx.findObject(METHODS, name).isEmpty();
    if (missing) {
      tx.createObject(METHODS, name);
    }
    return missing;
  }

  private static void runLogged(Consumer<MethodContext> body, MethodContext context) {
    try {
      body.accept(context);
    } catch (RodmException refusal) {
      context.log(refusal.getMessage());
      throw refusal;
    }
  }
}
