package org.netfocal.gmfhs.internal.aggregation;

import static org.netfocal.gmfhs.internal.model.DataModel.TYPE_DEFAULT;

import java.util.Set;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.gmfhs.internal.model.Fields;
import org.netfocal.gmfhs.internal.model.ModelClass;
import org.netfocal.gmfhs.internal.model.ModelReader;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Feeds the rules from an object's fields, and puts their results in an aggregate's fields. */
final class AggregationFields {
  /** The fields of a resource on which a result depends, and the results, which are restored. */
  static final Set<Field.Name> OF_RESOURCES =
      Set.of(
          Fields.TRAITS,
          Fields.DISPLAY_NAME,
          Fields.STATUS,
          Fields.USER_STATUS,
          Fields.PRIORITY,
          Fields.DEGRADED,
          Fields.SEVERELY_DEGRADED,
          Fields.UNSATISFACTORY,
          Fields.TOTAL_COUNT,
          Fields.SUSPENDED_COUNT,
          Fields.XCPT_COUNT,
          Fields.NOXCPT_COUNT,
          Fields.PRIORITY_XCPT_COUNT,
          Fields.UNKNOWN_COUNT);

  /** The fields on which the results of many resources depend. */
  static final Set<Field.Name> SHARED =
      Set.of(
          Fields.DEFAULT_PRIORITY,
          Fields.DEFAULT_DEGRADED,
          Fields.DEFAULT_SEVERELY_DEGRADED,
          Fields.DEFAULT_UNSATISFACTORY,
          Fields.UNKNOWN_THRESHOLD);

  private static final Logger LOG = LoggerFactory.getLogger(AggregationFields.class);

  private final Transaction tx;
  private final ModelReader model;
  private final int unknownPercent;

  AggregationFields(Transaction tx) {
    this.tx = tx;
    this.model = new ModelReader(tx);
    this.unknownPercent = model.unknownPercent();
  }

  Counts contribution(ObjectId real) {
    int priority = model.number(real, Fields.PRIORITY, TYPE_DEFAULT);
    if (priority == TYPE_DEFAULT) {
      priority =
          model.type(real).map(type -> model.number(type, Fields.DEFAULT_PRIORITY, 0)).orElse(0);
    }
    return AggregationRules.contribution(
        model.status(real),
        model.isA(real, ModelClass.MANAGED_REAL),
        model.isSuspended(real),
        priority);
  }

  /** Writes those counts that differ, then the status, so that its subscribers see both. */
  void publish(ObjectId aggregate, Counts counts) {
    write(aggregate, Fields.TOTAL_COUNT, counts.total());
    write(aggregate, Fields.SUSPENDED_COUNT, counts.suspended());
    write(aggregate, Fields.XCPT_COUNT, counts.exceptions());
    write(aggregate, Fields.NOXCPT_COUNT, counts.active() - counts.exceptions());
    write(aggregate, Fields.PRIORITY_XCPT_COUNT, counts.critical());
    write(aggregate, Fields.UNKNOWN_COUNT, counts.unknown());
    write(
        aggregate,
        Fields.STATUS,
        AggregationRules.status(counts, thresholds(aggregate), unknownPercent));
  }

  private Thresholds thresholds(ObjectId aggregate) {
    Thresholds own =
        thresholds(aggregate, Fields.DEGRADED, Fields.SEVERELY_DEGRADED, Fields.UNSATISFACTORY);
    return model.type(aggregate).map(this::defaults).map(own::withDefaults).orElse(own);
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

  private void write(ObjectId aggregate, Field field, long number) {
    int value = (int) Math.min(number, Integer.MAX_VALUE);
    if (model.number(aggregate, field, value) == value) {
      return;
    }
    try {
      tx.changeField(aggregate, field, Value.of(value));
    } catch (RodmException refusal) {
      // A site's method on one aggregate must not hold up the status of all the others.
      LOG.warn(
          "NFC603W {} of {} is out of date: {}", field, tx.name(aggregate), refusal.getMessage());
    }
  }
}
