package org.netfocal.api.rodm.method;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Recipient;
import org.netfocal.api.rodm.Request;
import org.netfocal.api.rodm.RodmFunction;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What a running method can do. Change, query, notify and named methods are object-specific: they
 * change only their own entity, and queue an action for anything else. {@link RodmFunction#allows}
 * says which functions each kind may call; the others give 8/18.
 */
@ProviderType
public interface MethodContext extends Transaction {
  /** EKG_WhereAmI: the entity that was accessed, even if the method is inherited. */
  EntityId entity();

  /** EKG_WhereAmI: the field that holds the method. */
  FieldId field();

  /** EKG_WhereAmI: the subfield that holds the method. */
  Subfield subfield();

  /** EKG_QueryFunctionBlockContents: the request that made this method run. */
  Trigger trigger();

  /**
   * The request behind a method.
   *
   * @param user the application ID that began the transaction
   * @param newValue the value of a change or swap, or the other end of a link or unlink
   * @param oldValue what a swap expected
   */
  record Trigger(
      RodmFunction function, String user, @Nullable Value newValue, @Nullable Value oldValue) {}

  /** The parameters stored with the method. */
  SelfDefining longLivedParameters();

  /** The parameters of this call. */
  SelfDefining shortLivedParameters();

  /** False in a query method that a read set off, which can change nothing (8/18). */
  boolean canChange();

  /** Writes the value subfield of the method's own field, as a change method must. */
  default Outcome store(Value value) {
    return changeSubfield(entity(), field(), Subfield.VALUE, value);
  }

  /**
   * EKG_ResponseBlock: replaces the answer of a query method, and adds to that of a named or
   * object-independent one.
   */
  Outcome respond(Value value);

  /** EKG_SendNotification. An inactive (4/181) or full (4/158) queue drops the block. */
  Outcome sendNotification(Recipient recipient, SelfDefining data);

  /**
   * EKG_SetReturnCode. It can only raise the return code, and undoes nothing.
   *
   * @param reasonCode 49152 to 65535 are for a site's own methods
   */
  void setReturnCode(int returnCode, int reasonCode);

  /** EKG_OutputToLog. */
  Outcome log(String text);

  /**
   * EKG_MessageTriggeredAction: runs the action in a transaction of its own, after this one is
   * stored. A failure goes to EKG_LastAsyncError. Actions that are waiting when RODM stops are
   * lost.
   */
  void queueAction(Request action);

  /** EKG_LockObjectList, which does nothing, as in NetView: locking is automatic. */
  void lockObjects(List<ObjectId> objects);

  /** EKG_UnlockAll, which does nothing. */
  void unlockAll();
}
