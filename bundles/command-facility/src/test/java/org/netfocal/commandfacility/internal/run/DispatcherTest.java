package org.netfocal.commandfacility.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.testkit.TestAuthority.OPERATOR;
import static org.netfocal.testkit.TestAuthority.VIEWER;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.appliance.Setting;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.CommandResult;
import org.netfocal.api.command.CommandResult.Outcome;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.api.store.StoreFullException;
import org.netfocal.commandfacility.internal.builtin.Domain;
import org.netfocal.commandfacility.internal.builtin.HelpCommand;
import org.netfocal.commandfacility.internal.builtin.ListVarCommand;
import org.netfocal.testkit.TestAuthority;

class DispatcherTest {
  private interface Body {
    int run(Invocation invocation) throws InterruptedException;
  }

  private final CommandTable table = new CommandTable();
  private Workers workers = new Workers(Duration.ofMinutes(1));

  @AfterEach
  void stopWorkers() {
    workers.close();
  }

  @Test
  void aCommandRunsAsItsCallerWithItsOperandsAsTyped() {
    install(
        "SAY",
        Role.VIEWER,
        call -> {
          call.say(call.caller().name() + ": " + call.operandText());
          return 4;
        });

    assertThat(run(VIEWER, " netvasis say  Hello, \u001b[2Jworld\r\n"))
        .isEqualTo(
            new CommandResult(Outcome.COMPLETED, 4, List.of("viewer1: Hello, \\x1b[2Jworld")));
  }

  @Test
  void aCommandIsUnknownOnceItHasGone() {
    table.unbind(install("GONE", Role.VIEWER, call -> 0));

    CommandResult result = run(VIEWER, "gone");

    assertThat(result.outcome()).isEqualTo(Outcome.UNKNOWN_COMMAND);
    assertThat(result.returnCode()).isEqualTo(4);
    assertThat(result.lines()).singleElement().asString().startsWith("DSI002I GONE ");
  }

  @Test
  void aCommandDoesNotRunForALesserRole() {
    AtomicInteger runs = new AtomicInteger();
    install("ACT", Role.OPERATOR, call -> runs.incrementAndGet());

    assertThat(run(VIEWER, "ACT"))
        .isEqualTo(
            new CommandResult(
                Outcome.NOT_AUTHORIZED,
                8,
                List.of("DSI213I viewer1 may not run ACT; that needs the operator role")));
    assertThat(runs).hasValue(0);
    assertThat(run(OPERATOR, "ACT").returnCode()).isEqualTo(1);
  }

  @Test
  void aCommandThatThrowsKeepsWhatItSaidAndHarmsOnlyItsCall() {
    install(
        "BUG",
        Role.VIEWER,
        call -> {
          call.say("so far");
          throw new StackOverflowError("inner detail");
        });
    install(
        "FULL",
        Role.VIEWER,
        call -> {
          throw new StoreFullException("the disk is full");
        });

    assertThat(run(VIEWER, "BUG").lines())
        .containsExactly(
            "so far",
            "NFC303E BUG: the command failed unexpectedly; log/netfocal.log has the details");
    assertThat(run(VIEWER, "FULL"))
        .isEqualTo(
            new CommandResult(Outcome.COMPLETED, 12, List.of("NFC302E FULL: the disk is full")));
  }

  @Test
  void aCommandThatNeverEndsTimesOut() {
    workers = new Workers(Duration.ZERO);
    install(
        "HANG",
        Role.VIEWER,
        call -> {
          new CountDownLatch(1).await();
          return 0;
        });

    assertThat(run(VIEWER, "HANG").outcome()).isEqualTo(Outcome.TIMED_OUT);
  }

