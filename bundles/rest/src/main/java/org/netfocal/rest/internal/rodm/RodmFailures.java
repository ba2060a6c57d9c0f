package org.netfocal.rest.internal.rodm;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.rest.internal.http.HttpFailure;
import org.netfocal.rest.internal.http.Parameters;

/** Gives RODM's refusals their HTTP status. Each message ends with the return and reason code. */
final class RodmFailures {
  private static final List<Reason> MISSING =
      List.of(
          Reason.NO_SUCH_CLASS,
          Reason.NO_SUCH_OBJECT,
          Reason.NO_SUCH_FIELD,
          Reason.NO_SUCH_SUBFIELD,
          Reason.NO_SUCH_SUBSCRIPTION);

  private RodmFailures() {}

  static <T> T translated(Supplier<T> call) {
    try {
      return call.get();
    } catch (RodmException e) {
      if (MISSING.stream().anyMatch(e::is)) {
        throw new HttpFailure(404, e.getMessage());
      }
      throw e.outcome().returnCode() < Outcome.SEVERE ? e : new HttpFailure(500, e.getMessage());
    } catch (NotAuthorizedException e) {
      throw new HttpFailure(403, e.getMessage() + " (RODM " + Outcome.of(e) + ")");
    }
  }

  /** A class, or an object of it. */
  static Entity entity(@Nullable String className, @Nullable String object) {
    String name = Parameters.required("class", className);
    return object == null || object.isEmpty()
        ? Entity.ofClass(name)
        : Entity.ofObject(name, object);
  }
}
