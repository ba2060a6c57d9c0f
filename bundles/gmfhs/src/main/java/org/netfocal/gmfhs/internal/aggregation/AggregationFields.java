package org.netfocal.gmfhs.internal.aggregation;

import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.gmfhs.internal.model.ExceptionState;
import org.netfocal.gmfhs.internal.model.Fields;
import org.netfocal.gmfhs.internal.model.ModelReader;
import org.netfocal.gmfhs.internal.model.Trait;
import org.netfocal.gmfhs.internal.model.UserFlags;
import org.netfocal.gmfhs.internal.tables.MappingTable;
import org.netfocal.gmfhs.internal.tables.StatusMapping;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Puts the results of the rules in the fields of resources. It writes only what differs. */
final class AggregationFields {
  private static final Logger LOG = LoggerFactory.getLogger(AggregationFields.class);
  private static final Field.Name PRIORITY_COPY = Field.named("DefaultAggregationPriorityCopy");
  private static final Field.Name GROUP_COUNTS = Field.named("StatusGroupCounts");

  /** The fields of a resource on which a result depends, and the results, which are restored. */
  static final Set<Field.Name> OF_RESOURCES =
      Set.of(
          Fields.TRAITS,
          Fields.DISPLAY_NAME,
          Fields.STATUS,
          Fields.USER_STATUS,
          Fields.PRIORITY,
          Fields.TYPE_REFERENCE,
          Fields.DEGRADED,
          Fields.SEVERELY_DEGRADED,
          Fields.UNSATISFACTORY,
          Fields.TOTAL_COUNT,
          Fields.SUSPENDED_COUNT,
          Fields.XCPT_COUNT,
          Fields.NOXCPT_COUNT,
          Fields.PRIORITY_XCPT_COUNT,
          Fields.UNKNOWN_COUNT,
          PRIORITY_COPY,
          GROUP_COUNTS);

  /** The fields on which the results of many resources depend. */
  static final Set<Field.Name> SHARED =
      Set.of(
          Fields.DEFAULT_PRIORITY,
          Fields.DEFAULT_DEGRADED,
          Fields.DEFAULT_SEVERELY_DEGRADED,
          Fields.DEFAULT_UNSATISFACTORY,
          Fields.UNKNOWN_THRESHOLD);

  private final Transaction tx;
  private final ModelReader model;
  private final MappingTable table;
  private final RuleInputs inputs;

  AggregationFields(Transaction tx, MappingTable table) {
    this.tx = tx;
    this.model = new ModelReader(tx);
    this.table = table;
    this.inputs = new RuleInputs(tx, table);
  }

  /** Reads the object afresh, and brings its results up to date. */
  Member update(ObjectId object, Counts below) {
    Trait trait = model.trait(object);
    if (trait == Trait.NEITHER) {
      return new Member(trait, "", 0, below, Counts.NONE);
    }
    StatusMapping mapping = inputs.mapping(object);
    if (trait == Trait.AGGREGATE) {
      int status = publish(object, below, null, mapping);
      return new Member(trait, model.displayName(object), status, below, below.oneLevelUp());
    }
    int status = model.status(object);
    int typePriority = inputs.typePriority(object);
    write(object, PRIORITY_COPY, typePriority);
    boolean exception = publishException(object, status, mapping);
    Counts offered = inputs.contribution(object, status, exception, mapping, typePriority);
    return new Member(trait, model.displayName(object), status, below, offered);
  }

  /** As {@link #update}, for an aggregate whose own fields nobody has touched. */
  Member updateCounts(ObjectId aggregate, Member before, Counts below) {
    int status = publish(aggregate, below, before.below(), inputs.mapping(aggregate));
    return new Member(before.trait(), before.name(), status, below, below.oneLevelUp());
  }

  /**
   * Writes the counts and then the status, so that its subscribers see both.
   *
   * @param shown the counts that the fields hold, if that is known
   */
  private int publish(
      ObjectId aggregate, Counts counts, @Nullable Counts shown, StatusMapping mapping) {
    write(aggregate, Fields.TOTAL_COUNT, counts, shown, Counts::total);
    write(aggregate, Fields.SUSPENDED_COUNT, counts, shown, Counts::suspended);
    write(aggregate, Fields.XCPT_COUNT, counts, shown, Counts::exceptions);
    write(aggregate, Fields.NOXCPT_COUNT, counts, shown, all -> all.active() - all.exceptions());
    write(aggregate, Fields.PRIORITY_XCPT_COUNT, counts, shown, Counts::critical);
    write(aggregate, Fields.UNKNOWN_COUNT, counts, shown, Counts::unknown);
    if (shown == null || !haveSameGroups(counts, shown)) {
      writeGroups(aggregate, counts);
    }
    Thresholds thresholds = inputs.thresholds(aggregate);
    if (shown == null || counts.total() != shown.total() || counts.active() != shown.active()) {
      int flag = thresholds.areInconsistent(counts) ? UserFlags.INCONSISTENT : 0;
      attempt(aggregate, () -> UserFlags.set(tx, aggregate, UserFlags.INCONSISTENT, flag));
    }
    int status = inputs.rule(counts, thresholds, mapping).status();
    boolean changed = write(aggregate, Fields.STATUS, status);
    if (changed) {
      attempt(aggregate, () -> StatusReactions.remap(tx, aggregate, table));
    } else if (shown != null) {
      return status;
    }
    int stored = model.status(aggregate);
    publishException(aggregate, stored, mapping);
    return stored;
  }

  private boolean publishException(ObjectId object, int status, StatusMapping mapping) {
    ExceptionState state = ExceptionState.read(tx, object);
    boolean exception = state.isForced() ? state.isException() : mapping.isException(status);
    if (exception != state.isException()) {
      attempt(object, () -> ExceptionState.of(exception, false).write(tx, object));
    }
    return exception;
  }

  private static boolean haveSameGroups(Counts one, Counts other) {
    for (int group = 0; group < StatusMapping.GROUPS; group++) {
      if (one.group(group) != other.group(group)) {
        return false;
      }
    }
    return true;
  }

  private void writeGroups(ObjectId aggregate, Counts counts) {
    SelfDefining wanted =
        new SelfDefining(
            IntStream.range(0, StatusMapping.GROUPS)
                .<Value>mapToObj(group -> Value.of(capped(counts.group(group))))
                .toList());
    if (tx.hasField(aggregate, GROUP_COUNTS)
        && tx.value(aggregate, GROUP_COUNTS) instanceof SelfDefining held
        && !held.equals(wanted)) {
      attempt(aggregate, () -> tx.changeField(aggregate, GROUP_COUNTS, wanted));
    }
  }

  private void write(
      ObjectId aggregate,
      Field field,
      Counts counts,
      @Nullable Counts shown,
      ToLongFunction<Counts> count) {
    long number = count.applyAsLong(counts);
    if (shown == null || number != count.applyAsLong(shown)) {
      write(aggregate, field, capped(number));
    }
  }

  private boolean write(ObjectId object, Field field, int value) {
    boolean differs = model.number(object, field, value) != value;
    if (differs) {
      attempt(object, () -> tx.changeField(object, field, Value.of(value)));
    }
    return differs;
  }

  /** A site's method on one resource must not hold up the status of all the others. */
  private void attempt(ObjectId object, Runnable change) {
    try {
      change.run();
    } catch (RodmException refusal) {
      LOG.warn("NFC603W a field of {} is out of date: {}", tx.name(object), refusal.getMessage());
    }
  }

  private static int capped(long number) {
    return (int) Math.min(number, Integer.MAX_VALUE);
  }
}
