package org.netfocal.api.rodm;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.security.Caller;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The functions that change RODM. One that fails (return code 8 or 12) throws {@link
 * RodmException}; catch it and the transaction goes on, keeping what came before. A warning (4) is
 * returned. So is any code that a notify method sets, because the change stands.
 */
@ProviderType
public interface Transaction extends RodmView {
  /** EKG_CreateClass. */
  Answer<ClassId> createClass(Entity parent, String name);

  /** EKG_DeleteClass: it must have no subclasses and no objects. */
  Outcome deleteClass(Entity target);

  /** EKG_CreateField. The value subfield need not be named. */
  Answer<FieldId> createField(
      Entity parent, String name, DataType type, FieldScope scope, Set<Subfield> subfields);

  /** A public field. */
  default Answer<FieldId> createField(
      Entity parent, String name, DataType type, Subfield... subfields) {
    return createField(parent, name, type, FieldScope.PUBLIC, Set.copyOf(List.of(subfields)));
  }

  /** EKG_DeleteField, on the class that defines it. */
  Outcome deleteField(Entity parent, Field field);

  /** EKG_CreateSubfield, on the class that defines the field. */
  Outcome createSubfields(Entity parent, Field field, Set<Subfield> subfields);

  /** EKG_DeleteSubfield, on the class that defines the field. */
  Outcome deleteSubfields(Entity parent, Field field, Set<Subfield> subfields);

  /**
   * EKG_CreateObject. If the name is taken, the answer is that object, with 4/110. An object of
   * EKG_Method installs a method, and one of EKG_NotificationQueue makes a queue.
   *
   * @param name null to have RODM choose one
   */
  Answer<ObjectId> createObject(Entity parent, @Nullable String name);

  /** EKG_DeleteObject: it must have no links. */
  Outcome deleteObject(Entity object);

  /**
   * EKG_ChangeField: runs the change method or stores the value, keeps prev_val and timestamp, then
   * notifies.
   */
  Outcome changeField(Entity entity, Field field, Value value, SelfDefining methodParameters);

  default Outcome changeField(Entity entity, Field field, Value value) {
    return changeField(entity, field, value, SelfDefining.EMPTY);
  }

  /** EKG_SwapField: a field change, if the field holds the expected value (8/39). */
  Outcome swapField(
      Entity entity, Field field, Value expected, Value value, SelfDefining methodParameters);

  /**
   * EKG_ChangeMultipleFields: up to 256 field changes. It returns the codes of each, and the first
   * of the worst.
   */
  Answer<List<Outcome>> changeMultipleFields(Entity entity, List<FieldChange> changes);

  /** EKG_ChangeSubfield: writes the value, query or change subfield, and runs no method. */
  Outcome changeSubfield(Entity entity, Field field, Subfield subfield, Value value);

  /** EKG_SwapSubfield. */
  Outcome swapSubfield(Entity entity, Field field, Subfield subfield, Value expected, Value value);

  /** EKG_RevertToInherited, for the value, query or change subfield. */
  Outcome revertToInherited(Entity entity, Field field, Subfield subfield);

  /** EKG_LinkTrigger: the change method of either end can veto it (8/220). */
  Outcome link(LinkEnd one, LinkEnd other);

  /** EKG_LinkNoTrigger. */
  Outcome linkNoTrigger(LinkEnd one, LinkEnd other);

  /** EKG_UnlinkTrigger. */
  Outcome unlink(LinkEnd one, LinkEnd other);

  /** EKG_UnlinkNoTrigger. */
  Outcome unlinkNoTrigger(LinkEnd one, LinkEnd other);

  /**
   * EKG_AddNotifySubscription. It creates a queue that is missing (4/173). On a class, it covers
   * the class's own objects too.
   */
  Outcome addNotifySubscription(Entity entity, Field field, Subscription subscription);

  /**
   * EKG_DeleteNotifySubscription. {@link Recipient#ANY_QUEUE}, a null method and null parameters
   * each match anything.
   */
  Outcome deleteNotifySubscription(
      Entity entity,
      Field field,
      Recipient recipient,
      @Nullable String method,
      @Nullable SelfDefining parameters);

  /** EKG_AddObjDelSubs: {@code data} comes back in the notification. */
  Outcome addDeletionSubscription(Entity object, Recipient recipient, SelfDefining data);

  /** EKG_DelObjDelSubs. {@link Recipient#ANY_QUEUE} and null data match anything. */
  Outcome deleteDeletionSubscription(
      Entity object, Recipient recipient, @Nullable SelfDefining data);

  /** EKG_TriggerNamedMethod: runs the method in a MethodSpec field, and gives its response. */
  Answer<SelfDefining> triggerNamedMethod(Entity entity, Field field, SelfDefining parameters);

  /** EKG_TriggerOIMethod. */
  Answer<SelfDefining> triggerMethod(String method, SelfDefining parameters);

  /**
   * EKG_ExecuteFunctionList: runs every entry, whatever the others give. It returns the reply of
   * each, and the first of the worst codes.
   */
  Answer<List<Reply>> executeFunctionList(List<Request> requests);

  /** Shared by all that this transaction runs, methods included. */
  Value.TransId transactionId();

  /** On whose behalf the transaction runs. */
  Caller caller();

  /**
   * Runs {@code undo} if the changes made so far are taken back, latest first and in step with
   * RODM's own, so that a cache can follow exactly. It must not call RODM.
   */
  void onRollback(Runnable undo);

  /**
   * Runs {@code action} once the transaction is stored, before the next begins. It must not wait or
   * write to RODM.
   */
  void afterCommit(Runnable action);
}
