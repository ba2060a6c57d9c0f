package org.netfocal.gmfhs.internal.aggregation;

import static org.netfocal.gmfhs.internal.model.DataModel.TYPE_DEFAULT;

import java.util.HashMap;
import java.util.Map;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.gmfhs.internal.model.Fields;
import org.netfocal.gmfhs.internal.model.ModelReader;
import org.netfocal.gmfhs.internal.tables.MappingTable;
import org.netfocal.gmfhs.internal.tables.StatusMapping;

/** Feeds the rules from objects' fields and DUIFSMT, while neither changes. */
final class RuleInputs {
  private final RodmView view;
  private final ModelReader model;
  private final MappingTable table;
  private final int unknownPercent;
  private final Map<ClassId, String> classNames = new HashMap<>();

  RuleInputs(RodmView view, MappingTable table) {
    this.view = view;
    this.model = new ModelReader(view);
    this.table = table;
    this.unknownPercent = model.unknownPercent();
  }

  StatusMapping mapping(ObjectId object) {
    return table.mapping(
        classNames.computeIfAbsent(object.classId(), view::name),
        () -> view.name(object),
        () -> model.displayName(object));
  }

  int typePriority(ObjectId real) {
    return model.type(real).map(type -> model.number(type, Fields.DEFAULT_PRIORITY, 0)).orElse(0);
  }

  Counts contribution(
      ObjectId real, int status, boolean exception, StatusMapping mapping, int typePriority) {
    int priority = model.number(real, Fields.PRIORITY, TYPE_DEFAULT);
    return AggregationRules.contribution(
        status,
        exception,
        exception ? mapping.groupsOf(status) : 0,
        model.isSuspended(real),
        priority == TYPE_DEFAULT ? typePriority : priority);
  }

  AggregationRules.Ruling rule(Counts counts, Thresholds thresholds, StatusMapping mapping) {
    return AggregationRules.rule(counts, thresholds, mapping.groups(), unknownPercent);
  }

  AggregationRules.Ruling rule(ObjectId aggregate, Counts counts) {
    return rule(counts, thresholds(aggregate), mapping(aggregate));
  }

  Thresholds thresholds(ObjectId aggregate) {
    Thresholds own =
        thresholds(aggregate, Fields.DEGRADED, Fields.SEVERELY_DEGRADED, Fields.UNSATISFACTORY);
    return own.needDefaults()
        ? model.type(aggregate).map(this::defaults).map(own::withDefaults).orElse(own)
        : own;
  }

  private Thresholds defaults(ObjectId type) {
    return thresholds(
        type,
        Fields.DEFAULT_DEGRADED,
        Fields.DEFAULT_SEVERELY_DEGRADED,
        Fields.DEFAULT_UNSATISFACTORY);
  }

  private Thresholds thresholds(ObjectId object, Field degraded, Field severely, Field worst) {
    return new Thresholds(
        model.number(object, degraded, TYPE_DEFAULT),
        model.number(object, severely, TYPE_DEFAULT),
        model.number(object, worst, TYPE_DEFAULT));
  }
}
