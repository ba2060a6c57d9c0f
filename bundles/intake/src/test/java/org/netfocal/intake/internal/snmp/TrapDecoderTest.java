package org.netfocal.intake.internal.snmp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.netfocal.api.intake.SnmpUser;
import org.netfocal.api.message.Message;
import org.netfocal.intake.internal.flow.Arrival;
import org.netfocal.intake.internal.flow.Drop;
import org.netfocal.intake.internal.flow.Drops;
import org.netfocal.intake.internal.flow.Sender;
import org.netfocal.intake.internal.flow.Work;
import org.netfocal.testkit.MemoryStore;
import org.netfocal.testkit.TestAuthority;

class TrapDecoderTest {
  private static final Sender SENDER =
      Sender.of(new InetSocketAddress(InetAddress.getLoopbackAddress(), 1));
  private static final byte[] NONE = {};

  private final MemoryStore store = new MemoryStore();
  private final Drops drops = new Drops();
  private final UserDirectory users = new UserDirectory(store, TestAuthority::new);
  private final TrapDecoder decoder =
      new TrapDecoder(
          List.of("other", "public"),
          new UserSecurity(users, new LocalEngine(store), true),
          store,
          (bytes, to) -> {},
          drops);

  @Test
  void theSloppyEncodingsOfRealAgentsAreAccepted() {
    byte[] counterWithoutItsZero = varbind("2b01", hex("4104ffffffff"));
    byte[] needlesslyLongLength = varbind("2b02", hex("0484000000026f6b"));
    byte[] trap = community(pdu(0xA7, counterWithoutItsZero, needlesslyLongLength));

    Work work = decode(Arrays.copyOf(trap, trap.length + 3), Instant.EPOCH);

    assertThat(work.messages()).extracting(Message::text).containsExactly("linkUp 4294967295 ok");
  }

  @Test
  void aRequestIsNotANotification() {
    assertThat(decode(community(pdu(0xA0)), Instant.EPOCH).answers()).isEmpty();
    assertThat(drops.count(Drop.NOT_A_NOTIFICATION)).isOne();
  }

  @Test
  void theSameInformMuchLaterIsANewEvent() {
    byte[] inform = community(pdu(0xA6));

    assertThat(decode(inform, Instant.EPOCH).messages()).hasSize(1);
    assertThat(decode(inform, Instant.ofEpochSecond(600)).messages()).isEmpty();
    assertThat(decode(inform, Instant.ofEpochSecond(601)).messages()).hasSize(1);
  }

  @Property(tries = 20, seed = "4")
  void aDamagedTrapIsStoredOrCountedAndNeverThrows(@ForAll long seed) {
    users.put(TestAuthority.ADMIN, new SnmpUser("u", null, null, null, null));
    byte[] pdu = pdu(0xA7, varbind("2b01", hex("4004c0000201")), varbind("2b02", hex("020107")));
    Random random = new Random(seed);
    for (int round = 0; round < 500; round++) {
      byte[] damaged = random.nextBoolean() ? community(pdu) : version3(pdu);
      random
          .ints(1 + random.nextInt(3), 0, damaged.length)
          .forEach(at -> damaged[at] = (byte) random.nextInt());
      long before = dropped();

      Work work = decode(damaged, Instant.EPOCH);

      long outcomes = work.messages().size() + dropped() - before;
      assertThat(outcomes == 1 || !work.answers().isEmpty())
          .as(HexFormat.of().formatHex(damaged))
          .isTrue();
    }
  }

  private long dropped() {
    return Stream.of(Drop.values()).mapToLong(drops::count).sum();
  }

  private Work decode(byte[] datagram, Instant received) {
    Work work = Work.empty();
    decoder.decode(new Arrival(datagram, SENDER), received, work);
    return work;
  }

  private static byte[] community(byte[] pdu) {
    return Ber.sequence(Ber.integer(1), Ber.octets("public".getBytes(UTF_8)), pdu);
  }

  private static byte[] version3(byte[] pdu) {
    byte[] security =
        Ber.sequence(
            Ber.octets(hex("8000000001")),
            Ber.integer(1),
            Ber.integer(1),
            Ber.octets(hex("75")),
            Ber.octets(NONE),
            Ber.octets(NONE));
    return Ber.sequence(
        Ber.integer(3),
        Ber.sequence(Ber.integer(9), Ber.integer(1500), Ber.octets(hex("04")), Ber.integer(3)),
        Ber.octets(security),
        Ber.sequence(Ber.octets(NONE), Ber.octets(NONE), pdu));
  }

  private static byte[] pdu(int type, byte[]... more) {
    byte[] linkUp = varbind("2b060106030101040100", hex("06092b0601060301010504"));
    return Ber.pdu(
        type,
        1,
        Ber.sequence(Stream.concat(Stream.of(linkUp), Stream.of(more)).toArray(byte[][]::new)));
  }

  private static byte[] varbind(String oid, byte[] value) {
    return Ber.sequence(Ber.value(BerReader.OID, hex(oid)), value);
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }
}
