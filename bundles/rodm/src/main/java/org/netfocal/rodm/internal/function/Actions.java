package org.netfocal.rodm.internal.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Answer;
import org.netfocal.api.rodm.AuthorityLevel;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldChange;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.FieldScope;
import org.netfocal.api.rodm.LinkEnd;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.Recipient;
import org.netfocal.api.rodm.Reply;
import org.netfocal.api.rodm.Request;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.RodmFunction;
import org.netfocal.api.rodm.RodmUnavailableException;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Subscription;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.rodm.internal.model.Change;
import org.netfocal.rodm.internal.model.ClassNode;
import org.netfocal.rodm.internal.model.FieldDef;
import org.netfocal.rodm.internal.model.Node;
import org.netfocal.rodm.internal.model.ObjectNode;
import org.netfocal.rodm.internal.model.SystemClass;
import org.netfocal.rodm.internal.model.SystemField;

/**
 * The action functions, as one user or method calls them: each passes the gate, then goes to its
 * rules.
 */
class Actions extends Queries implements Transaction {
  private static final int MAX_CHANGES = 256;

  private final Lookup lookup;

  Actions(Gate gate) {
    super(gate);
    lookup = scope.lookup();
  }

  @Override
  public Answer<ClassId> createClass(Entity parent, String name) {
    return gate.act(
        RodmFunction.CREATE_CLASS,
        name,
        null,
        () -> new ClassFunctions(scope).create(lookup.classNode(parent), name));
  }

  @Override
  public Outcome deleteClass(Entity target) {
    return gate.act(
        RodmFunction.DELETE_CLASS,
        target,
        null,
        () -> new ClassFunctions(scope).delete(lookup.classNode(target)));
  }

  @Override
  public Answer<FieldId> createField(
      Entity parent, String name, DataType type, FieldScope fieldScope, Set<Subfield> subfields) {
    return gate.act(
        RodmFunction.CREATE_FIELD,
        parent,
        Field.named(name),
        () ->
            new FieldDefinitions(scope)
                .create(lookup.classNode(parent), name, type, fieldScope, subfields));
  }

  @Override
  public Outcome deleteField(Entity parent, Field field) {
    return gate.act(
        RodmFunction.DELETE_FIELD,
        parent,
        field,
        () -> new FieldDefinitions(scope).delete(lookup.classNode(parent), field));
  }

  @Override
  public Outcome createSubfields(Entity parent, Field field, Set<Subfield> subfields) {
    return gate.act(
        RodmFunction.CREATE_SUBFIELD,
        parent,
        field,
        () ->
            new FieldDefinitions(scope)
                .createSubfields(lookup.classNode(parent), field, subfields));
  }

  @Override
  public Outcome deleteSubfields(Entity parent, Field field, Set<Subfield> subfields) {
    return gate.act(
        RodmFunction.DELETE_SUBFIELD,
        parent,
        field,
        () ->
            new FieldDefinitions(scope)
                .deleteSubfields(lookup.classNode(parent), field, subfields));
  }

  @Override
  public Answer<ObjectId> createObject(Entity parent, @Nullable String name) {
    Object target =
        name != null && scope.model().find(parent) instanceof ClassNode known
            ? Entity.ofObject(known.name(), name)
            : parent;
    return gate.act(
        RodmFunction.CREATE_OBJECT,
        target,
        null,
        () -> {
          ClassNode node = lookup.classNode(parent);
          guardMethods(node);
          return new ObjectFunctions(scope).create(node, name);
        });
  }

  @Override
  public Outcome deleteObject(Entity object) {
    return gate.act(
        RodmFunction.DELETE_OBJECT,
        object,
        null,
        () -> {
          if (object instanceof Entity.ObjectName name
              && name.className().equals(SystemClass.METHOD.label())
              && !exists(object)) {
            return Reason.METHOD_NOT_INSTALLED.warning();
          }
          ObjectNode node = lookup.object(object);
          guardMethods(node.parent());
          return new ObjectFunctions(scope).delete(node);
        });
  }

  @Override
  public Outcome changeField(
      Entity entity, Field field, Value value, SelfDefining methodParameters) {
    return gate.act(
        RodmFunction.CHANGE_FIELD,
        entity,
        field,
        () ->
            new FieldChanges(scope)
                .change(
                    own(entity),
                    field,
                    value,
                    new Cause(RodmFunction.CHANGE_FIELD, methodParameters, value, null)));
  }

  @Override
  public Outcome swapField(
      Entity entity, Field field, Value expected, Value value, SelfDefining methodParameters) {
    return gate.act(
        RodmFunction.SWAP_FIELD,
        entity,
        field,
        () ->
            new FieldChanges(scope)
                .change(
                    own(entity),
                    field,
                    value,
                    new Cause(RodmFunction.SWAP_FIELD, methodParameters, value, expected)));
  }

  @Override
  public Answer<List<Outcome>> changeMultipleFields(Entity entity, List<FieldChange> changes) {
    return gate.act(
        RodmFunction.CHANGE_MULTIPLE_FIELDS,
        entity,
        null,
        () -> {
          requireListSize(changes, MAX_CHANGES);
          EntityId id = own(entity).id();
          List<Outcome> outcomes = new ArrayList<>();
          for (FieldChange change : changes) {
            try {
              outcomes.add(
                  gate.attempt(
                      () ->
                          new FieldChanges(scope)
                              .change(
                                  own(id),
                                  change.field(),
                                  change.value(),
                                  new Cause(
                                      RodmFunction.CHANGE_MULTIPLE_FIELDS,
                                      change.methodParameters(),
                                      change.value(),
                                      null))));
            } catch (RodmException e) {
              outcomes.add(e.outcome());
            }
          }
          return summarize(outcomes);
        });
  }

