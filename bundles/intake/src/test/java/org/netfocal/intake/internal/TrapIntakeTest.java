package org.netfocal.intake.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netfocal.testkit.TestAuthority.ADMIN;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netfocal.api.intake.SnmpUser;
import org.netfocal.api.message.Message;
import org.netfocal.api.message.Varbind;
import org.netfocal.intake.internal.flow.Drop;
import org.netfocal.intake.internal.snmp.SnmpUserCommand;
import org.netfocal.testkit.Prerequisites;
import org.netfocal.testkit.TestInvocation;

/** Against Net-SNMP's own snmptrap. */
class TrapIntakeTest extends WithRig {
  private static final String ENTERPRISE = "1.3.6.1.4.1.32473";
  private static final String LINK_DOWN = " TARGET 5 1.3.6.1.6.3.1.1.5.3 1.3.6.1.2.1.2.2.1.1.7 i 7";
  private static final String FLEET =
      "-v 3 -u fleet -l authPriv -a SHA -A auth-phrase -x AES -X priv-phrase";
  private static final String INFORM = " -Ci -r 0 -t 20";

  @ParameterizedTest
  @CsvSource({
    "192.0.2.5 2 0, 192.0.2.5, 1.3.6.1.6.3.1.1.5.3, linkDown",
    "0.0.0.0 0 9,   127.0.0.1, 1.3.6.1.6.3.1.1.5.1, coldStart",
    "192.0.2.5 6 300, 192.0.2.5, 1.3.6.1.4.1.32473.0.300, 1.3.6.1.4.1.32473.0.300"
  })
  void aVersion1TrapGetsItsVersion2Identity(String fields, String host, String oid, String name)
      throws Exception {
    snmptrap("-v 1 -c public TARGET " + ENTERPRISE + " " + fields + " 99 1.3.9 s fan");

    Message message = rig.next();

    assertThat(message.host()).isEqualTo(host);
    assertThat(message.trap().oid()).isEqualTo(oid);
    assertThat(message.text()).isEqualTo(name + " fan");
  }

  @Test
  void valuesKeepTheirTypeAndBytes() throws Exception {
    snmptrap(
        "-v 2c -c public TARGET 5 2.999.4294967295 1.3.1 i -5 1.3.2 u 4294967295 1.3.3 C 18446744073709551615"
            + " 1.3.4 x 00FF10A0B1C2 1.3.5 x 54C3BC7200 1.3.6 o 1.3.6.1 1.3.6.1.6.3.18.1.3.0 a 192.0.2.200");

    Message message = rig.next();

    assertThat(message.host()).isEqualTo("192.0.2.200");
    assertThat(message.trap().oid()).isEqualTo("2.999.4294967295");
    assertThat(message.trap().varbinds())
        .containsSequence(
            new Varbind("1.3.1", "INTEGER", "-5", null),
            new Varbind("1.3.2", "Gauge32", "4294967295", null),
            new Varbind("1.3.3", "Counter64", "18446744073709551615", null),
            new Varbind("1.3.4", "OCTET STRING", "00:ff:10:a0:b1:c2", "00ff10a0b1c2"),
            new Varbind("1.3.5", "OCTET STRING", "T\u00fcr", "54c3bc7200"),
            new Varbind("1.3.6", "OBJECT IDENTIFIER", "1.3.6.1", null));
  }

  @ParameterizedTest
  @CsvSource({
    ",",
    "MD5,",
    "MD5,DES",
    "SHA,AES",
    "SHA,AES-256",
    "MD5,AES-192-C",
    "SHA,AES-256-C",
    "SHA-224,AES-192",
    "SHA-256,AES",
    "SHA-384,DES",
    "SHA-512,AES-256"
  })
  void oneUserServesTrapsOfAnyEngineAndInforms(String auth, String priv) throws Exception {
    rig.users.put(
        ADMIN,
        new SnmpUser(
            "u",
            auth,
            auth == null ? null : "auth-phrase",
            priv,
            priv == null ? null : "priv-phrase"));
    String user =
        "-v 3 -u u -l "
            + (auth == null ? "noAuthNoPriv" : priv == null ? "authNoPriv" : "authPriv")
            + (auth == null ? "" : " -A auth-phrase -a " + auth)
            + (priv == null ? "" : " -X priv-phrase -x " + priv);

    for (String way :
        List.of(
            " -e 0x80007ed90401", " -e 0x80007ed90402", INFORM, INFORM + " -e 0x80007ed90403")) {
      assertThat(snmptrap(user + way + LINK_DOWN)).as(way).isZero();
      assertThat(rig.next().text()).isEqualTo("linkDown 7");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-v 2c -c private, WRONG_COMMUNITY",
    "-v 3 -u nobody -l noAuthNoPriv, UNKNOWN_USER",
    "-v 3 -u fleet -l noAuthNoPriv, WRONG_SECURITY_LEVEL",
    "-v 3 -u fleet -l authNoPriv -a SHA -A auth-phrase, WRONG_SECURITY_LEVEL",
    "-v 3 -u fleet -l authPriv -a SHA -A wrong-phrase -x AES -X priv-phrase, AUTHENTICATION_FAILED",
    "-v 3 -u fleet -l authPriv -a SHA-256 -A auth-phrase -x AES -X priv-phrase, AUTHENTICATION_FAILED",
    "-v 3 -u fleet -l authPriv -a SHA -A auth-phrase -x AES -X wrong-phrase, DECRYPTION_FAILED"
  })
  void wrongCredentialsAreCountedByReason(String options, Drop reason) throws Exception {
    addFleet();

    snmptrap(options + " -e 0x80007ed90401" + LINK_DOWN);
    assertThat(snmptrap("-v 2c -c public" + INFORM + LINK_DOWN)).isZero();

    assertThat(rig.all()).hasSize(1);
    assertThat(rig.dropped(reason)).isOne();
  }

  @ParameterizedTest
  @CsvSource({"true, 3", "false, 5"})
  void aTrapFromAnEnginesPastIsAReplay(boolean check, int kept) throws Exception {
    addFleet();
    rig.start("checkTrapTime=" + check);

    for (String clock : List.of("5,1000", "5,990", "5,100", "4,2000", "6,1")) {
      snmptrap(FLEET + " -e 0x80007ed90401 -Z " + clock + LINK_DOWN);
    }
    rig.stop();

    assertThat(rig.all()).hasSize(kept);
  }

  @Test
  void afterARestartTheOldClockIsRefusedAndAnInformLearnsTheNewOne() throws Exception {
    addFleet();
    String line = TestInvocation.linesOf(new SnmpUserCommand(rig.users, rig.engine), ADMIN).get(2);
    rig.start();

    String toUs = " -e " + line.substring(line.indexOf("0x")) + LINK_DOWN;
    snmptrap(FLEET + " -Z 1,1" + toUs);
    int exit = snmptrap(FLEET + " -Ci -r 1 -t 20" + toUs);

    assertThat(exit).isZero();
    assertThat(rig.all()).hasSize(1);
    assertThat(rig.dropped(Drop.NOT_IN_TIME_WINDOW)).isOne();
  }

  private void addFleet() {
    rig.users.put(ADMIN, new SnmpUser("fleet", "SHA", "auth-phrase", "AES", "priv-phrase"));
  }

  private int snmptrap(String arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(Prerequisites.program("snmptrap", "snmp")));
    command.addAll(List.of(arguments.replace("TARGET", "127.0.0.1:" + rig.trapPort).split(" ")));
    return rig.run(command);
  }
}
