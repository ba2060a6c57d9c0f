package org.netfocal.gmfhs.internal.correlation;

import java.util.List;
import java.util.Optional;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.gmfhs.internal.aggregation.Loops;
import org.netfocal.gmfhs.internal.model.Fields;
import org.netfocal.gmfhs.internal.model.ModelClass;

/** Free-form correlation: the words of Correlater name a chain of aggregates, lowest first. */
final class Chains {
  static final String CORRELATER = "Correlater";

  private static final int MOST_WORDS = 100;
  private static final Entity CLASS = ModelClass.AGGREGATE.entity();

  private final Transaction tx;
  private final Aggregates aggregates;

  Chains(Transaction tx) {
    this.tx = tx;
    aggregates = new Aggregates(tx, Field.named("ComposedOfLogical"));
  }

  /** Follows a change of the resource's Correlater, and returns why it stopped short, if it did. */
  Optional<String> correlate(ObjectId real, String before) {
    List<String> words = CorrelationSettings.words(aggregates.text(real, CORRELATER));
    CorrelationSettings.words(before).stream()
        .findFirst()
        .filter(old -> words.indexOf(old) != 0)
        .flatMap(old -> tx.findObject(CLASS, old))
        .ifPresent(left -> aggregates.leave(real, left));
    if (words.size() > MOST_WORDS) {
      return Optional.of("it has " + words.size() + " words, and the limit is " + MOST_WORDS);
    }
    ObjectId child = real;
    for (String word : words) {
      ObjectId parent = tx.findObject(CLASS, word).orElseGet(() -> create(word));
      List<ObjectId> loop = Loops.path(tx, child, parent);
      if (!loop.isEmpty()) {
        return Optional.of("it would close the aggregation loop " + Loops.describe(tx, loop));
      }
      aggregates.join(child, parent);
      child = parent;
    }
    return Optional.empty();
  }

  private ObjectId create(String name) {
    ObjectId aggregate = tx.createObject(CLASS, name).value();
    tx.changeField(aggregate, Fields.DISPLAY_NAME, Value.of(name));
    aggregates.setType(aggregate, Aggregates.OPEN_SYSTEM);
    return aggregate;
  }
}