  @Test
  void pastTheLimitOfCommandsOneIsRefusedAndStoppingAnswersTheRest() throws Exception {
    workers = new Workers(Duration.ofMinutes(1), 1, 1);
    CountDownLatch running = new CountDownLatch(1);
    install(
        "HANG",
        Role.VIEWER,
        call -> {
          running.countDown();
          new CountDownLatch(1).await();
          return 0;
        });
    ExecutorService callers = Executors.newCachedThreadPool();
    Supplier<CompletableFuture<CommandResult>> call =
        () -> CompletableFuture.supplyAsync(() -> run(VIEWER, "HANG"), callers);
    CompletableFuture<CommandResult> first = call.get();
    running.await();
    CompletableFuture<CommandResult> second = call.get();
    CompletableFuture<CommandResult> third = call.get();

    assertThat(second.applyToEither(third, CommandResult::lines).get())
        .containsExactly("NFC302E HANG: too many commands are running; try again shortly");
    workers.close();
    assertThat(List.of(first.get(), second.get(), third.get()))
        .allMatch(result -> result.returnCode() >= 12);
    callers.shutdown();
  }

  @Test
  void endlessOutputIsCut() {
    install(
        "FLOOD",
        Role.VIEWER,
        call -> {
          while (true) {
            call.say("more");
          }
        });

    List<String> lines = run(VIEWER, "FLOOD").lines();

    assertThat(lines.size()).isEqualTo(Run.MOST_LINES + 1);
    assertThat(lines.get(Run.MOST_LINES)).startsWith("NFC305E");
  }

  @Test
  void aLineThatIsEmptyTooLongOrSeveralIsRefused() {
    assertThat(run(VIEWER, "  ").lines())
        .containsExactly("NFC301E no command was given; HELP lists them");
    assertThat(run(VIEWER, "A\nB").lines())
        .containsExactly("NFC301E the command has more than one line; send one at a time");
    assertThat(run(VIEWER, "A".repeat(32_001)).lines())
        .containsExactly("NFC301E the command has 32001 characters; the limit is 32000");
  }

  @Test
  void helpListsWhatTheCallerMayRunAndExplainsAnyCommand() {
    table.bind(new HelpCommand(table));
    install("ACT", Role.OPERATOR, call -> 0);

    assertThat(run(VIEWER, "HELP").lines())
        .anyMatch(line -> line.startsWith("HELP  "))
        .noneMatch(line -> line.startsWith("ACT"));
    assertThat(run(OPERATOR, "HELP").lines()).anyMatch(line -> line.startsWith("ACT"));
    assertThat(run(VIEWER, "help act").lines())
        .containsExactly("ACT: A test", "  ACT [x]", "It needs the operator role.");
    assertThat(run(VIEWER, "HELP NONE").returnCode()).isEqualTo(8);
  }

  @Test
  void listvarShowsTheDomainAndTheOperator() {
    table.bind(
        new ListVarCommand(
            Domain.of(setting("netid", "net1"), setting("domain", "dom01 ")), "1.2", "host"));

    assertThat(run(OPERATOR, "LISTVAR").lines())
        .contains(
            "CNM353I LISTVAR : NETID = NET1",
            "CNM353I LISTVAR : DOMAIN = DOM01",
            "CNM353I LISTVAR : OPID = OPER1");
    assertThatThrownBy(() -> Domain.of(setting("netid", "NET1"), setting("domain", "TOOLONG")))
        .hasMessageStartingWith("etc/org.netfocal.test.cfg: domain is \"TOOLONG\"; give 1 to 5");
  }

  private static Setting setting(String name, String value) {
    return new Setting("test", name, value);
  }

  private CommandResult run(Caller caller, String line) {
    return new Dispatcher(table, TestAuthority::new, workers).run(caller, line);
  }

  private Command install(String verb, Role role, Body body) {
    Command command =
        new Command() {
          @Override
          public CommandHelp help() {
            return new CommandHelp(verb, role, "A test", List.of(verb + " [x]"));
          }

          @Override
          public int run(Invocation invocation) {
            try {
              return body.run(invocation);
            } catch (InterruptedException e) {
              throw new UnavailableException("interrupted", e);
            }
          }
        };
    table.bind(command);
    return command;
  }
}
