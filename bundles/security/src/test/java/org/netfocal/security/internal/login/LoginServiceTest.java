package org.netfocal.security.internal.login;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.netfocal.security.internal.Fixture.ADMIN;
import static org.netfocal.security.internal.Fixture.ADMIN_PASSWORD;

import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.netfocal.api.security.AuditRecord;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.LoginFailedException;
import org.netfocal.api.security.Logins;
import org.netfocal.api.security.Role;
import org.netfocal.security.internal.Fixture;
import org.netfocal.testkit.TestAuthority;

class LoginServiceTest {
  private static final Logins.Client HERE = new Logins.Client("rest", "127.0.0.1");

  private final Fixture fixture = new Fixture();
  private final List<Duration> pauses = new CopyOnWriteArrayList<>();
  private LoginService logins =
      fixture.logins(
          pause -> {
            pauses.add(pause);
            fixture.clock.advance(pause);
          });

  @Test
  void theRightPasswordGivesTheUserWhateverTheCaseOfTheName() {
    assertThat(logins.withPassword("ADMIN", ADMIN_PASSWORD, HERE))
        .isEqualTo(new Caller("admin", Role.ADMIN, "rest 127.0.0.1"));
  }

  @Test
  void basicCredentialsMayHoldColonsBlanksAndAccentsInEitherEncoding() {
    fixture.users.setPassword(ADMIN, "admin", " gr\u00fc\u00dfe: x ");

    for (String header :
        List.of(
            basic("admin: gr\u00fc\u00dfe: x ", UTF_8),
            basic("admin: gr\u00fc\u00dfe: x ", ISO_8859_1),
            basic("admin: gru\u0308\u00dfe: x ", UTF_8))) {
      assertThat(logins.withAuthorization(header, HERE).name()).isEqualTo("admin");
    }
  }

  @Test
  void requestsWithoutCredentialsNeverCount() {
    for (int i = 0; i < 50; i++) {
      for (String header :
          Arrays.asList(null, "Bearer x", "Basic !", basic("admin", UTF_8), basic(":", UTF_8))) {
        assertThat(status(() -> logins.withAuthorization(header, HERE))).isEqualTo(401);
      }
    }
    assertThat(hashes()).isZero();
  }

  @Test
  void clientsThatArriveTogetherCostOneHashUntilItIsForgotten() throws Exception {
    ExecutorService clients = Executors.newFixedThreadPool(16);
    for (Future<Integer> answer :
        clients.invokeAll(
            Collections.<Callable<Integer>>nCopies(500, () -> attempt("admin", ADMIN_PASSWORD)))) {
      assertThat(answer.get()).isEqualTo(200);
    }
    clients.shutdown();
    assertThat(hashes()).isEqualTo(1);
    assertThat(pauses).isEmpty();

    fixture.clock.advance(PasswordGuard.MEMORY);
    attempt("admin", ADMIN_PASSWORD);
    assertThat(hashes()).isEqualTo(2);
  }

  @Test
  void aChangeOfPasswordOrRoleTakesEffectAtOnce() {
    fixture.users.add(ADMIN, "ada", Role.OPERATOR, "old password");
    assertThat(attempt("ada", "old password")).isEqualTo(200);
    assertThat(attempt("ada", "new password")).isEqualTo(401);

    fixture.users.setPassword(ADMIN, "ada", "new password");
    assertThat(attempt("ada", "old password")).isEqualTo(401);
    assertThat(attempt("ada", "new password")).isEqualTo(200);

    fixture.users.setRole(ADMIN, "ada", Role.VIEWER);
    assertThat(logins.withPassword("ada", "new password", HERE).role()).isEqualTo(Role.VIEWER);

    fixture.users.remove(ADMIN, "ada");
    assertThat(attempt("ada", "new password")).isEqualTo(401);
  }

  @Test
  void aFewTyposSlowNobody() {
    assertThat(guess("admin", 5)).containsOnly(401);
    assertThat(attempt("admin", ADMIN_PASSWORD)).isEqualTo(200);
    assertThat(pauses).isEmpty();
  }

  @Test
  void aGuesserIsSlowedAndTheRightPasswordWorksButIsAnsweredNoSooner() {
    attempt("admin", ADMIN_PASSWORD);
    guess("admin", PasswordGuard.FREE_FAILURES);

    assertThat(attempt("admin", "another guess")).isEqualTo(429);
    assertThat(attempt("admin", ADMIN_PASSWORD)).isEqualTo(200);
    assertThat(pauses).containsExactly(PasswordGuard.SHORTEST_HOLD, PasswordGuard.SHORTEST_HOLD);
  }

  @Test
  void theRealUsersLoginsGiveAGuesserNoFreshStart() {
    guess("admin", 10);
    attempt("admin", ADMIN_PASSWORD);
    fixture.clock.advance(PasswordGuard.SLOWED_FOR);
    pauses.clear();

    assertThat(attempt("admin", ADMIN_PASSWORD)).isEqualTo(200);
    assertThat(pauses).isEmpty();
    assertThat(List.of(attempt("admin", "one more"), attempt("admin", "and another")))
        .containsOnly(429);
    assertThat(pauses).hasSize(1);

    fixture.clock.advance(PasswordGuard.FORGIVEN_AFTER);
    assertThat(attempt("admin", "a later typo")).isEqualTo(401);
  }

