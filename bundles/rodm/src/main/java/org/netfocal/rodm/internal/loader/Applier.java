package org.netfocal.rodm.internal.loader;

import java.util.Set;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.LinkEnd;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.Reply;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.formats.loader.Address;
import org.netfocal.formats.loader.Literal;
import org.netfocal.formats.loader.Primitive;
import org.netfocal.formats.loader.ToValue;
import org.netfocal.formats.loader.Verb;
import org.netfocal.formats.loader.Verdict;

/** Runs primitives in one transaction. */
final class Applier {
  private final Transaction tx;
  private final boolean merge;
  private final boolean triggerLinks;
  private final ToValue values;
  private final Verifier verifier;
  private final ForcedDeletion forced;

  /**
   * Starts on a transaction.
   *
   * @param merge whether what exists already is passed over in silence
   * @param triggerLinks whether links run their methods
   */
  Applier(Transaction tx, boolean merge, boolean triggerLinks) {
    this.tx = tx;
    this.merge = merge;
    this.triggerLinks = triggerLinks;
    this.values = new ToValue(tx);
    this.verifier = new Verifier(tx);
    this.forced = new ForcedDeletion(tx);
  }

  Verdict apply(Primitive primitive) {
    try {
      return merge && isThere(primitive) ? Verdict.DONE : run(primitive);
    } catch (RodmException e) {
      return isAbsentAsWanted(primitive.verb(), e)
          ? Verdict.warning(e.getMessage())
          : Verdict.failed(e.getMessage());
    } catch (NotAuthorizedException e) {
      return Verdict.failed(e.getMessage() + " (RODM " + Outcome.of(e) + ")");
    }
  }

  private Verdict run(Primitive primitive) {
    Address subject = primitive.subject();
    Entity entity = values.entity(subject);
    return switch (primitive.verb()) {
      case FORCE_NOT_A_CLASS -> forced.deleteClass(entity) ? Verdict.DONE : Verdict.UNFINISHED;
      case FORCE_HAS_NO_INSTANCE -> forced.deleteObject(entity) ? Verdict.DONE : Verdict.UNFINISHED;
      default -> verdict(subject, call(primitive, entity, Field.named(subject.field())).outcome());
    };
  }

  private Reply call(Primitive primitive, Entity entity, Field field) {
    Address subject = primitive.subject();
    Literal operand = primitive.operand();
    return switch (primitive.verb()) {
      case HAS_PARENT -> tx.createClass(values.entity(primitive.other()), subject.className());
      case NOT_A_CLASS, FORCE_NOT_A_CLASS -> tx.deleteClass(entity);
      case HAS_FIELD, HAS_PRV_FIELD, HAS_INDEXED_FIELD ->
          tx.createField(
              entity,
              subject.field(),
              ToValue.fieldType(operand.type()),
              Verifier.scope(primitive.verb()),
              Set.of());
      case HAS_NO_FIELD -> tx.deleteField(entity, field);
      case HAS_SUBFIELD -> tx.createSubfields(entity, field, Set.of(Verifier.subfield(subject)));
      case HAS_NO_SUBFIELD -> tx.deleteSubfields(entity, field, Set.of(Verifier.subfield(subject)));
      case HAS_INSTANCE ->
          tx.createObject(values.entity(Address.of(subject.className())), subject.object());
      case HAS_NO_INSTANCE, FORCE_HAS_NO_INSTANCE -> tx.deleteObject(entity);
      case HAS_VALUE -> tx.changeField(entity, field, values.forField(operand));
      case SUBFIELD_HAS_VALUE ->
          tx.changeSubfield(entity, field, Verifier.subfield(subject), values.forField(operand));
      case INHERITS, SUBFIELD_INHERITS ->
          tx.revertToInherited(entity, field, Verifier.subfield(subject));
      case IS_LINKED_TO ->
          triggerLinks
              ? tx.link(new LinkEnd(entity, field), verifier.end(primitive.other()))
              : tx.linkNoTrigger(new LinkEnd(entity, field), verifier.end(primitive.other()));
      case IS_NOT_LINKED_TO ->
          tx.unlink(new LinkEnd(entity, field), verifier.end(primitive.other()));
      case INVOKED_WITH ->
          subject.field().isEmpty()
              ? tx.triggerMethod(subject.object(), (SelfDefining) values.value(operand))
              : tx.triggerNamedMethod(entity, field, (SelfDefining) values.value(operand));
    };
  }

  private Verdict verdict(Address subject, Outcome outcome) {
    if (outcome.returnCode() == 0 || (merge && outcome.is(Reason.ALREADY_LINKED))) {
      return Verdict.DONE;
    }
    String text = subject + ": " + outcome.meaning() + " (RODM " + outcome + ")";
    return outcome.failed() ? Verdict.failed(text) : Verdict.warning(text);
  }

  private boolean isThere(Primitive primitive) {
    return switch (primitive.verb()) {
      case HAS_INSTANCE -> tx.exists(values.entity(primitive.subject()));
      case HAS_PARENT, HAS_FIELD, HAS_PRV_FIELD, HAS_INDEXED_FIELD, HAS_SUBFIELD ->
          verifier.verify(primitive).equals(Verdict.DONE);
      default -> false;
    };
  }

  /** These primitives delete a thing "if it exists". Its class or field must exist all the same. */
  private static boolean isAbsentAsWanted(Verb verb, RodmException refusal) {
    return switch (verb) {
      case NOT_A_CLASS, FORCE_NOT_A_CLASS -> refusal.is(Reason.NO_SUCH_CLASS);
      case HAS_NO_INSTANCE, FORCE_HAS_NO_INSTANCE -> refusal.is(Reason.NO_SUCH_OBJECT);
      case HAS_NO_FIELD -> refusal.is(Reason.NO_SUCH_FIELD);
      case HAS_NO_SUBFIELD -> refusal.is(Reason.NO_SUCH_SUBFIELD);
      default -> false;
    };
  }
}
