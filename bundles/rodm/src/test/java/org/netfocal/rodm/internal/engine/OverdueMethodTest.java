package org.netfocal.rodm.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.testkit.TestAuthority.ADMIN;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.RodmUnavailableException;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.MethodContext;
import org.netfocal.rodm.internal.function.MethodWatch;
import org.netfocal.rodm.internal.log.LogRecord;

class OverdueMethodTest extends RodmFixture {
  private static final String PROBLEM =
      "method STUCK on field Status of Router.core-1, called by admin, has held RODM for more than"
          + " 10 seconds";

  private final Semaphore entered = new Semaphore(0);
  private final Semaphore released = new Semaphore(0);
  private final Scripted deaf = new Scripted("STUCK", this::ignoreInterrupts);

  @AfterEach
  void releaseTheMethod() {
    released.release();
  }

  @Test
  void aMethodThatWaitsIsInterruptedAndFailsOnlyItsOwnCall() throws InterruptedException {
    use(Subfield.CHANGE, new Scripted("STUCK", this::waitForEver));
    CompletableFuture<String> call =
        enter(() -> set(CORE, STATUS, 1) + " " + Thread.currentThread().isInterrupted());
    assertThat(rodm.problem()).isEmpty();

    clock.advance(MethodWatch.PATIENCE);

    assertThat(call.join()).isEqualTo("12/194 false");
    assertThat(number(CORE, STATUS)).isZero();
    assertThat(rodm.problem()).isEmpty();
    rodm.awaitIdle();
    assertThat(rodm.diagnostics().log(ADMIN, record -> true, 100).items())
        .extracting(LogRecord::text)
        .containsOnlyOnce("change " + PROBLEM);
  }

  @Test
  void aMethodThatCannotBeEndedIsNamedToHealthAndToEveryCaller() {
    use(Subfield.CHANGE, deaf);
    CompletableFuture<String> call = enter(() -> set(CORE, STATUS, 1));

    clock.advance(MethodWatch.PATIENCE);

    assertThat(rodm.problem()).contains("change " + PROBLEM);
    assertRefused(unused -> number(EDGE, LIMIT));
    assertRefused(unused -> set(EDGE, LIMIT, 1));
    assertRefused(engine -> engine.stop(ADMIN, false));
    released.release();
    call.join();
    assertThat(rodm.problem()).isEmpty();
    assertThat(number(CORE, LIMIT)).isEqualTo(7);
  }

  @Test
  void anOverdueQueryMethodRefusesWritersAlone() {
    use(Subfield.QUERY, new Scripted("STUCK", context -> hold()));
    CompletableFuture<Object> call = enter(() -> read(view -> view.queryField(CORE, STATUS)));

    clock.advance(MethodWatch.PATIENCE);

    assertRefused(unused -> set(EDGE, LIMIT, 1));
    assertThat(number(EDGE, LIMIT)).isZero();
    released.release();
    call.join();
  }

  @Test
  void methodsThatComeAndGoMeanwhileTakeEffectInOrderAfterwards() throws InterruptedException {
    use(Subfield.CHANGE, deaf);
    CompletableFuture<String> call = enter(() -> set(CORE, STATUS, 1));
    clock.advance(MethodWatch.PATIENCE);

    rodm.removeMethod(deaf);
    rodm.addMethod(new Scripted("STUCK", context -> context.store(Value.of(42))));
    released.release();
    call.join();
    rodm.awaitIdle();

    set(CORE, STATUS, 1);
    assertThat(number(CORE, STATUS)).isEqualTo(42);
  }

  @Test
  void aRestartLeavesTheMethodBehindAndItsTransactionNeverCommits() throws InterruptedException {
    use(Subfield.CHANGE, deaf);
    CompletableFuture<String> call = enter(() -> set(CORE, STATUS, 1));
    clock.advance(MethodWatch.PATIENCE);

    restart();
    set(CORE, LIMIT, 3);
    released.release();

    assertThatThrownBy(call::join).hasCauseInstanceOf(RodmUnavailableException.class);
    restart();
    assertThat(number(CORE, LIMIT)).isEqualTo(3);
  }

  private void assertRefused(Consumer<RodmEngine> call) {
    assertThatThrownBy(() -> call.accept(rodm))
        .isInstanceOf(RodmUnavailableException.class)
        .hasMessageEndingWith(PROBLEM + " (RODM 12/212)");
  }

  private void use(Subfield subfield, Scripted method) {
    install(method);
    write(tx -> tx.changeSubfield(CORE, STATUS, subfield, MethodSpec.of(method.name())));
  }

  /** Makes a call on another thread, and returns when its method has begun. */
  private <T> CompletableFuture<T> enter(Supplier<T> call) {
    CompletableFuture<T> result =
        CompletableFuture.supplyAsync(call, work -> new Thread(work).start());
    entered.acquireUninterruptibly();
    return result;
  }

  private void waitForEver(MethodContext context) {
    context.store(Value.of(1));
    entered.release();
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private void ignoreInterrupts(MethodContext context) {
    write(tx -> tx.changeField(CORE, LIMIT, Value.of(7)));
    hold();
  }

  private void hold() {
    entered.release();
    released.acquireUninterruptibly();
  }
}
