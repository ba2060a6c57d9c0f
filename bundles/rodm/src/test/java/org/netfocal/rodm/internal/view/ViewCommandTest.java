package org.netfocal.rodm.internal.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.command.Command;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.loader.UnloadRequest;
import org.netfocal.api.rodm.method.MethodContext;
import org.netfocal.api.rodm.method.ObjectIndependentMethod;
import org.netfocal.api.rodm.method.QueryMethod;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.rodm.internal.loader.Appliance;
import org.netfocal.testkit.TestAuthority;
import org.netfocal.testkit.TestInvocation;

class ViewCommandTest {
  private final Appliance appliance = new Appliance().with(Appliance.SITE);
  private final Command command = new ViewCommand(appliance.rodm);

  private record Echo(String name) implements ObjectIndependentMethod {
    @Override
    public void run(MethodContext context) {
      context.shortLivedParameters().items().forEach(context::respond);
    }
  }

  private record Scribbler(String name) implements QueryMethod {
    @Override
    public void query(MethodContext context) {
      context.store(Value.of(666));
    }
  }

  @AfterEach
  void stop() {
    appliance.close();
  }

  @Test
  void aSimpleQueryMatchesPatternsAndMarksWhatIsInherited() {
    assertThat(lines("QUERY", "CLASS=R*r", "OBJECT=*", "FIELD=St*"))
        .map(line -> line.replaceFirst("  \\(\\p{XDigit}{16}\\)", ""))
        .containsExactly(
            "Object Router.core1",
            "  Status (INTEGER) 129  (inherited)",
            "Object Router.core2",
            "  Status (INTEGER) 130",
            "EKGV0000I Found 2 (0/0)");
  }

  @Test
  void aQueryShowsStructureHexAndSubfields() {
    assertThat(lines("QUERY", "CLASS=Router", "FIELD=Site", "DETAIL=S"))
        .contains("  Site (CHARVAR) PUBLIC_INDEXED, defined by Device");
    assertThat(lines("QUERY", "CLASS=Router", "OBJECT=core2", "DETAIL=HEX", "SUBFIELDS=DATA"))
        .contains(
            "  Status (INTEGER) X'00000082'",
            "    PREV_VALUE 129",
            "  Peers (OBJECTLINKLIST) ('Router'.'core1'.'Peers')");
  }

  @Test
  void aCompoundQueryFiltersAndFollowsLinks() {
    assertThat(found("WHERE=(Status > 129)")).containsExactly("Router.core2");
    assertThat(found("WHERE=(Site = 'Os lo' AND Status = 130 OR MyName = e*)"))
        .containsExactly("Device.edge.1");
    assertThat(found("WHERE=(MyName = core1)", "TRAVERSE=Peers", "HAVING=(Status<>130)"))
        .containsExactly("Device.edge.1");
    assertThat(found("WHERE=(Peers = Router.core2)")).containsExactly("Router.core1");
  }

  @Test
  void aSlipInAQueryIsNamed() {
    assertThat(lines("CHANGE", "CLASS=Router", "FIELD=Stats", "VALUE=1").get(0)).contains("8/56");
    assertThat(lines("QUERY", "WHERE=(Stats = 1)"))
        .singleElement()
        .asString()
        .contains("Stats", "4/56");
    assertThatThrownBy(() -> lines("QUERY", "WHERE=(Status 1)"))
        .hasMessageContaining("WHERE is not clear");
    assertThatThrownBy(() -> lines("QUERY", "WHERE=(Status < high)"))
        .hasMessageContaining("holds a number");
  }

  @Test
  void aLongAnswerIsCutAndSaysSo() {
    assertThat(lines("QUERY", "LIMIT=5")).hasSize(6).last().asString().startsWith("NFC761W");
  }

  @Test
  void anIndexListIsUpdatedAndLocated() {
    done("CHANGE", "CLASS=Router", "OBJECT=core1", "FIELD=Tags", "VALUE=a 'b c' d");
    done("CHANGE", "CLASS=Router", "OBJECT=core1", "FIELD=Tags", "VALUE=a", "UPDATE=DEL");

    assertThat(lines("LOCATE", "FIELD=Tags", "VALUE=b c", "TYPE=INDEXLIST").get(0))
        .startsWith("Object Router.core1");
    assertThat(lines("LOCATE", "FIELD=Tags", "VALUE=84", "TYPE=INDEXHEX", "DETAIL=NO"))
        .containsExactly("EKGV0000I Found 1 (0/0)");
    assertThat(lines("LOCATE", "FIELD=Tags", "VALUE=a", "TYPE=INDEXLIST"))
        .containsExactly("EKGV0000I Found 0 (0/0)");
  }

