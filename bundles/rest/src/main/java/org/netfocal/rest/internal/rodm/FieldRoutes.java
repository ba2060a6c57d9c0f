package org.netfocal.rest.internal.rodm;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.ws.rs.GET;
import javax.ws.rs.PUT;
import javax.ws.rs.Path;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.Context;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.rodm.Answer;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.security.Caller;
import org.netfocal.formats.loader.Subfields;
import org.netfocal.rest.internal.http.Parameters;
import org.netfocal.rest.internal.http.Routes;
import org.netfocal.rest.internal.rodm.ToJson.Tagged;

/** One field or subfield of a class or an object. */
@Path("/rodm/field")
public final class FieldRoutes implements Routes {
  /**
   * A new value.
   *
   * @param type if given, as in what GET answers, it must be the field's
   */
  public record Change(@Nullable String type, @Nullable JsonNode value) {}

  private record Changed(Tagged stored, Outcome outcome) {}

  private final Supplier<Rodm> rodm;

  public FieldRoutes(Supplier<Rodm> rodm) {
    this.rodm = rodm;
  }

  @GET
  public Object query(
      @Context Caller caller,
      @QueryParam("class") @Nullable String className,
      @QueryParam("object") @Nullable String object,
      @QueryParam("field") @Nullable String fieldName,
      @QueryParam("subfield") @Nullable String subfieldName,
      @QueryParam("typed") @Nullable String typed) {
    Entity entity = RodmFailures.entity(className, object);
    Field field = Field.named(Parameters.required("field", fieldName));
    Subfield subfield = subfield(subfieldName);
    boolean tagItems = Boolean.TRUE.equals(Parameters.flag("typed", typed));
    Function<RodmView, Tagged> query =
        view -> {
          Answer<Value> answer =
              subfield == null
                  ? view.queryField(entity, field)
                  : view.querySubfield(entity, field, subfield);
          return new ToJson(view, tagItems).tagged(answer.value());
        };
    return RodmFailures.translated(() -> rodm.get().read(caller, query));
  }

  @PUT
  public Object change(
      @Context Caller caller,
      @QueryParam("class") @Nullable String className,
      @QueryParam("object") @Nullable String object,
      @QueryParam("field") @Nullable String fieldName,
      @QueryParam("subfield") @Nullable String subfieldName,
      Change change) {
    Entity entity = RodmFailures.entity(className, object);
    Field field = Field.named(Parameters.required("field", fieldName));
    Subfield subfield = subfield(subfieldName);
    Changed changed =
        RodmFailures.translated(
            () -> rodm.get().write(caller, tx -> change(tx, entity, field, subfield, change)));
    Map<String, Object> reply = new LinkedHashMap<>();
    reply.put("type", changed.stored().type());
    reply.put("value", changed.stored().value());
    // The change stands whatever a notify method says, so its code is no HTTP error.
    if (changed.outcome().returnCode() != 0) {
      reply.put("returnCode", changed.outcome().returnCode());
      reply.put("reasonCode", changed.outcome().reasonCode());
    }
    return reply;
  }

  private static Changed change(
      Transaction tx, Entity entity, Field field, @Nullable Subfield subfield, Change change) {
    Subfield written = subfield == null ? Subfield.VALUE : subfield;
    Value value = newValue(tx, entity, field, written, change);
    Outcome outcome =
        subfield == null
            ? tx.changeField(entity, field, value)
            : tx.changeSubfield(entity, field, subfield, value);
    Value stored = tx.exists(entity) ? tx.querySubfield(entity, field, written).value() : value;
    return new Changed(new ToJson(tx, false).tagged(stored), outcome);
  }

  private static Value newValue(
      Transaction tx, Entity entity, Field field, Subfield subfield, Change change) {
    JsonNode json = change.value();
    if (json == null || json.isNull()) {
      throw new InvalidInputException("\"value\" is missing; send {\"value\": ...}");
    }
    DataType type;
    try {
      type = tx.querySubfield(entity, field, subfield).value().type();
    } catch (RodmException missing) {
      throw missing.asRefusal();
    }
    if (change.type() != null && !type.label().equalsIgnoreCase(change.type())) {
      throw new RodmException(Reason.WRONG_TYPE, field + " is of type " + type.label());
    }
    boolean neverWritten =
        type.isLink()
            || type == DataType.SUBSCRIPT_SPEC_LIST
            || subfield == Subfield.PREV_VAL
            || subfield == Subfield.TIMESTAMP;
    return neverWritten ? type.nullValue() : new FromJson(tx).value(type, json);
  }

  private static @Nullable Subfield subfield(@Nullable String name) {
    return name == null || name.isEmpty() ? null : Subfields.parse(name);
  }
}
