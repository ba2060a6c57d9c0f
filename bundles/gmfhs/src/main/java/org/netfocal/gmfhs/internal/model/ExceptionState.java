package org.netfocal.gmfhs.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Transaction;

/** The items of ResourceTraits that say whether a resource is an exception. */
public enum ExceptionState {
  NORMAL,
  EXCEPTION,
  FORCED_NORMAL,
  FORCED_EXCEPTION;

  private static final Bytes XCPT = Bytes.ofText("XCPT    ");
  private static final Bytes NOXCPT = Bytes.ofText("NOXCPT  ");

  /** DUIFVCFT set the state, which holds until the status is next written. */
  private static final Bytes FORCED = Bytes.ofText("FORCED  ");

  public static ExceptionState of(boolean exception, boolean forced) {
    if (forced) {
      return exception ? FORCED_EXCEPTION : FORCED_NORMAL;
    }
    return exception ? EXCEPTION : NORMAL;
  }

  public static ExceptionState read(RodmView view, ObjectId object) {
    List<Bytes> items = items(view, object);
    return of(items.contains(XCPT), items.contains(FORCED));
  }

  public boolean isException() {
    return this == EXCEPTION || this == FORCED_EXCEPTION;
  }

  public boolean isForced() {
    return this == FORCED_NORMAL || this == FORCED_EXCEPTION;
  }

  public void write(Transaction tx, ObjectId object) {
    List<Bytes> items = new ArrayList<>(items(tx, object));
    items.removeIf(item -> item.equals(XCPT) || item.equals(NOXCPT) || item.equals(FORCED));
    items.add(isException() ? XCPT : NOXCPT);
    if (isForced()) {
      items.add(FORCED);
    }
    tx.changeField(object, Fields.TRAITS, new ListValue.IndexList(items));
  }

  private static List<Bytes> items(RodmView view, ObjectId object) {
    return view.value(object, Fields.TRAITS) instanceof ListValue.IndexList list
        ? list.items()
        : List.of();
  }
}
