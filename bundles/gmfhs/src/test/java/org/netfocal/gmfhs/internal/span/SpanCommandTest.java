package org.netfocal.gmfhs.internal.span;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.testkit.TestAuthority.ADMIN;
import static org.netfocal.testkit.TestAuthority.OPERATOR;
import static org.netfocal.testkit.TestAuthority.VIEWER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netfocal.api.appliance.ServerFolder;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.api.view.Spans;
import org.netfocal.testkit.MemoryStore;
import org.netfocal.testkit.TestAuthority;
import org.netfocal.testkit.TestInvocation;

class SpanCommandTest {
  private final MemoryStore store = new MemoryStore();
  private final TestAuthority authority = new TestAuthority();
  private SpanService spans = new SpanService(() -> store, () -> authority);
  @TempDir Path directory;

  @BeforeEach
  void giveTheOperatorTheEast() throws IOException {
    load("SPANDEF SPAN=EAST,VIEW=E*<EX>; SPANDEF SPAN=WEST,VIEW=W*;");
    run(ADMIN, "SET", "OP=OPER1", "SPANS=(EAST(R))");
  }

  @Test
  void nothingIsRestrictedUntilItIsTurnedOn() {
    assertThat(seen(OPERATOR)).containsExactly("E1", "EX", "W1");

    run(ADMIN, "ON");

    assertThat(seen(OPERATOR)).containsExactly("E1");
    assertThat(seen(ADMIN)).containsExactly("E1", "EX", "W1");
    assertThat(authority.changes()).last().asString().contains("turned span of control on");
  }

  @Test
  void generalControlAddsWhatIsInNoSpan() {
    run(ADMIN, "ON");
    run(ADMIN, "SET", "OP=oper1", "CTL=general", "SPANS=EAST");

    assertThat(seen(OPERATOR)).containsExactly("E1", "EX");
  }

  @Test
  void anOperatorStopsAndStartsOnlyTheirOwnSpans() {
    run(ADMIN, "ON");

    run(OPERATOR, "STOP", "east");
    assertThat(seen(OPERATOR)).isEmpty();
    run(OPERATOR, "START", "east");
    assertThat(seen(OPERATOR)).containsExactly("E1");

    assertThatThrownBy(() -> run(OPERATOR, "START", "WEST")).hasMessageContaining("does not have");
    assertThatThrownBy(() -> run(OPERATOR, "STOP", "EAST", "OP=other"))
        .isInstanceOf(NotAuthorizedException.class);
  }

  @Test
  void everythingSurvivesARestart() {
    run(ADMIN, "ON");
    run(ADMIN, "SET", "OP=ada", "NGMFVSPN=ry", "SPANS=(EAST(U),WEST)");
    run(ADMIN, "STOP", "WEST", "OP=ada");
    run(ADMIN, "REMOVE", "OP=oper1");
    Spans.State before = spans.state(ADMIN);

    spans = new SpanService(() -> store, () -> authority);

    assertThat(spans.state(ADMIN)).isEqualTo(before);
    assertThat(run(ADMIN))
        .contains("ada   SPECIFIC  RYNN      EAST(U), WEST(A) stopped")
        .endsWith("NFC640I span of control is on");
  }

  @Test
  void aBadTableLeavesTheOldOne() {
    assertThatThrownBy(() -> load("SPANDEF SPAN=NEW,VIEW=N*; SPANDEF"))
        .hasMessageContaining("line 1");

    assertThat(spans.state(ADMIN).spans()).extracting("name").containsExactly("EAST", "WEST");
  }

  @Test
  void onlyAnAdminManagesItOrSeesTheSpansOfOthers() {
    for (String line : List.of("ON", "LOAD FILE=absent", "SET OP=oper1", "REMOVE OP=oper1")) {
      assertThatThrownBy(() -> run(OPERATOR, line.split(" ")))
          .isInstanceOf(NotAuthorizedException.class);
    }
    assertThat(spans.state(OPERATOR).spans()).extracting("name").containsExactly("EAST");
    assertThat(spans.state(VIEWER).profiles()).isEmpty();
  }

  @Test
  void aPlainNameIsAFileOfTheSpansFolder() throws IOException {
    Files.writeString(directory.resolve("spans/north"), "SPANDEF SPAN=NORTH,VIEW=N*;");

    run(ADMIN, "LOAD", "FILE=north");

    assertThat(spans.state(ADMIN).spans()).extracting("name").containsExactly("NORTH");
    assertThatThrownBy(() -> run(ADMIN, "LOAD", "FILE=.")).hasMessageContaining("not a plain file");
  }

  private void load(String table) throws IOException {
    run(ADMIN, "LOAD", "FILE=" + Files.writeString(directory.resolve("table"), table));
  }

  private List<String> seen(Caller caller) {
    return Stream.of("E1", "EX", "W1").filter(spans.clearance(caller)::seesView).toList();
  }

  private List<String> run(Caller caller, String... operands) {
    ServerFolder folder = new ServerFolder("spans", () -> directory, () -> authority);
    return TestInvocation.linesOf(new SpanCommand(spans, folder), caller, operands);
  }
}
