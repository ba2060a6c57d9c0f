package org.netfocal.journal.internal.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.netfocal.api.message.Message;
import org.netfocal.api.store.StoreFullException;
import org.netfocal.journal.internal.Fixture;

class EmbeddedJournalTest {
  private final Fixture fixture = new Fixture();

  @Test
  void numbersGoOnAcrossARestart() {
    fixture.append("a", "b");
    fixture.restart();
    fixture.append("c");

    assertThat(fixture.held()).containsExactly("3 c", "2 b", "1 a");
  }

  @Test
  void anAppendThatFailsLeavesNoEntryAndNoGap() {
    fixture.append("a");
    fixture.store.setFull(true);
    assertThatThrownBy(() -> fixture.append("lost")).isInstanceOf(StoreFullException.class);
    fixture.store.setFull(false);
    fixture.append("b");

    assertThat(fixture.held()).containsExactly("2 b", "1 a");
  }

  @Test
  void anAppendOfManyChunksIsReadBackWholeFromAnyId() {
    fixture.append(
        IntStream.rangeClosed(1, 9000).mapToObj(i -> "message " + i).toArray(String[]::new));
    fixture.restart();

    assertThat(fixture.journal.log(Message.TOPIC).after(1234, 7000))
        .hasSize(7000)
        .allMatch(entry -> entry.value().text().equals("message " + entry.id()))
        .first()
        .matches(entry -> entry.id() == 1235);
  }

  @Test
  void ageGoesByTheTimeOfReceipt() {
    fixture.append("old");
    fixture.clock.advance(Fixture.KEPT);
    Message claimsToBeOld =
        new Message(
            Message.Source.SYSLOG,
            Instant.EPOCH,
            null,
            null,
            null,
            "new",
            Map.of(),
            null,
            Map.of());
    fixture.journal.append(Message.TOPIC, List.of(claimsToBeOld));
    fixture.clock.advance(Duration.ofSeconds(1));
    fixture.journal.expire();

    assertThat(fixture.held()).containsExactly("2 new");
    assertThat(fixture.journal.latest(Message.TOPIC, 0).total()).isOne();
    assertThat(Fixture.figure(fixture.journal.figures(), "age")).isOne();
  }

  @Test
  void idsAreNotUsedAgainAfterEverythingHasExpired() {
    fixture.append("a", "b");
    fixture.clock.advance(Fixture.KEPT.plusDays(1));
    fixture.journal.expire();
    fixture.restart();
    fixture.clock.advance(Fixture.KEPT.plusDays(1));
    fixture.journal.expire();
    fixture.append("c");

    assertThat(fixture.held()).containsExactly("3 c");
  }

  @Test
  void theOldestGoWhenTheSizeIsExceeded() {
    Fixture small = new Fixture(2500);
    Stream.of("a", "b", "c", "d").forEach(letter -> small.append(letter.repeat(1000)));
    small.journal.expire();
    long counted = Fixture.figure(small.journal.figures(), "size");
    small.restart();

    assertThat(small.held()).extracting(line -> line.substring(0, 3)).containsExactly("4 d", "3 c");
    assertThat(counted).isEqualTo(2);
  }
}
