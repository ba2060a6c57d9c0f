package org.netfocal.rodm.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.testkit.TestAuthority.ADMIN;
import static org.netfocal.testkit.TestAuthority.OPERATOR;
import static org.netfocal.testkit.TestAuthority.VIEWER;
import static org.netfocal.testkit.TestInvocation.linesOf;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Value;
import org.netfocal.rodm.internal.command.CheckpointCommand;
import org.netfocal.rodm.internal.command.DumpCommand;
import org.netfocal.rodm.internal.command.LogCommand;
import org.netfocal.rodm.internal.command.StartCommand;
import org.netfocal.rodm.internal.command.StatisticsCommand;
import org.netfocal.rodm.internal.command.StopCommand;
import org.netfocal.rodm.internal.command.TraceCommand;
import org.netfocal.rodm.internal.function.RodmSettings;

class CommandsTest extends RodmFixture {
  @Test
  void aColdStartMustBeConfirmed() {
    StartCommand start = new StartCommand(rodm);

    assertThatThrownBy(() -> linesOf(start, ADMIN, "TYPE=COLD"))
        .hasMessageContaining("add CONFIRM=YES");
    linesOf(new StopCommand(rodm), ADMIN);
    assertFails("4/5", () -> number(CORE, STATUS));
    linesOf(start, ADMIN);
    assertThat(number(CORE, STATUS)).isZero();
    linesOf(start, ADMIN, "TYPE=cold", "CONFIRM=YES");

    assertFails("4/52", () -> number(CORE, STATUS));
    assertThat(authority.changes())
        .endsWith(
            "admin stopped RODM",
            "admin warm-started RODM",
            "admin cold-started RODM, which deleted its model");
  }

  @Test
  void aViewerCanLookButNotSet() {
    assertThat(linesOf(new TraceCommand(rodm), VIEWER))
        .containsExactly("NFC706I LOG=YES LEVEL=8 MLEVEL=8 TRACE='NONE'");
    assertFails("8/9", () -> linesOf(new TraceCommand(rodm), VIEWER, "LEVEL=0"));
    assertFails(
        "8/9", () -> linesOf(new StatisticsCommand(rodm.diagnostics()), VIEWER, "CLEAR=YES"));
    assertFails("8/9", () -> linesOf(new CheckpointCommand(rodm), VIEWER));
  }

  @Test
  void aCallIsLoggedWhenItsCodeReachesTheLevelEvenIfItIsRolledBack() throws InterruptedException {
    write(tx -> tx.createObject(ROUTER, "core-1"));
    assertFails("8/90", () -> write(tx -> tx.deleteClass(ROUTER)));
    trace("LEVEL=4");
    write(tx -> tx.createObject(ROUTER, "edge.1"));
    trace("LOG=NO");
    codes(tx -> tx.deleteClass(DEVICE));
    restart();

    assertThat(log("TYPE=2"))
        .containsExactly(
            "EKG_DeleteClass Router: class Router still has 2 objects and 0 subclasses (RODM 8/90)",
            "EKG_CreateObject Router.edge.1: 4/110");
  }

  @Test
  void theLogIsFilteredByMethodAndTimeAndKeepsTextAsText() {
    install(new Scripted("SAY", call -> call.log("one\ntwo")));
    install(
        new Scripted(
            "CRASH",
            call -> {
              throw new IllegalStateException("broken");
            }));
    codes(tx -> tx.triggerMethod("SAY", SelfDefining.EMPTY));
    clock.advance(Duration.ofHours(1));
    codes(tx -> tx.triggerMethod("CRASH", SelfDefining.EMPTY));

    assertThat(log("METHOD=S*")).containsExactly("one\\ntwo");
    assertThat(log("TYPE=(1,7)", "FROM=2026-03-02 10:30:00Z"))
        .singleElement()
        .asString()
        .startsWith(
            "independent method CRASH failed with java.lang.IllegalStateException: broken at ");
    assertThatThrownBy(() -> log("TYPE=11")).hasMessage("TYPE holds 11; give numbers from 0 to 10");
    assertThatThrownBy(() -> log("TO=noon")).hasMessageStartingWith("TO=noon is not a time");
  }

