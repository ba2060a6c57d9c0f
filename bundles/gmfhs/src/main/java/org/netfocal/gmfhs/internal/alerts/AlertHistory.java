package org.netfocal.gmfhs.internal.alerts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.status.ResourceDetails.PastAlert;
import org.netfocal.gmfhs.internal.model.ModelReader;

/** The latest alerts and resolutions of an object, in its AlertHistory field. */
public final class AlertHistory {
  private static final int KEPT = 25;
  private static final Field FIELD = Field.named("AlertHistory");

  private AlertHistory() {}

  /** Newest first. */
  public static List<PastAlert> of(RodmView view, ObjectId object) {
    List<PastAlert> alerts = new ArrayList<>();
    for (List<Value> row : ModelReader.rows(view, object, FIELD, 2)) {
      if (row.get(0) instanceof Value.TimeStamp time && row.get(1) instanceof Value.CharVar text) {
        alerts.add(new PastAlert(time.instant(), text.text()));
      }
    }
    return alerts;
  }

  static void add(Transaction tx, ObjectId object, PastAlert alert) {
    if (tx.hasField(object, FIELD)) {
      List<Value> rows =
          Stream.concat(Stream.of(alert), of(tx, object).stream())
              .limit(KEPT)
              .<Value>map(
                  each -> SelfDefining.of(Value.TimeStamp.of(each.time()), Value.of(each.text())))
              .toList();
      tx.changeField(object, FIELD, new SelfDefining(rows));
    }
  }
}
