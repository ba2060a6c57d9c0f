package org.netfocal.security.internal.user;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.security.internal.Fixture.ADMIN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netfocal.api.security.AuditRecord;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.LocalAccess;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.api.security.Role;
import org.netfocal.api.security.Users;
import org.netfocal.api.store.StoreFullException;
import org.netfocal.formats.record.RecordReader;
import org.netfocal.formats.record.RecordWriter;
import org.netfocal.security.internal.Fixture;
import org.netfocal.testkit.TestAuthority;
import org.netfocal.testkit.TestInvocation;

class UserDirectoryTest {
  private final Fixture fixture = new Fixture();
  private final UserDirectory users = fixture.users;

  @Test
  void usersSurviveARestartAndTheFirstPasswordIsNotAskedForAgain() {
    users.add(ADMIN, "Ada", Role.OPERATOR, "correct horse");

    UserDirectory restarted = fixture.restarted();
    restarted.ensureAdmin(() -> "another password");

    assertThat(restarted.list(ADMIN))
        .containsExactly(new Users.User("Ada", Role.OPERATOR), new Users.User("admin", Role.ADMIN));
    assertThat(restarted.find("ADA").password().matches("correct horse")).isTrue();
    assertThat(restarted.find("admin").password().matches(Fixture.ADMIN_PASSWORD)).isTrue();
  }

  @Test
  void eachChangeIsAuditedWithoutItsPassword() {
    users.add(ADMIN, "ada", Role.VIEWER, "correct horse");
    users.setRole(ADMIN, "ada", Role.OPERATOR);
    users.setPassword(ADMIN, "ada", "battery staple");
    users.remove(ADMIN, "ada");

    assertThat(fixture.auditedActions())
        .containsExactly(
            "added user admin as admin",
            "added user ada as viewer",
            "changed the role of ada from viewer to operator",
            "changed the password of ada",
            "removed user ada");
    assertThat(fixture.restarted().find("ada")).isNull();
  }

  @Test
  void anOperatorManagesNoUser() {
    Caller operator = TestAuthority.OPERATOR;
    List<Runnable> attempts =
        List.of(
            () -> users.list(operator),
            () -> users.add(operator, "eve", Role.ADMIN, "long enough"),
            () -> users.setRole(operator, "admin", Role.VIEWER),
            () -> users.setPassword(operator, "admin", "long enough"),
            () -> users.remove(operator, "admin"));

    attempts.forEach(
        attempt -> assertThatThrownBy(attempt::run).isInstanceOf(NotAuthorizedException.class));
    assertThat(fixture.journal.values(AuditRecord.TOPIC))
        .filteredOn(record -> !record.done())
        .hasSize(5);
  }

  @Test
  void theLastAdminStays() {
    assertThatThrownBy(() -> users.remove(ADMIN, "admin")).hasMessageContaining("last admin");
    assertThatThrownBy(() -> users.setRole(ADMIN, "admin", Role.VIEWER))
        .hasMessageContaining("last admin");

    users.add(ADMIN, "ada", Role.ADMIN, "correct horse");
    users.remove(ADMIN, "admin");
    assertThat(users.list(ADMIN)).extracting(Users.User::name).containsExactly("ada");
  }

  @Test
  void aChangeThatCannotBeStoredDoesNotHappen() {
    fixture.store.setFull(true);
    assertThatThrownBy(() -> users.add(ADMIN, "ada", Role.VIEWER, "correct horse"))
        .isInstanceOf(StoreFullException.class);

    assertThat(users.find("ada")).isNull();
    assertThat(fixture.auditedActions()).containsExactly("added user admin as admin");
  }

  @Test
  void badNamesAndShortPasswordsAreRefused() {
    assertThatThrownBy(() -> users.add(ADMIN, "ADMIN", Role.VIEWER, "long enough"))
        .hasMessageContaining("already");
    assertThatThrownBy(() -> users.add(ADMIN, "a:b", Role.VIEWER, "long enough"))
        .hasMessageContaining("user name");
    assertThatThrownBy(() -> users.add(ADMIN, LocalAccess.USER, Role.VIEWER, "long enough"))
        .hasMessageContaining("user name");
    assertThatThrownBy(() -> users.add(ADMIN, "ada", Role.VIEWER, "seven77"))
        .hasMessage("a password has 8 to 1024 characters");
  }

  @Test
  void theCommandManagesUsersAndRepeatsNoPartOfAPassword() {
    UserCommand command = new UserCommand(users);

    assertThat(
            TestInvocation.linesOf(
                command, ADMIN, "add", "ada", "ROLE=Viewer", "PASSWORD=correct horse"))
        .containsExactly("NFC201I User ada added as viewer");
    assertThat(TestInvocation.linesOf(command, ADMIN))
        .containsExactly("USER   ROLE", "ada    viewer", "admin  admin");
    assertThatThrownBy(
            () ->
                TestInvocation.linesOf(
                    command, ADMIN, "PASSWORD", "ada", "PASSWORD=un", "QUOTED=1"))
        .hasMessage("the syntax is USER PASSWORD name PASSWORD=password");
  }

  @Test
  void aGeneratedFirstPasswordIsLeftForItsOwnerAlone(@TempDir Path data) throws IOException {
    Path file = data.resolve("initial-admin-password");
    assertThat(FirstPassword.choose(" a:ü ", data)).isEqualTo(" a:ü ");
    assertThat(file).doesNotExist();

    String generated = FirstPassword.choose("", data);

    assertThat(file).hasContent(generated);
    assertThat(generated).hasSize(20).isNotEqualTo(FirstPassword.choose("", data));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  /** The expected hash is the first half of a test vector in RFC 7914, section 11. */
  @Test
  void aStoredHashIsPbkdf2HmacSha256WithItsOwnParameters() {
    byte[] stored =
        new RecordWriter()
            .octet(1)
            .unsigned(80_000)
            .bytes("NaCl".getBytes(ISO_8859_1))
            .bytes(
                HexFormat.of()
                    .parseHex("4ddcd8f60b98be21830cee5ef22701f9641a4418d04c0414aeff08876b34ab56"))
            .toByteArray();

    PasswordHash hash = PasswordHash.read(new RecordReader(stored));

    assertThat(hash.matches("Password")).isTrue();
    assertThat(hash.matches("password")).isFalse();
  }
}
