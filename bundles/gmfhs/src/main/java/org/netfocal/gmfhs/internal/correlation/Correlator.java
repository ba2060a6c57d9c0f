package org.netfocal.gmfhs.internal.correlation;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.RodmObserver;
import org.netfocal.gmfhs.internal.model.DataModel;
import org.netfocal.gmfhs.internal.model.ModelReader;
import org.netfocal.gmfhs.internal.model.Trait;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Gathers real resources into aggregates when their addresses or Correlater are written. It keeps
 * no state of its own: all is in RODM, and is stored or undone with the change that caused it.
 */
public final class Correlator implements RodmObserver {
  private static final Logger LOG = LoggerFactory.getLogger(Correlator.class);

  /** After this many warnings only one in this many is logged: a load may bring a million. */
  private static final int WARNINGS_IN_FULL = 1000;

  private static final int LONGEST_WARNING = 1000;

  private final CorrelationSettings settings;
  private final Consumer<String> warnings;
  private int[] watched = new int[0];
  private long faults;

  public Correlator(CorrelationSettings settings) {
    this(settings, LOG::warn);
  }

  Correlator(CorrelationSettings settings, Consumer<String> warnings) {
    this.settings = settings;
    this.warnings = warnings;
  }

  @Override
  public void opened(Transaction tx) {
    DataModel.define(tx);
    watch(tx);
  }

  @Override
  public void structureChanged(Transaction tx, ClassId target) {
    watch(tx);
  }

  private void watch(Transaction tx) {
    watched =
        Stream.concat(Systems.COPIED.stream(), Stream.of(Systems.LINK_STATION))
            .flatMap(name -> tx.findField(name).stream())
            .mapToInt(FieldId::value)
            .toArray();
  }

  @Override
  public void valueChanged(
      Transaction tx, EntityId entity, FieldId field, Value before, Value after) {
    if (isWatched(field) && entity instanceof ObjectId real && takesPart(tx, real)) {
      correlate(
          tx, real, tx.queryFieldName(field), Aggregates.text(before), Aggregates.text(after));
    }
  }

  /** Every change of status comes this way, so it is a scan of a few numbers. */
  private boolean isWatched(FieldId field) {
    for (int id : watched) {
      if (id == field.value()) {
        return true;
      }
    }
    return false;
  }

  private boolean takesPart(Transaction tx, ObjectId object) {
    return new ModelReader(tx).trait(object) == Trait.REAL
        && settings.uncorrelatedClasses().stream()
            .flatMap(name -> tx.findClass(name).stream())
            .noneMatch(excluded -> tx.isA(object, excluded));
  }

  /** A value that cannot be correlated is still the owner's to store, so nothing here fails it. */
  private void correlate(Transaction tx, ObjectId real, String field, String before, String after) {
    Optional<String> fault;
    try {
      new Systems(tx, settings.labelOrder()).correlate(real, field, before);
      fault =
          field.equals(Chains.CORRELATER)
              ? new Chains(tx).correlate(real, before)
              : Systems.fault(field, after);
    } catch (RodmException e) {
      fault = Optional.of(e.detail());
    }
    if (fault.isPresent() && (++faults <= WARNINGS_IN_FULL || faults % WARNINGS_IN_FULL == 0)) {
      String warning =
          "NFC656W %s of %s.%s cannot be correlated: %s (warning %d); the value is %s"
              .formatted(field, tx.name(real.classId()), tx.name(real), fault.get(), faults, after);
      warnings.accept(
          warning
              .substring(0, Math.min(warning.length(), LONGEST_WARNING))
              .replaceAll("\\p{Cc}", " "));
    }
  }
}
