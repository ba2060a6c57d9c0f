package org.netfocal.intake.internal.snmp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetSocketAddress;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.store.Store;
import org.netfocal.intake.internal.flow.Arrival;
import org.netfocal.intake.internal.flow.Decoder;
import org.netfocal.intake.internal.flow.Drop;
import org.netfocal.intake.internal.flow.Drops;
import org.netfocal.intake.internal.flow.Sender;
import org.netfocal.intake.internal.flow.Work;

/** Turns SNMP datagrams of any version into messages, and prepares the answers to informs. */
public final class TrapDecoder implements Decoder {
  private static final int VERSION_1 = 0;
  private static final int VERSION_2C = 1;
  private static final int VERSION_3 = 3;

  private final List<byte[]> communities;
  private final UserSecurity userSecurity;
  private final RecentInforms informs;
  private final BiConsumer<byte[], InetSocketAddress> socket;
  private final Drops drops;

  public TrapDecoder(
      List<String> communities,
      UserSecurity userSecurity,
      Store store,
      BiConsumer<byte[], InetSocketAddress> socket,
      Drops drops) {
    this.communities = communities.stream().map(name -> name.getBytes(UTF_8)).toList();
    this.userSecurity = userSecurity;
    this.informs = new RecentInforms(store);
    this.socket = socket;
    this.drops = drops;
  }

  @Override
  public void decode(Arrival arrival, Instant received, Work work) {
    try {
      BerReader in = new BerReader(arrival.bytes());
      in.enter(BerReader.SEQUENCE);
      long version = in.integer();
      if (version == VERSION_3) {
        withUser(in, arrival.sender(), received, work);
      } else {
        BerReader.require(version == VERSION_1 || version == VERSION_2C);
        withCommunity(version, in, arrival.sender(), received, work);
      }
    } catch (Refused e) {
      drops.add(e.reason, arrival.sender().host());
    }
  }

  private void withCommunity(long version, BerReader in, Sender sender, Instant received, Work work)
      throws Refused {
    byte[] community = in.octets(BerReader.OCTET_STRING);
    if (!isKnown(community)) {
      throw new Refused(Drop.WRONG_COMMUNITY);
    }
    Notification notification = Notification.read(in);
    Map<String, String> attributes =
        Map.of("sender", sender.host(), "snmp", version == VERSION_1 ? "1" : "2c");
    keep(notification, attributes, sender, received, work);
    if (notification.isInform()) {
      answer(
          Ber.sequence(Ber.integer(version), Ber.octets(community), notification.response()),
          sender,
          work);
    }
  }

  private void withUser(BerReader in, Sender sender, Instant received, Work work) throws Refused {
    V3Message message = V3Message.read(in);
    if (message.isDiscovery()) {
      answer(userSecurity.introduce(message), sender, work);
      return;
    }
    UserSecurity.Opened opened;
    try {
      opened = userSecurity.open(message);
    } catch (Refused e) {
      answer(userSecurity.report(message, e.reason), sender, work);
      if (e.reason == Drop.NOT_IN_TIME_WINDOW && message.asksForTime()) {
        return;
      }
      throw e;
    }
    Notification notification = Notification.read(opened.pdu());
    keep(
        notification,
        Map.of("sender", sender.host(), "snmp", "3", "user", message.userName()),
        sender,
        received,
        work);
    if (notification.isInform()) {
      answer(userSecurity.respond(message, opened, notification.response()), sender, work);
    }
  }

  private void keep(
      Notification notification,
      Map<String, String> attributes,
      Sender sender,
      Instant received,
      Work work) {
    if (!notification.isInform()
        || informs.isNew(sender, notification.response(), received, work.state())) {
      work.messages().add(notification.toMessage(sender.host(), attributes));
    } else {
      drops.add(Drop.REPEATED_INFORM, sender.host());
    }
  }

  private void answer(byte @Nullable [] datagram, Sender sender, Work work) {
    if (datagram != null) {
      work.answers().add(() -> socket.accept(datagram, sender.address()));
    }
  }

  private boolean isKnown(byte[] community) {
    for (byte[] known : communities) {
      if (MessageDigest.isEqual(known, community)) {
        return true;
      }
    }
    return false;
  }
}
