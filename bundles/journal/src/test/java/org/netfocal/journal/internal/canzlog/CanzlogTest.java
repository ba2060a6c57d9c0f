package org.netfocal.journal.internal.canzlog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.netfocal.api.Page;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.message.Canzlog;
import org.netfocal.api.message.Message;
import org.netfocal.api.message.MessageFilter;
import org.netfocal.api.security.Caller;
import org.netfocal.journal.internal.Fixture;
import org.netfocal.testkit.TestAuthority;
import org.netfocal.testkit.TestInvocation;

class CanzlogTest {
  private static final Caller VIEWER = TestAuthority.VIEWER;
  private static final MessageFilter DOWN = new MessageFilter("down", null, null, null);

  private final Fixture fixture = new Fixture();
  private final Canzlog canzlog = new JournalCanzlog(fixture.journal, TestAuthority::new);

  @Test
  void theTotalCountsEveryMatchAndTheLimitOnlyBoundsTheItems() {
    fixture.append("a down", "b up", "c down");
    fixture.append("d down");
    Page<Entry<Message>> page = canzlog.browse(VIEWER, DOWN, 2);

    assertThat(page.total()).isEqualTo(3);
    assertThat(Fixture.shown(page.items())).containsExactly("4 d down", "3 c down");
  }

  @Test
  void aFollowerSeesEachMatchOnceFromNowOn() throws Exception {
    fixture.append("old down");
    long cursor = canzlog.follow(VIEWER, DOWN, Long.MAX_VALUE, 2, Duration.ZERO).cursor();
    fixture.append("a down", "b down", "c down", "d up");
    Canzlog.Tail first = canzlog.follow(VIEWER, DOWN, cursor, 2, Duration.ZERO);
    Canzlog.Tail second = canzlog.follow(VIEWER, DOWN, first.cursor(), 2, Duration.ZERO);

    assertThat(Fixture.shown(first.entries())).containsExactly("2 a down", "3 b down");
    assertThat(Fixture.shown(second.entries())).containsExactly("4 c down");
    assertThat(second.cursor()).isEqualTo(5);
  }

  @Test
  void aWaitingFollowerIsWokenByAMatch() throws Exception {
    var follower =
        new FutureTask<>(() -> canzlog.follow(VIEWER, DOWN, 0, 9, Duration.ofMinutes(1)));
    new Thread(follower).start();
    fixture.append("a up");
    fixture.append("b down");

    assertThat(Fixture.shown(follower.get().entries())).containsExactly("2 b down");
  }

  @Test
  void refusesALimitPastTheMost() {
    assertThatThrownBy(() -> canzlog.browse(VIEWER, DOWN, 100_001))
        .hasMessage("limit is 100001; give 0 to 100000");
  }

  @Test
  void theCommandListsMatchesUnderTheirTotal() {
    fixture.append("IST093I A ACTIVE", "IST105I B INACTIVE", "IST093I C ACTIVE");

    assertThat(
            TestInvocation.linesOf(
                new MessagesCommand(canzlog), VIEWER, "MSGID=IST093I", "LIMIT=1"))
        .containsExactly(
            "NFC101I MESSAGES: 1 of 2",
            "ID  RECEIVED              HOST  APP  TEXT",
            "3   2026-03-02 10:00:00Z  -     -    IST093I C ACTIVE");
  }
}
