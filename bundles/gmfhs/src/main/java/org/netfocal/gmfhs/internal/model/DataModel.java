package org.netfocal.gmfhs.internal.model;

import static org.netfocal.api.rodm.DataType.ANONYMOUS_VAR;
import static org.netfocal.api.rodm.DataType.CHAR_VAR;
import static org.netfocal.api.rodm.DataType.INDEX_LIST;
import static org.netfocal.api.rodm.DataType.INTEGER;
import static org.netfocal.api.rodm.DataType.OBJECT_LINK;
import static org.netfocal.api.rodm.DataType.OBJECT_LINK_LIST;
import static org.netfocal.gmfhs.internal.model.ModelClass.AGGREGATE;
import static org.netfocal.gmfhs.internal.model.ModelClass.AGGREGATION_PARAMETERS;
import static org.netfocal.gmfhs.internal.model.ModelClass.DISPLAYABLE;
import static org.netfocal.gmfhs.internal.model.ModelClass.MONITORABLE;
import static org.netfocal.gmfhs.internal.model.ModelClass.REAL;
import static org.netfocal.gmfhs.internal.model.ModelClass.RESOURCE_TYPE;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldScope;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.status.DisplayStatus;

/** The fields and first values of the GMFHS data model. */
public final class DataModel {
  /** As a threshold or a priority: the value of the resource type applies. */
  public static final int TYPE_DEFAULT = -2;

  /** As a threshold: never met. As a priority: left out of aggregation. */
  public static final int DISABLED = -1;

  /** An aggregate is unknown only when all that is below it is. */
  public static final int UNKNOWN_PERCENT = 100;

  private record Definition(
      ModelClass owner,
      Field.Name field,
      DataType type,
      FieldScope scope,
      Set<Subfield> subfields) {}

  private record FirstValue(ModelClass owner, Field.Name field, Value value) {}

  private static final List<Definition> FIELDS =
      Stream.of(
              indexed(DISPLAYABLE, CHAR_VAR, Fields.DISPLAY_NAME),
              indexed(DISPLAYABLE, INDEX_LIST, Fields.TRAITS),
              indexed(DISPLAYABLE, INDEX_LIST, named("LocateName", "ExceptionViewList")),
              plain(
                  DISPLAYABLE,
                  CHAR_VAR,
                  named("DisplayResourceOtherData", "DisplayResourceUserData")),
              withHistory(DISPLAYABLE, ANONYMOUS_VAR, Fields.USER_STATUS),
              plain(DISPLAYABLE, OBJECT_LINK, Fields.TYPE),
              plain(DISPLAYABLE, OBJECT_LINK_LIST, Fields.IS_PART_OF, Fields.COMPOSED_OF_PHYSICAL),
              plain(
                  DISPLAYABLE,
                  OBJECT_LINK_LIST,
                  named(
                      "ComposedOfLogical",
                      "ParentAccess",
                      "ChildAccess",
                      "PhysicalConnPP",
                      "PhysicalConnUpstream",
                      "PhysicalConnDownstream",
                      "LogicalConnPP",
                      "LogicalConnUpstream",
                      "LogicalConnDownstream",
                      "BackboneConnPP",
                      "ContainedInView")),
              withHistory(MONITORABLE, INTEGER, Fields.STATUS),
              plain(MONITORABLE, CHAR_VAR, named("UserSpanName")),
              plain(MONITORABLE, OBJECT_LINK_LIST, Fields.AGGREGATION_PARENT),
              plain(REAL, INTEGER, Fields.PRIORITY),
              plain(REAL, OBJECT_LINK, named("Domain")),
              plain(
                  REAL,
                  CHAR_VAR,
                  named(
                      "SourceStatusUpdateTime",
                      "ActivateCommandText",
                      "DeactivateCommandText",
                      "RecycleCommandText",
                      "DisplayStatusCommandText")),
              plain(AGGREGATE, OBJECT_LINK_LIST, Fields.AGGREGATION_CHILD),
              plain(
                  AGGREGATE,
                  INTEGER,
                  Fields.DEGRADED,
                  Fields.SEVERELY_DEGRADED,
                  Fields.UNSATISFACTORY,
                  Fields.TOTAL_COUNT,
                  Fields.SUSPENDED_COUNT,
                  Fields.XCPT_COUNT,
                  Fields.NOXCPT_COUNT,
                  Fields.PRIORITY_XCPT_COUNT,
                  Fields.UNKNOWN_COUNT),
              plain(RESOURCE_TYPE, OBJECT_LINK_LIST, Fields.RESOURCES),
              plain(
                  RESOURCE_TYPE,
                  INTEGER,
                  Fields.DEFAULT_PRIORITY,
                  Fields.DEFAULT_DEGRADED,
                  Fields.DEFAULT_SEVERELY_DEGRADED,
                  Fields.DEFAULT_UNSATISFACTORY),
              plain(AGGREGATION_PARAMETERS, INTEGER, Fields.UNKNOWN_THRESHOLD))
          .flatMap(Function.identity())
          .toList();

