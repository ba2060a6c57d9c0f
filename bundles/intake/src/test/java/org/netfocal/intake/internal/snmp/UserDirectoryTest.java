package org.netfocal.intake.internal.snmp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.testkit.TestAuthority.ADMIN;
import static org.netfocal.testkit.TestAuthority.OPERATOR;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.command.Command;
import org.netfocal.api.intake.SnmpUser;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.api.store.StoreFullException;
import org.netfocal.testkit.MemoryStore;
import org.netfocal.testkit.TestAuthority;
import org.netfocal.testkit.TestInvocation;

class UserDirectoryTest {
  private static final SnmpUser FLEET =
      new SnmpUser("fleet", "sha256", "auth-phrase", "aes-128", "priv-phrase");

  private final MemoryStore store = new MemoryStore();
  private final TestAuthority authority = new TestAuthority();
  private final UserDirectory users = new UserDirectory(store, () -> authority);

  @Test
  void aUserSurvivesARestartAndIsListedWithoutPassphrases() {
    users.put(ADMIN, FLEET);

    assertThat(new UserDirectory(store, () -> authority).list(ADMIN))
        .containsExactly(new SnmpUser("fleet", "SHA-256", null, "AES", null));
  }

  @Test
  void theCommandAddsListsAndDeletes() {
    Command command = new SnmpUserCommand(users, new LocalEngine(store));

    TestInvocation.linesOf(command, ADMIN, "add", "lab", "AUTH=MD5", "AUTHPASS=a long phrase");
    assertThat(TestInvocation.linesOf(command, ADMIN).get(1)).matches("lab +MD5 +-");
    TestInvocation.linesOf(command, ADMIN, "DELETE", "lab");

    assertThat(new UserDirectory(store, () -> authority).list(ADMIN)).isEmpty();
    assertThat(authority.changes())
        .containsExactly("admin added SNMP user lab", "admin deleted SNMP user lab");
  }

  @ParameterizedTest
  @CsvSource({
    "u, SHA-3, auth-phrase,,, auth is not a known protocol",
    "u, SHA, short,,, auth passphrase must have",
    "u, SHA, auth-phrase, AES,, priv passphrase must have",
    "u,,, AES, priv-phrase, priv needs auth",
    "u,, auth-phrase,,, auth passphrase needs its protocol",
    "'',,,,, name must have"
  })
  void aBadUserIsRefusedWithTheCause(
      String name, String auth, String authPass, String priv, String privPass, String cause) {
    assertThatThrownBy(() -> users.put(ADMIN, new SnmpUser(name, auth, authPass, priv, privPass)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void onlyAnAdminManagesUsers() {
    assertThatThrownBy(() -> users.put(OPERATOR, FLEET)).isInstanceOf(NotAuthorizedException.class);
    assertThatThrownBy(() -> users.remove(OPERATOR, "fleet"))
        .isInstanceOf(NotAuthorizedException.class);
    assertThatThrownBy(() -> users.list(OPERATOR)).isInstanceOf(NotAuthorizedException.class);
  }

  @Test
  void aUserThatCannotBeStoredIsNotInEffect() {
    store.setFull(true);

    assertThatThrownBy(() -> users.put(ADMIN, FLEET)).isInstanceOf(StoreFullException.class);
    assertThat(users.find("fleet")).isNull();
  }
}