  @Test
  void theLogKeepsOnlyItsNewestRecords() throws InterruptedException {
    IntStream.range(0, 10).forEach(i -> set(Entity.ofClass("Early" + i), STATUS, 0));
    settings = RodmSettings.parse("RODM", "true", "1", "2");
    restart();

    List.of("A", "B", "C").forEach(name -> set(Entity.ofClass(name), STATUS, 0));

    assertThat(log())
        .containsExactly(
            "EKG_ChangeField B Status: there is no class B (RODM 8/52)",
            "EKG_ChangeField C Status: there is no class C (RODM 8/52)");
  }

  @Test
  void methodsAreTracedByKindOrOneByOne() {
    install(new Scripted("M", call -> call.setReturnCode(4, 50_000)));
    write(tx -> tx.changeSubfield(CORE, STATUS, Subfield.CHANGE, MethodSpec.of("M")));

    trace("TRACE=ENTRY CHANGE");
    set(CORE, STATUS, 1);
    codes(tx -> tx.triggerMethod("M", SelfDefining.EMPTY));
    assertThat(trace("TRACE=EXIT", "METHOD=M"))
        .containsExactly("NFC706I LOG=YES LEVEL=8 MLEVEL=8 TRACE='EXIT'; flagged methods: M");
    codes(tx -> tx.triggerMethod("M", SelfDefining.EMPTY));

    assertThat(log("TYPE=10"))
        .containsExactly(
            "entered change method M on field Status of Router.core-1",
            "left independent method M with 4/50000");
  }

  @Test
  void statisticsCountUsersAndMethodsApart() {
    install(new Scripted("M", call -> call.changeField(CORE, LIMIT, Value.of(1))));
    StatisticsCommand statistics = new StatisticsCommand(rodm.diagnostics());
    linesOf(statistics, OPERATOR, "CLEAR=YES");

    set(CORE, STATUS, 1);
    set(CORE, STATUS, 2);
    set(CORE, SITE, 3);
    codes(tx -> tx.triggerMethod("M", SelfDefining.EMPTY));

    assertThat(linesOf(statistics, VIEWER))
        .map(line -> line.replaceAll(" +", " "))
        .containsExactly(
            "ID FUNCTION USER DONE USER FAILED METHOD DONE METHOD FAILED",
            "1401 EKG_ChangeField 2 1 1 0",
            "1416 EKG_TriggerOIMethod 1 0 0 0",
            "Methods run: 0 query, 0 change, 0 notify, 0 named, 1 independent, 0 initialization",
            "NFC707I Counted since 2026-03-02 10:00:00Z");
    assertThat(log("TYPE=8")).singleElement().asString().contains("EKG_CreateClass");
  }

  @Test
  void theIndexesListTheTreeAndItsObjects() {
    assertThat(dump("CLASS=Device"))
        .containsExactly(
            "Device  (16)  0 objects",
            "  Router  (17)  2 objects",
            "NFC708I 2 classes, with 2 objects");
    assertThat(dump("CLASS=Device", "REPORT=OBJECNDX"))
        .startsWith(
            "Object Router.core-1  (0000110000000001)", "Object Router.edge.1  (0000110000000002)");
  }

  @Test
  void aDumpShowsEachSubfieldAndWhereItComesFrom() {
    set(DEVICE, LIMIT, 5);
    set(CORE, STATUS, 7);

    assertThat(dump("CLASS=Router", "OBJECT=core-1"))
        .containsSequence("  Status  (128)  Integer, public, defined by Device", "    value: 7")
        .containsSequence(
            "  Limit  (129)  Integer, public, defined by Device", "    value (inherited): 5");
    assertThat(dump("REPORT=CLASSES"))
        .contains("Class EKG_NotificationQueue  (5)")
        .endsWith("NFC708I 8 classes, with 4 objects");
    assertThat(dump("REPORT=OBJECTS", "LIMIT=3"))
        .hasSize(4)
        .last()
        .asString()
        .contains("cut at 3 lines");
  }

  private List<String> dump(String... operands) {
    return linesOf(new DumpCommand(rodm), VIEWER, operands);
  }

  private List<String> trace(String... operands) {
    return linesOf(new TraceCommand(rodm), OPERATOR, operands);
  }

  /** The text of each record. */
  private List<String> log(String... operands) {
    List<String> lines = linesOf(new LogCommand(rodm.diagnostics()), VIEWER, operands);
    return lines.subList(1, lines.size() - 1).stream()
        .map(line -> line.substring(lines.get(0).indexOf("TEXT")))
        .toList();
  }
}
