package org.netfocal.rodm.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netfocal.testkit.TestAuthority.ADMIN;
import static org.netfocal.testkit.TestAuthority.OPERATOR;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.RodmObserver;

class ObserverTest extends RodmFixture {
  private final List<String> events = new CopyOnWriteArrayList<>();

  /** Keeps Limit at one more than Status, and refuses a negative Status. */
  private final RodmObserver observer =
      new RodmObserver() {
        @Override
        public void opened(Transaction tx) {
          events.add("opened");
        }

        @Override
        public void closed() {
          events.add("closed");
        }

        @Override
        public void valueChanged(
            Transaction tx, EntityId entity, FieldId field, Value before, Value after) {
          if (field.equals(tx.queryFieldId("Status"))) {
            int status = ((Value.Int) after).value();
            events.add("status " + ((Value.Int) before).value() + " to " + status);
            if (status < 0) {
              throw new RodmException(Reason.OUT_OF_RANGE, "negative");
            }
            tx.changeField(entity, LIMIT, Value.of(status + 1));
          }
        }

        @Override
        public void linked(Transaction tx, ObjectLink one, ObjectLink other) {
          events.add("linked " + tx.name(one.object()));
        }

        @Override
        public void unlinked(Transaction tx, ObjectLink one, ObjectLink other) {
          events.add("unlinked " + tx.name(one.object()));
        }

        @Override
        public void objectCreated(Transaction tx, ObjectId object) {
          events.add("created " + tx.name(object));
        }

        @Override
        public void objectDeleting(Transaction tx, ObjectId object) {
          events.add("deleting " + tx.name(object));
        }

        @Override
        public void beforeCommit(Transaction tx) {
          events.add("committing");
        }

        @Override
        public void rolledBack() {
          events.add("rolled back");
        }
      };

  @Test
  void anObserverHearsOfEveryChangeAndAnswersInTheSameTransaction() throws InterruptedException {
    rodm.addObserver(observer);

    rodm.write(
        OPERATOR,
        tx -> {
          ObjectId spare = tx.createObject(ROUTER, "spare").value();
          tx.linkNoTrigger(end(spare, PEERS), end(CORE, PEERS));
          tx.unlinkNoTrigger(end(CORE, PEERS), end(spare, PEERS));
          tx.deleteObject(spare);
          tx.changeSubfield(CORE, STATUS, Subfield.VALUE, Value.of(5));
          return tx.revertToInherited(CORE, STATUS, Subfield.VALUE);
        });
    restart();

    assertThat(events)
        .containsExactly(
            "opened",
            "created spare",
            "linked spare",
            "unlinked core-1",
            "deleting spare",
            "status 0 to 5",
            "status 5 to 0",
            "committing",
            "closed");
    assertThat(number(CORE, LIMIT)).isEqualTo(1);
    assertThat(authority.changes())
        .containsExactly("oper1 changed RODM: EKG_CreateObject Router.spare, and 5 more");
  }

  @Test
  void whatALaterObserverDoesLastIsHeardBeforeTheCommit() {
    rodm.addObserver(observer);
    rodm.addObserver(
        new RodmObserver() {
          @Override
          public void beforeCommit(Transaction tx) {
            if (tx.intValue(CORE, STATUS) == 1) {
              tx.changeField(CORE, STATUS, Value.of(2));
            }
          }
        });

    set(CORE, STATUS, 1);

    assertThat(events)
        .containsExactly("opened", "status 0 to 1", "committing", "status 1 to 2", "committing");
  }

  @Test
  void anObserverThatThrowsUndoesTheFunction() {
    rodm.addObserver(observer);

    assertThat(set(CORE, STATUS, -1)).isEqualTo("8/176");

    assertThat(number(CORE, STATUS)).isZero();
    assertThat(events).containsExactly("opened", "status 0 to -1", "rolled back");
  }

  @Test
  void anObserverIsOpenedForEachStartUntilItLeaves() {
    rodm.addObserver(observer);
    rodm.coldStart(ADMIN);
    rodm.removeObserver(observer);
    rodm.warmStart(ADMIN);

    assertThat(events).containsExactly("opened", "closed", "opened");
  }

  @Test
  void anObserverThatCannotOpenIsTriedAgain() throws InterruptedException {
    CountDownLatch opened = new CountDownLatch(1);
    store.setFull(true);
    rodm.addObserver(
        new RodmObserver() {
          @Override
          public void opened(Transaction tx) {
            tx.changeField(CORE, LIMIT, Value.of(3));
            tx.afterCommit(opened::countDown);
          }
        });
    store.setFull(false);

    assertThat(opened.await(1, TimeUnit.MINUTES)).isTrue();
    assertThat(number(CORE, LIMIT)).isEqualTo(3);
  }
}