  private static final List<FirstValue> FIRST_VALUES =
      List.of(
          new FirstValue(DISPLAYABLE, Fields.USER_STATUS, Value.of(Bytes.of(new byte[4]))),
          new FirstValue(MONITORABLE, Fields.STATUS, Value.of(DisplayStatus.UNKNOWN)),
          new FirstValue(REAL, Fields.TRAITS, traits(Trait.REAL_ITEM)),
          new FirstValue(REAL, Fields.PRIORITY, Value.of(TYPE_DEFAULT)),
          new FirstValue(AGGREGATE, Fields.TRAITS, traits(Trait.AGGREGATE_ITEM)),
          new FirstValue(AGGREGATE, Fields.DEGRADED, Value.of(TYPE_DEFAULT)),
          new FirstValue(AGGREGATE, Fields.SEVERELY_DEGRADED, Value.of(TYPE_DEFAULT)),
          new FirstValue(AGGREGATE, Fields.UNSATISFACTORY, Value.of(TYPE_DEFAULT)),
          new FirstValue(RESOURCE_TYPE, Fields.DEFAULT_DEGRADED, Value.of(1)),
          new FirstValue(RESOURCE_TYPE, Fields.DEFAULT_SEVERELY_DEGRADED, Value.of(DISABLED)),
          new FirstValue(RESOURCE_TYPE, Fields.DEFAULT_UNSATISFACTORY, Value.of(DISABLED)),
          new FirstValue(
              AGGREGATION_PARAMETERS, Fields.UNKNOWN_THRESHOLD, Value.of(UNKNOWN_PERCENT)));

  private DataModel() {}

  /** Creates whatever is missing, and leaves alone what is there: a site may have changed it. */
  public static void define(Transaction tx) {
    Set<ModelClass> newClasses = new HashSet<>();
    for (ModelClass modelClass : ModelClass.values()) {
      if (!tx.exists(modelClass.entity())) {
        tx.createClass(modelClass.parent(), modelClass.entity().name());
        newClasses.add(modelClass);
      }
    }
    Set<Field.Name> newFields = new HashSet<>();
    for (Definition wanted : FIELDS) {
      Entity owner = wanted.owner().entity();
      if (!tx.hasField(owner, wanted.field())) {
        tx.createField(
            owner, wanted.field().name(), wanted.type(), wanted.scope(), wanted.subfields());
        newFields.add(wanted.field());
      }
    }
    for (FirstValue first : FIRST_VALUES) {
      if (newClasses.contains(first.owner()) || newFields.contains(first.field())) {
        tx.changeSubfield(first.owner().entity(), first.field(), Subfield.VALUE, first.value());
      }
    }
  }

  private static Stream<Definition> plain(ModelClass owner, DataType type, Field.Name... fields) {
    return definitions(owner, type, FieldScope.PUBLIC, Set.of(Subfield.NOTIFY), fields);
  }

  private static Stream<Definition> indexed(ModelClass owner, DataType type, Field.Name... fields) {
    return definitions(owner, type, FieldScope.PUBLIC_INDEXED, Set.of(Subfield.NOTIFY), fields);
  }

  private static Stream<Definition> withHistory(
      ModelClass owner, DataType type, Field.Name... fields) {
    Set<Subfield> subfields = Set.of(Subfield.NOTIFY, Subfield.PREV_VAL, Subfield.TIMESTAMP);
    return definitions(owner, type, FieldScope.PUBLIC, subfields, fields);
  }

  private static Stream<Definition> definitions(
      ModelClass owner,
      DataType type,
      FieldScope scope,
      Set<Subfield> subfields,
      Field.Name[] all) {
    return Arrays.stream(all).map(field -> new Definition(owner, field, type, scope, subfields));
  }

  private static Field.Name[] named(String... names) {
    return Arrays.stream(names).map(Field::named).toArray(Field.Name[]::new);
  }

  private static Value traits(Bytes item) {
    return new ListValue.IndexList(List.of(item));
  }
}
