package org.netfocal.api.rodm;

import java.util.Arrays;
import java.util.Optional;

/**
 * The reason codes that RODM and its supplied methods give, each with its usual return code. A
 * missing class, object, field or subfield has return code 4 instead of 8 in a query.
 */
@SuppressWarnings("ImmutableEnumChecker") // An Outcome is a record of two numbers.
public enum Reason {
  OK(0, 0, "done"),
  SAME_VALUE(0, 26, "the new value equals the old one"),
  LOCAL_COPY_MADE(0, 142, "done, and the value is now local"),
  INHERITED_VALUE(0, 143, "the value is inherited"),
  USER_KEPT(0, 180, "the user object stays, as its stop mode keeps its queues"),
  STARTING(4, 2, "RODM is starting"),
  STOPPING(4, 3, "RODM is stopping"),
  STOPPED_WITH_CHECKPOINT(4, 5, "RODM was stopped with a checkpoint"),
  STOPPED_WITHOUT_CHECKPOINT(4, 6, "RODM was stopped without a checkpoint"),
  NOTIFY_METHOD_FAILED(4, 24, "done, but a notify method could not run"),
  LOG_RECORD_CUT(4, 29, "the log record was cut short"),
  ALREADY_INHERITED(4, 40, "the value is inherited already"),
  DEFINED_HERE(4, 41, "the class that defines a field has nothing to inherit"),
  QUEUE_EMPTY(4, 44, "the notification queue is empty"),
  ALREADY_LINKED(4, 72, "the fields are linked already"),
  NOT_LINKED(4, 75, "the fields are not linked"),
  FIELD_EXISTS(4, 92, "the field exists already"),
  FIELD_MERGED(4, 97, "the field took over the one that a subclass defined"),
  SUBFIELD_EXISTS(4, 104, "a subfield exists already"),
  OBJECT_EXISTS(4, 110, "the object exists already"),
  SUBSCRIPTION_EXISTS(4, 112, "the subscription exists already"),
  SOME_SUBFIELDS_ABSENT(4, 146, "a subfield does not exist"),
  QUEUE_FULL(4, 158, "the notification queue is full"),
  QUEUE_CREATED(4, 173, "done, and the notification queue was created"),
  QUEUE_INACTIVE(4, 181, "the notification queue is not active"),
  NULL_METHOD(4, 191, "the method is NullMeth"),
  RESPONSE_REPLACED(4, 204, "an earlier response was replaced"),
  NOT_AUTHORIZED(8, 9, "the caller lacks the authority"),
  NOT_CONNECTED(8, 14, "the session or transaction has ended"),
  NOT_ALLOWED_HERE(8, 18, "the function is not allowed here"),
  EMPTY_FUNCTION_LIST(8, 21, "the function list is empty"),
  BAD_QUEUE_NAME(8, 22, "the queue name is not valid"),
  MALFORMED_DATA(8, 23, "the data is not valid for its type"),
  SWAP_MISMATCH(8, 39, "the field does not hold the expected value"),
  NO_SUCH_CLASS(8, 52, "the class does not exist"),
  NO_SUCH_OBJECT(8, 54, "the object does not exist"),
  NO_SUCH_FIELD(8, 56, "the field does not exist"),
  OBJECTS_EXIST(8, 60, "objects exist below the class"),
  NO_SUCH_SUBFIELD(8, 62, "the subfield does not exist"),
  NOT_FOR_LINKS(8, 65, "the function does not apply to a link field"),
  WRONG_TYPE(8, 66, "the value is not of the field's type"),
  SYSTEM_FIELD(8, 67, "the function does not apply to a system field"),
  NOT_FOR_NOTIFY(8, 70, "the function does not apply to the notify subfield"),
  NOT_FOR_HISTORY(8, 71, "the function does not apply to prev_val or timestamp"),
  SAME_OBJECT(8, 73, "an object cannot be linked to itself"),
  NOT_A_LINK_FIELD(8, 74, "the field is not a link field"),
  NO_NOTIFY_SUBFIELD(8, 76, "the field has no notify subfield"),
  NOT_FOR_THIS_SYSTEM_FIELD(8, 77, "the function does not apply to this system field"),
  RECURSION(8, 80, "the method calls itself"),
  METHOD_NOT_INSTALLED(8, 81, "the method is not installed"),
  ALREADY_CONNECTED(8, 84, "the user is connected already"),
  BAD_CLASS_NAME(8, 86, "the class name is not valid or is reserved"),
  CLASS_EXISTS(8, 87, "the class exists already"),
  SYSTEM_CLASS(8, 89, "a system class cannot be deleted"),
  CLASS_HAS_CHILDREN(8, 90, "the class has subclasses or objects"),
  BAD_FIELD_NAME(8, 91, "the field name is not valid or is reserved"),
  FIELD_DIFFERS_BELOW(8, 93, "a subclass defines the field with another type or other subfields"),
  SCOPE_DIFFERS_BELOW(8, 94, "a subclass defines the field with another scope"),
  RESERVED_TYPE(8, 96, "a field cannot have this data type"),
  SYSTEM_FIELD_STAYS(8, 98, "a system field cannot be deleted"),
  BAD_SUBFIELDS(8, 100, "a subfield is not valid for this field"),
  NOT_DEFINED_HERE(8, 103, "another class defines the field"),
  VALUE_SUBFIELD_STAYS(8, 106, "the value subfield cannot be deleted"),
  BAD_METHOD_NAME(8, 107, "the method name is not valid"),
  METHOD_IN_USE(8, 108, "the method is in use"),
  BAD_OBJECT_NAME(8, 109, "the object name is not valid or is reserved"),
  OBJECT_IS_LINKED(8, 111, "the object is linked to other objects"),
  NO_SUCH_SUBSCRIPTION(8, 113, "the subscription does not exist"),
  WRONG_FIELD_TYPE(8, 115, "the function does not apply to a field of this type"),
  USER_NOT_AUTHORIZED(8, 127, "the caller may not use this application ID"),
  LONG_LIVED_TOO_LONG(8, 135, "the long-lived parameters are too long"),
  SHORT_LIVED_TOO_LONG(8, 136, "the short-lived parameters are too long"),
  LINK_TAKEN(8, 141, "the ObjectLink field is linked already"),
  SYSTEM_SUBFIELD_STAYS(8, 144, "what RODM created cannot be deleted"),
  READ_ONLY(8, 145, "the field is read-only"),
  DATA_TOO_LONG(8, 147, "the data is too long"),
  NO_SUBFIELD_ON_SYSTEM_FIELD(8, 148, "a system field cannot be given subfields"),
  SYSTEM_OBJECT(8, 170, "a system object cannot be created or deleted"),
  OUT_OF_RANGE(8, 176, "the value is out of range"),
  SUBCLASS_OF_SYSTEM_CLASS(8, 186, "a system class cannot have subclasses"),
  NO_SUBFIELDS_GIVEN(8, 187, "no subfield is named"),
  NOT_ASYNCHRONOUS(8, 192, "the function cannot run asynchronously"),
  BAD_RETURN_CODE(8, 193, "the return or reason code is not valid"),
  NOT_AT_CLASS_LEVEL(8, 195, "the system field cannot be changed on its class"),
  OBJECT_NEEDED(8, 214, "the function needs an object, not a class"),
  NULL_METHOD_TRACE(8, 215, "NullMeth cannot be traced"),
  LINK_VETOED(8, 220, "a change method refused the link or unlink"),
  BAD_LIST_SIZE(8, 223, "the list is empty or too long"),
  NOT_INDEXABLE(8, 224, "only CharVar and IndexList fields can be indexed"),
  NOT_INDEXED(8, 225, "the field is not indexed"),
  DUPLICATE_INDEX_ITEM(8, 231, "the IndexList holds an item twice"),
  BAD_INDEX_ITEM(8, 232, "an IndexList item is too long"),
  BAD_METHOD_PARAMETERS(8, 32768, "the long-lived parameters do not suit the method"),
  BAD_TESTED_TYPE(8, 32771, "the method cannot compare values of this type"),
  BAD_COMPARAND_TYPE(8, 32772, "a field that the method reads has the wrong type"),
  METHOD_CODE_ABSENT(12, 63, "no running bundle provides the method"),
  OUT_OF_STORAGE(12, 122, "there is not enough storage"),
  NO_CLASS_ID(12, 124, "no class ID is left"),
  NO_OBJECT_ID(12, 177, "no object ID is left"),
  METHOD_CRASHED(12, 194, "the method failed"),
  TRANSACTION_FAILED(12, 212, "the transaction could not be completed");

  private final Outcome outcome;
  private final String meaning;

  Reason(int returnCode, int code, String meaning) {
    this.outcome = new Outcome(returnCode, code);
    this.meaning = meaning;
  }

  /** The reason with this number; empty for one that a method made up. */
  public static Optional<Reason> of(int code) {
    return Arrays.stream(values()).filter(reason -> reason.code() == code).findFirst();
  }

  public int code() {
    return outcome.reasonCode();
  }

  public String meaning() {
    return meaning;
  }

  /** This reason with its usual return code. */
  public Outcome outcome() {
    return outcome;
  }

  /** This reason with return code 4. */
  public Outcome warning() {
    return new Outcome(Outcome.WARNING, code());
  }
}
