package org.netfocal.journal.internal.consume;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.journal.Delivery;
import org.netfocal.api.journal.JournalConsumer;
import org.netfocal.api.journal.Topic;
import org.netfocal.api.message.Message;
import org.netfocal.api.security.AuditRecord;
import org.netfocal.api.store.Batch;
import org.netfocal.api.store.StoreFullException;
import org.netfocal.api.store.Table;
import org.netfocal.formats.record.Keys;
import org.netfocal.journal.internal.Fixture;

class SubscriptionTest {
  private static final Table STATE = new Table("state", 1);

  private final Fixture fixture = new Fixture();
  private final List<String> handled = new ArrayList<>();

  private Subscription<Message> subscribe(Consumer<Delivery<Message>> work) {
    JournalConsumer<Message> consumer =
        new JournalConsumer<>() {
          @Override
          public String name() {
            return "counter";
          }

          @Override
          public Topic<Message> topic() {
            return Message.TOPIC;
          }

          @Override
          public void consume(Delivery<Message> delivery) {
            work.accept(delivery);
          }
        };
    return new Subscription<>(() -> fixture.store, fixture.journal, consumer, thrown -> false);
  }

  private void note(Delivery<Message> delivery) {
    delivery.commit(new Batch());
    handled.addAll(Fixture.shown(delivery.entries()));
  }

  private static void drain(Subscription<?> subscription) {
    for (int steps = 0; subscription.step() != Subscription.Step.IDLE; steps++) {
      assertThat(steps).isLessThan(100);
    }
  }

  @Test
  void aSuccessorGoesOnWhereItsNameLastCommitted() {
    fixture.append("a", "b");
    drain(subscribe(this::note));
    fixture.append("c");
    fixture.restart();
    drain(subscribe(this::note));

    assertThat(handled).containsExactly("1 a", "2 b", "3 c");
  }

  @Test
  void stateOutputAndCursorAreStoredTogetherOrNotAtAll() {
    fixture.append("a");
    Subscription<Message> subscription =
        subscribe(
            delivery -> {
              delivery.publish(
                  AuditRecord.TOPIC, List.of(new AuditRecord("u", "o", "saw a", true)));
              delivery.commit(new Batch().put(STATE, Keys.of("seen"), Keys.of("a")));
            });
    fixture.store.setFull(true);

    assertThat(subscription.step()).isEqualTo(Subscription.Step.WAITING);
    assertThat(subscription.problem()).hasValue("counter is catching up, but the disk is full");
    assertThat(fixture.journal.latest(AuditRecord.TOPIC, 9).total()).isZero();

    fixture.store.setFull(false);
    drain(subscription);

    assertThat(fixture.store.get(STATE, Keys.of("seen"))).isEqualTo(Keys.of("a"));
    assertThat(fixture.journal.latest(AuditRecord.TOPIC, 9).total()).isOne();
    assertThat(subscription.problem()).isEmpty();
  }

  @Test
  void onlyTheEntryThatAConsumerCannotHandleIsSkippedAndCounted() {
    fixture.append("a", "poison", "c");
    Subscription<Message> subscription =
        subscribe(
            delivery -> {
              if (Fixture.shown(delivery.entries()).contains("2 poison")) {
                throw new IllegalArgumentException("poison");
              }
              note(delivery);
            });
    drain(subscription);

    assertThat(handled).containsExactly("1 a", "3 c");
    assertThat(Fixture.figure(subscription.figures(), "consumer_failed")).isOne();
  }

  @Test
  void nothingIsSkippedHoweverLongAServiceIsAway() {
    fixture.append("a");
    AtomicInteger outage = new AtomicInteger(10 * Subscription.ATTEMPTS_BEFORE_SKIP);
    drain(
        subscribe(
            delivery -> {
              if (outage.decrementAndGet() > 0) {
                throw new UnavailableException("RODM is stopped");
              }
              note(delivery);
            }));

    assertThat(handled).containsExactly("1 a");
  }

  @Test
  void aConsumerThatSwallowsAFailedCommitGetsTheEntriesAgain() {
    fixture.append("a");
    fixture.store.setFull(true);
    drain(
        subscribe(
            delivery -> {
              try {
                note(delivery);
              } catch (StoreFullException e) {
                fixture.store.setFull(false);
              }
            }));

    assertThat(handled).containsExactly("1 a");
  }

  @Test
  void aWithdrawnConsumerCannotCommitBehindItsSuccessor() {
    fixture.append("a");
    Subscription<Message> old = subscribe(this::note);
    old.close();
    old.step();
    assertThat(handled).isEmpty();

    drain(subscribe(this::note));

    assertThat(handled).containsExactly("1 a");
  }

  @Test
  void whatRetentionTookBeforeItWasReadIsCounted() {
    fixture.append("a");
    Subscription<Message> subscription = subscribe(this::note);
    drain(subscription);
    fixture.append("b", "c");
    fixture.clock.advance(Fixture.KEPT.plusDays(1));
    fixture.append("d");
    fixture.journal.expire();
    drain(subscription);

    assertThat(handled).containsExactly("1 a", "4 d");
    assertThat(Fixture.figure(subscription.figures(), "expired_unread")).isEqualTo(2);
  }
}