  @Override
  public Outcome changeSubfield(Entity entity, Field field, Subfield subfield, Value value) {
    return gate.act(
        RodmFunction.CHANGE_SUBFIELD,
        entity,
        field,
        () -> new FieldChanges(scope).changeSubfield(own(entity), field, subfield, null, value));
  }

  @Override
  public Outcome swapSubfield(
      Entity entity, Field field, Subfield subfield, Value expected, Value value) {
    return gate.act(
        RodmFunction.SWAP_SUBFIELD,
        entity,
        field,
        () ->
            new FieldChanges(scope).changeSubfield(own(entity), field, subfield, expected, value));
  }

  @Override
  public Outcome revertToInherited(Entity entity, Field field, Subfield subfield) {
    return gate.act(
        RodmFunction.REVERT_TO_INHERITED,
        entity,
        field,
        () -> new FieldChanges(scope).revert(own(entity), field, subfield));
  }

  @Override
  public Outcome link(LinkEnd one, LinkEnd other) {
    return relink(RodmFunction.LINK_TRIGGER, one, other);
  }

  @Override
  public Outcome linkNoTrigger(LinkEnd one, LinkEnd other) {
    return relink(RodmFunction.LINK_NO_TRIGGER, one, other);
  }

  @Override
  public Outcome unlink(LinkEnd one, LinkEnd other) {
    return relink(RodmFunction.UNLINK_TRIGGER, one, other);
  }

  @Override
  public Outcome unlinkNoTrigger(LinkEnd one, LinkEnd other) {
    return relink(RodmFunction.UNLINK_NO_TRIGGER, one, other);
  }

  @Override
  public Outcome addNotifySubscription(Entity entity, Field field, Subscription subscription) {
    return gate.act(
        RodmFunction.ADD_NOTIFY_SUBSCRIPTION,
        entity,
        field,
        () -> new Subscriptions(scope).add(own(entity), field, subscription));
  }

  @Override
  public Outcome deleteNotifySubscription(
      Entity entity,
      Field field,
      Recipient recipient,
      @Nullable String method,
      @Nullable SelfDefining parameters) {
    return gate.act(
        RodmFunction.DELETE_NOTIFY_SUBSCRIPTION,
        entity,
        field,
        () ->
            new Subscriptions(scope)
                .delete(
                    gate.ownOrClass(lookup.node(entity)), field, recipient, method, parameters));
  }

  @Override
  public Outcome addDeletionSubscription(Entity object, Recipient recipient, SelfDefining data) {
    return gate.act(
        RodmFunction.ADD_OBJ_DEL_SUBS,
        object,
        null,
        () ->
            new Subscriptions(scope)
                .addForDeletion(gate.own(lookup.object(object)), recipient, data));
  }

  @Override
  public Outcome deleteDeletionSubscription(
      Entity object, Recipient recipient, @Nullable SelfDefining data) {
    return gate.act(
        RodmFunction.DEL_OBJ_DEL_SUBS,
        object,
        null,
        () ->
            new Subscriptions(scope)
                .deleteForDeletion(gate.own(lookup.object(object)), recipient, data));
  }

  @Override
  public Answer<SelfDefining> triggerNamedMethod(
      Entity entity, Field field, SelfDefining parameters) {
    return gate.act(
        RodmFunction.TRIGGER_NAMED_METHOD,
        entity,
        field,
        () -> {
          Node node = own(entity);
          FieldDef definition = lookup.field(node, field);
          if (definition.system() == SystemField.REFRESH) {
            gate.requireLevel(AuthorityLevel.STRUCTURE, "refresh a RODM method");
          }
          return new MethodRunner(scope).named(node, definition, parameters).toAnswer();
        });
  }

  @Override
  public Answer<SelfDefining> triggerMethod(String method, SelfDefining parameters) {
    return gate.act(
        RodmFunction.TRIGGER_OI_METHOD,
        method,
        null,
        () -> new MethodRunner(scope).independent(method, parameters).toAnswer());
  }

  @Override
  public Answer<List<Reply>> executeFunctionList(List<Request> requests) {
    return gate.query(
        RodmFunction.EXECUTE_FUNCTION_LIST,
        null,
        null,
        () -> {
          if (requests.isEmpty()) {
            throw new RodmException(Reason.EMPTY_FUNCTION_LIST, "the function list is empty");
          }
          List<Reply> replies = new ArrayList<>();
          for (Request request : requests) {
            try {
              replies.add(request.run(this));
            } catch (RodmException | RodmUnavailableException | NotAuthorizedException e) {
              replies.add(Outcome.of(e));
            }
          }
          return summarize(replies);
        });
  }

  @Override
  public Value.TransId transactionId() {
    return new Value.TransId(scope.id());
  }

  @Override
  public Caller caller() {
    return scope.actor().caller();
  }

  @Override
  public void onRollback(Runnable undo) {
    gate.requireWritable("onRollback");
    scope.model().make(new Change.Hook(undo, false));
  }

  @Override
  public void afterCommit(Runnable action) {
    gate.requireWritable("afterCommit");
    scope.afterCommit(action);
  }

  private Outcome relink(RodmFunction function, LinkEnd one, LinkEnd other) {
    return gate.act(
        function,
        one.object(),
        one.field(),
        () -> new LinkFunctions(scope, function).run(one, other));
  }

  private Node own(Entity entity) {
    return gate.own(lookup.node(entity));
  }

  private void guardMethods(ClassNode parent) {
    if (parent.is(SystemClass.METHOD)) {
      gate.requireLevel(AuthorityLevel.STRUCTURE, "install or remove a RODM method");
    }
  }
}
