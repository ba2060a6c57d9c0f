package org.netfocal.gmfhs.internal;

import java.util.List;
import java.util.Map;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Value;

/** The fields of one aggregate by a walk of every path. It shares no code with the product. */
final class NaiveRecount {
  /** The table that the recount goes by. */
  static final String TABLE =
      """
      DUIFSMTE CLASS=GMFHS_Managed_Real_Objects_Class,
               XCPT=(UNSAT,DS153,MEDUN),STGRP2=(DS153,INTER)
      DUIFSMTE CLASS=ALL,MYNAME=A4,STGRP2=(DS158,DS159)
      """;

  private final RodmView view;
  private final Entity aggregate;
  private int total;
  private int suspended;
  private int exceptions;
  private int unknown;
  private int critical;
  private int inGroup;

  NaiveRecount(RodmView view, Entity aggregate) {
    this.view = view;
    this.aggregate = aggregate;
    walk(aggregate, 1);
  }

  Map<String, Integer> fields() {
    return Map.of(
        "TotalRealResourceCount", total,
        "SuspendedCount", suspended,
        "XCPTCount", exceptions,
        "NOXCPTCount", total - suspended - exceptions,
        "UnknownCount", unknown,
        "PriorityXCPTCount", critical,
        "DisplayStatus", status());
  }

  private void walk(Entity parent, int distance) {
    for (ObjectLink link : view.links(parent, Field.named("AggregationChild"))) {
      if (view.isA(link.object(), Entity.ofClass(Rig.AGGREGATES))) {
        walk(link.object(), distance + 1);
      } else {
        count(link.object(), distance);
      }
    }
  }

  private void count(Entity real, int distance) {
    int status = number(real, "DisplayStatus");
    int priority = ownOrDefault(real, "AggregationPriorityValue");
    var flags = (Value.AnonymousVar) view.value(real, Field.named("UserStatus"));
    total++;
    if (priority == -1 || (flags.bytes().at(0) & 0x20) != 0) {
      suspended++;
    } else if (status == 132) {
      unknown++;
    } else if (status == 130 || (status >= 152 && status <= 161)) {
      exceptions++;
      inGroup += status == 153 ? 1 : 0;
      critical += priority >= distance ? 1 : 0;
    }
  }

  private int status() {
    int degraded = ownOrDefault(aggregate, "ThresholdDegraded");
    int severely = ownOrDefault(aggregate, "ThresholdSeverelyDegraded");
    int unsatisfactory = ownOrDefault(aggregate, "ThresholdUnsatisfactory");
    int limit = number(Entity.ofClass("Global_Aggregation_Parameters_Class"), "UnknownThreshold");
    if (total == suspended
        || List.of(degraded, severely, unsatisfactory).contains(-2)
        || percent(unknown) >= limit) {
      return 132;
    }
    if (inGroup > 0 && view.name(aggregate).equals("A4")) {
      return 158;
    }
    if (met(unsatisfactory)) {
      return 130;
    }
    if (met(severely)) {
      return 134;
    }
    return met(degraded) || critical > 0 ? 133 : 129;
  }

  private boolean met(int threshold) {
    return threshold <= -100
        ? percent(exceptions) >= -threshold - 100
        : threshold != -1 && exceptions >= threshold;
  }

  private double percent(int count) {
    return 100.0 * count / (total - suspended);
  }

  private int ownOrDefault(Entity object, String field) {
    int own = number(object, field);
    return view.linked(object, Field.named("DisplayResourceType"))
        .filter(type -> own == -2)
        .map(type -> number(type, "Default" + field))
        .orElse(own);
  }

  private int number(Entity entity, String field) {
    return view.intValue(entity, Field.named(field));
  }
}