  @Test
  void otherUsersAndOtherAddressesAreNotSlowed() {
    fixture.users.add(ADMIN, "ada", Role.VIEWER, "correct horse");
    guess("admin", 50);
    pauses.clear();

    assertThat(attempt("ada", "correct horse")).isEqualTo(200);
    logins.withPassword("admin", ADMIN_PASSWORD, new Logins.Client("rest", "192.0.2.7"));
    assertThat(pauses).isEmpty();
  }

  @Test
  void aScriptWithAnOldPasswordCostsOneHashAndDoesNotSlowItsUser() {
    List<Integer> answers =
        IntStream.range(0, 30).mapToObj(i -> attempt("admin", "old password")).toList();
    fixture.clock.advance(PasswordGuard.SLOWED_FOR);
    attempt("admin", "old password");

    assertThat(answers).startsWith(401).endsWith(429);
    assertThat(hashes()).isEqualTo(1);
    assertThat(attempt("admin", ADMIN_PASSWORD)).isEqualTo(200);
    assertThat(pauses).isEmpty();
  }

  @Test
  void tryingManyNamesIsSlowedToo() {
    attempt("admin", ADMIN_PASSWORD);
    List<Integer> answers =
        IntStream.range(0, 30).mapToObj(i -> attempt("user" + i, "password")).toList();
    pauses.clear();

    assertThat(answers).startsWith(401).endsWith(429);
    assertThat(attempt("admin", ADMIN_PASSWORD)).isEqualTo(200);
    assertThat(pauses).isEmpty();
  }

  @Test
  void anUnknownUserLooksLikeAWrongPasswordAndIsNotRecordedByName() {
    List<Integer> known = guess("admin", 12);
    long hashesOfKnown = hashes();

    assertThat(guess("mistyped password", 12)).isEqualTo(known);
    assertThat(hashes()).isEqualTo(2 * hashesOfKnown);
    assertThat(fixture.journal.values(AuditRecord.TOPIC))
        .extracting(AuditRecord::user)
        .containsOnly("admin", "(unknown)");
  }

  @Test
  void parallelGuessesWaitLongerAndOnlySoManyAreChecked() throws Exception {
    Semaphore holding = new Semaphore(0);
    CountDownLatch release = new CountDownLatch(1);
    logins =
        fixture.logins(
            pause -> {
              pauses.add(pause);
              holding.release();
              release.await();
            });
    guess("admin", PasswordGuard.FREE_FAILURES);
    ExecutorService guessers = Executors.newCachedThreadPool();
    for (int i = 0; i < PasswordGuard.MOST_HELD_PER_NAME; i++) {
      String guess = "parallel " + i;
      guessers.execute(() -> attempt("admin", guess));
      holding.acquire();
    }
    long checked = hashes();

    assertThat(attempt("admin", "one too many")).isEqualTo(429);
    assertThat(hashes()).isEqualTo(checked);
    assertThat(pauses).isSorted().startsWith(Duration.ofSeconds(1)).endsWith(Duration.ofSeconds(3));
    release.countDown();
    guessers.shutdown();
  }

  @Test
  void aSessionLastsWhileItIsUsed() {
    String token = logins.openSession(ADMIN);
    for (int i = 0; i < 3; i++) {
      fixture.clock.advance(Duration.ofMinutes(59));
      assertThat(logins.withSession(token, HERE).name()).isEqualTo("admin");
    }
    fixture.clock.advance(Duration.ofMinutes(60));
    assertThat(status(() -> logins.withSession(token, HERE))).isEqualTo(401);
  }

  @Test
  void aSessionEndsAtLogoutAndWithItsPassword() {
    String closed = logins.openSession(ADMIN);
    String open = logins.openSession(ADMIN);
    logins.closeSession(closed);
    assertThat(status(() -> logins.withSession(closed, HERE))).isEqualTo(401);
    assertThat(status(() -> logins.withSession(open, HERE))).isEqualTo(200);

    fixture.users.setPassword(ADMIN, "admin", ADMIN_PASSWORD);
    assertThat(status(() -> logins.withSession(open, HERE))).isEqualTo(401);
  }

  @Test
  void aUserWithTooManySessionsLosesOnlyTheirOwn() {
    fixture.users.add(ADMIN, "viewer1", Role.VIEWER, "correct horse");
    String admins = logins.openSession(ADMIN);
    String oldest = logins.openSession(TestAuthority.VIEWER);
    IntStream.range(0, Sessions.MOST_PER_USER)
        .forEach(i -> logins.openSession(TestAuthority.VIEWER));

    assertThat(status(() -> logins.withSession(oldest, HERE))).isEqualTo(401);
    assertThat(status(() -> logins.withSession(admins, HERE))).isEqualTo(200);
  }

  private List<Integer> guess(String name, int times) {
    return IntStream.range(0, times).mapToObj(i -> attempt(name, "guess " + i)).toList();
  }

  private int attempt(String name, String password) {
    return status(() -> logins.withPassword(name, password, HERE));
  }

  /** As an HTTP door would answer. */
  private static int status(Runnable login) {
    try {
      login.run();
      return 200;
    } catch (LoginFailedException e) {
      return e.retryAfter().isZero() ? 401 : 429;
    }
  }

  private long hashes() {
    return Fixture.figure(logins.figures(), "password_hashes");
  }

  private static String basic(String pair, Charset charset) {
    return "basic " + Base64.getEncoder().encodeToString(pair.getBytes(charset));
  }
}
