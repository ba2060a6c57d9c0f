package org.netfocal.shell.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;

class KarafChangesTest {
  private final KarafChanges changes =
      new KarafChanges(Set.of("user:add"), word -> word.matches("\\w+:[\\w-]+") ? word : "");

  @Test
  void everyCommandOfALineThatMayChangeSomethingIsNamed() {
    assertThat(
            changes.in(
                "bundle:list | shell:grep x; bundle:stop (bundle:id a) && feature:install -u b > out.txt"))
        .contains("ran bundle:stop", "ran feature:install -u b", "wrote the file out.txt")
        .hasSize(3);
  }

  @Test
  void readingOurOwnCommandsAndTyposAreLeftOut() {
    assertThat(
            changes.in(
                "config:property-list -p a; log:display; user:add ada viewer hidden; hidden"))
        .isEmpty();
  }

  @Test
  void valuesAndCredentialsAreLeftOut() {
    assertThat(
            changes.in(
                "config:property-set -p a.b key 'hid den'; system:property -p key hidden; jaas:su -p hidden; bundle:install https://u:hidden@host/a.jar?k=hidden"))
        .containsExactly(
            "ran config:property-set -p a.b key ...",
            "ran system:property -p key ...",
            "ran jaas:su ...",
            "ran bundle:install https://...@host/a.jar?...");
  }

  @Test
  void methodCallsAreNoted() {
    assertThat(changes.in("x = ($.context bundle 5) stop"))
        .containsOnly("ran a script that may call Java methods");
  }
}
