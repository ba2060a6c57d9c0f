package org.netfocal.rodm.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.testkit.TestAuthority.ADMIN;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.netfocal.api.rodm.RodmUnavailableException;
import org.netfocal.api.rodm.Session;
import org.netfocal.api.rodm.Value;
import org.netfocal.rodm.internal.model.Change;
import org.netfocal.rodm.internal.model.Model;

/** An error in the middle of a change cannot be undone, so RODM loads what it has stored. */
class TornModelTest extends RodmFixture {
  @Test
  void theModelIsLoadedAgainWithoutTheBrokenTransaction() throws InterruptedException {
    set(CORE, LIMIT, 1);
    Session session = rodm.connect(ADMIN, "admin");

    assertThatThrownBy(
            () ->
                write(
                    tx -> {
                      tx.changeField(CORE, LIMIT, Value.of(2));
                      return failInMidChange();
                    }))
        .isInstanceOf(NullPointerException.class);
    rodm.awaitIdle();

    assertThat(rodm.problem()).isEmpty();
    assertThat(number(CORE, LIMIT)).isEqualTo(1);
    assertFails("8/14", () -> session.read(view -> view.exists(CORE)));
  }

  @Test
  void aTransactionThatSwallowsTheErrorIsNotStored() throws InterruptedException {
    assertThatThrownBy(
            () ->
                write(
                    tx -> {
                      assertThatThrownBy(this::failInMidChange)
                          .isInstanceOf(NullPointerException.class);
                      return tx.changeField(CORE, LIMIT, Value.of(2));
                    }))
        .isInstanceOf(RodmUnavailableException.class);
    rodm.awaitIdle();

    assertThat(number(CORE, LIMIT)).isZero();
    assertThat(set(CORE, LIMIT, 3)).isEqualTo("0/142");
  }

  @SuppressWarnings("NullAway") // The null stands in for an error such as a lack of memory.
  private boolean failInMidChange() {
    Model model = Objects.requireNonNull(rodm.transactions().model());
    model.make(new Change.Linked(null));
    return true;
  }
}
