package org.netfocal.gmfhs.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.netfocal.testkit.TestAuthority.ADMIN;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.security.Caller;
import org.netfocal.gmfhs.internal.commands.AlertCommand;
import org.netfocal.gmfhs.internal.commands.GmfhsCommand;
import org.netfocal.gmfhs.internal.commands.ResourceCommand;
import org.netfocal.gmfhs.internal.span.SpanControl;
import org.netfocal.testkit.TestAuthority;

/**
 * A small site in the loader's language: TOP over EAST (A, B) and WEST (B, C), behind a gateway.
 */
final class Campus implements AutoCloseable {
  final Rig rig = new Rig();
  final ActionService service =
      new ActionService(
          () -> rig.rodm, TestAuthority::new, rig.aggregator, SpanControl.OFF, rig.clock);

  Campus() {
    rig.load(
        """
        OP NMG_Class HAS_INSTANCE SP1;
        OP NMG_Class.SP1.AgentStatusEffect HAS_VALUE (ANONYMOUSVAR) X'80';
        OP NMG_Class.SP1.AgentStatus HAS_VALUE (INTEGER) 1;
        CREATE INVOKER ::= 1; OBJCLASS ::= Non_SNA_Domain_Class;
          OBJINST ::= MyName = (CHARVAR) 'SP1.APP';
          ATTRLIST EMDomain ::= (CHARVAR) 'EM', InitialResourceStatus ::= (INTEGER) 129,
          DomainCharacteristics ::= (ANONYMOUSVAR) X'3672',
          SessionProtocolName ::= (CHARVAR) 'PASSTHRU',
          ReportsToAgent ::= (OBJECTLINK) (NMG_Class.SP1.ReportsOnDomain);
        END;
        """);
    for (String name : List.of("EM.A", "EM.HUB.B", "EM.C")) {
      rig.load(
          """
          CREATE INVOKER ::= 1; OBJCLASS ::= GMFHS_Managed_Real_Objects_Class;
            OBJINST ::= MyName = (CHARVAR) '%s';
            ATTRLIST Domain ::= (OBJECTLINK) (Non_SNA_Domain_Class.'SP1.APP'.ContainsResource);
          END;
          """
              .formatted(name));
    }
    for (String name : List.of("TOP", "EAST", "WEST")) {
      rig.load("OP " + Rig.AGGREGATES + " HAS_INSTANCE " + name + ";");
      rig.load(call("DUIFCLRT", "LINK", Rig.aggregate(name), Rig.TYPES + ".DUIXC_RTN_LAN_AGG"));
    }
    rig.load(
        link(Rig.real("EM.A"), "EAST")
            + link(Rig.real("EM.HUB.B"), "EAST")
            + link(Rig.real("EM.HUB.B"), "WEST")
            + link(Rig.real("EM.C"), "WEST")
            + link(Rig.aggregate("EAST"), "TOP")
            + link(Rig.aggregate("WEST"), "TOP"));
    run("GMFHS CONFIG NETWORK");
  }

  static String link(Entity child, String parent) {
    return call("DUIFCUAP", "LINK", child, Rig.aggregate(parent));
  }

  static String call(String method, Object... texts) {
    return Stream.of(texts)
        .map(text -> "(CHARVAR)'" + text + "'")
        .collect(
            Collectors.joining("\n", "OP " + method + " INVOKED_WITH (SELFDEFINING)(\n", ");\n"));
  }

  /** The statuses of EAST, WEST and TOP. */
  List<Integer> aggregates() {
    return Stream.of("EAST", "WEST", "TOP")
        .map(name -> rig.get(Rig.aggregate(name), "DisplayStatus"))
        .toList();
  }

  int status(String real) {
    return rig.get(Rig.real(real), "DisplayStatus");
  }

  void set(String real, int status) {
    rig.set(Rig.real(real), "DisplayStatus", status);
  }

  void table(String name, String text) {
    rig.tables.replace(ADMIN, name, text.getBytes(UTF_8));
  }

  /** Runs a command whose operands hold no blanks, and gives its answer. */
  String run(String line) {
    List<String> words = List.of(line.split(" ", -1));
    List<String> positional = words.stream().skip(1).filter(word -> !word.contains("=")).toList();
    Map<String, String> keywords =
        words.stream()
            .filter(word -> word.contains("="))
            .map(word -> word.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    Command command =
        switch (words.get(0)) {
          case "GMFHS" ->
              new GmfhsCommand(
                  () -> rig.rodm,
                  TestAuthority::new,
                  rig.gmfhs,
                  rig.aggregator,
                  rig.domains,
                  rig.tables,
                  rig.clock);
          case "DUIFECMV" -> new AlertCommand(() -> rig.rodm, rig.alerts, rig.clock);
          default -> new ResourceCommand(service, service);
        };
    Typed typed = new Typed(ADMIN, line, new Operands(positional, keywords), new ArrayList<>());
    command.run(typed);
    return String.join("\n", typed.answer());
  }

  private record Typed(Caller caller, String operandText, Operands operands, List<String> answer)
      implements Invocation {
    @Override
    public void say(String line) {
      answer.add(line);
    }
  }

  @Override
  public void close() {
    rig.close();
  }
}