  @Test
  void actionsBuildAModelAndTakeItDownAgain() {
    String before = appliance.unload(UnloadRequest.ALL);
    String[] ends = {
      "CLASS=Hub", "OBJECT=h", "FIELD=Uplink", "CLASS2=Router", "OBJECT2=core2", "FIELD2=Peers"
    };

    done("CREATE", "CLASS=Device", "CHILD=Hub");
    done("CREATE", "CLASS=Hub", "FIELD=Load", "TYPE=FLOAT");
    done("SUBFIELD", "CREATE", "CLASS=Hub", "FIELD=Load", "SUBFIELD=TIMESTAMP");
    done("CREATE", "CLASS=Hub", "OBJECT=h");
    done("CHANGE", "CLASS=Hub", "OBJECT=h", "FIELD=Load", "VALUE=0.5");
    done(Stream.concat(Stream.of("LINK"), Stream.of(ends)).toArray(String[]::new));
    assertThat(appliance.value("Hub", "h", "Load")).isEqualTo(new Value.Floating(0.5));
    assertThat(lines("DELETE", "CLASS=Hub", "OBJECT=h"))
        .singleElement()
        .asString()
        .startsWith("EKGV8037E")
        .contains("8/111");

    done("SUBFIELD", "REVERT", "CLASS=Hub", "OBJECT=h", "FIELD=Load", "SUBFIELD=VALUE");
    assertThat(appliance.value("Hub", "h", "Load")).isEqualTo(new Value.Floating(0));
    done(Stream.concat(Stream.of("UNLINK"), Stream.of(ends)).toArray(String[]::new));
    done("DELETE", "CLASS=Hub", "OBJECT=h");
    done("DELETE", "CLASS=Hub", "FIELD=Load");
    done("DELETE", "CLASS=Hub");
    assertThat(appliance.unload(UnloadRequest.ALL)).isEqualTo(before);
  }

  @Test
  void aMethodIsInstalledTriggeredRefreshedAndDeleted() {
    appliance.rodm.addMethod(new Echo("ECHO"));

    done("METHOD", "INSTALL", "NAME=echo");
    assertThat(lines("METHOD", "TRIGGER", "NAME=ECHO", "PARMS=((SMALLINT) 3)"))
        .startsWith("(SMALLINT) 3");
    done("METHOD", "REPLACE", "NAME=ECHO");
    done("METHOD", "DELETE", "NAME=ECHO");
    assertThat(lines("METHOD", "TRIGGER", "NAME=ECHO")).singleElement().asString().contains("8/81");
  }

  @Test
  void aViewerChangesNothingNotEvenThroughAQueryMethod() {
    appliance
        .with(new Scribbler("SCRIBBLE"))
        .with("OP Device..Status.QUERY SUBFIELD_HAS_VALUE (METHODSPEC) (SCRIBBLE);");
    String before = appliance.unload(UnloadRequest.ALL);

    command.run(new TestInvocation(TestAuthority.VIEWER, "QUERY", "OBJECT=*"));
    for (String function :
        List.of("LINK", "UNLINK", "CHANGE", "SUBFIELD", "CREATE", "DELETE", "METHOD")) {
      assertThatThrownBy(() -> command.run(new TestInvocation(TestAuthority.VIEWER, function)))
          .isInstanceOf(NotAuthorizedException.class);
    }

    assertThat(appliance.unload(UnloadRequest.ALL)).isEqualTo(before);
  }

  private List<String> found(String... criteria) {
    return lines(
            Stream.concat(Stream.of("QUERY", "OBJECT=*", "DETAIL=NONE"), Stream.of(criteria))
                .toArray(String[]::new))
        .stream()
        .filter(line -> line.startsWith("Object "))
        .map(line -> line.split(" ", -1)[1])
        .toList();
  }

  private void done(String... operands) {
    assertThat(lines(operands)).last().asString().startsWith("EKGV0000I");
  }

  private List<String> lines(String... operands) {
    return TestInvocation.linesOf(command, TestAuthority.ADMIN, operands);
  }
}
