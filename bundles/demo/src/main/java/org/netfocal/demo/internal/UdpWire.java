package org.netfocal.demo.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.snmp4j.PDU;
import org.snmp4j.asn1.BER;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.IpAddress;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.TimeTicks;
import org.snmp4j.smi.Variable;
import org.snmp4j.smi.VariableBinding;

/** Real SNMPv2c and RFC 5424 datagrams. Each names its device, since all leave from one socket. */
final class UdpWire implements Wire {
  private static final int ANSWER_MILLIS = 250;
  private static final int LOCAL7 = 23 << 3;
  private static final String INTERFACE_COLUMN = "1.3.6.1.2.1.2.2.1.";

  private final DatagramSocket socket;
  private final InetSocketAddress trapPort;
  private final @Nullable InetSocketAddress syslogPort;
  private final String community;
  private final Clock clock;
  private final Instant started;
  private final AtomicLong sent;

  /** Kept for each device, so that the appliance knows a repeated announcement for what it is. */
  private final Map<Device, byte[]> unanswered = new HashMap<>();

  private int requestId;

  UdpWire(
      DatagramSocket socket,
      InetSocketAddress trapPort,
      @Nullable InetSocketAddress syslogPort,
      String community,
      Clock clock,
      AtomicLong sent) {
    this.socket = socket;
    this.trapPort = trapPort;
    this.syslogPort = syslogPort;
    this.community = community;
    this.clock = clock;
    this.started = clock.instant();
    this.sent = sent;
  }

  @Override
  public boolean coldStart(Device device) throws IOException {
    byte[] inform = unanswered.get(device);
    if (inform == null) {
      VariableBinding description =
          new VariableBinding(
              SnmpConstants.sysDescr, new OctetString(device.name() + " (simulated)"));
      inform = encode(PDU.INFORM, device, SnmpConstants.coldStart, List.of(description));
      unanswered.put(device, inform);
    }
    send(inform, trapPort);
    try {
      socket.setSoTimeout(ANSWER_MILLIS);
      socket.receive(new DatagramPacket(new byte[1], 1));
      unanswered.remove(device);
      return true;
    } catch (SocketTimeoutException e) {
      return false;
    }
  }

  @Override
  public void linkTrap(Device device, int index, boolean up) throws IOException {
    List<VariableBinding> variables =
        List.of(
            column(1, index, new Integer32(index)),
            column(7, index, new Integer32(1)),
            column(8, index, new Integer32(up ? 1 : 2)),
            column(2, index, new OctetString(device.description(index))));
    send(
        encode(PDU.TRAP, device, up ? SnmpConstants.linkUp : SnmpConstants.linkDown, variables),
        trapPort);
  }

  @Override
  public void syslog(Device device, int severity, String app, String text) throws IOException {
    if (syslogPort != null) {
      String message =
          "<"
              + (LOCAL7 + severity)
              + ">1 "
              + clock.instant().truncatedTo(ChronoUnit.MILLIS)
              + " "
              + device.name()
              + " "
              + app
              + " - - [origin ip=\""
              + device.address()
              + "\"] \uFEFF"
              + text;
      send(message.getBytes(UTF_8), syslogPort);
    }
  }

  private static VariableBinding column(int column, int index, Variable value) {
    return new VariableBinding(new OID(INTERFACE_COLUMN + column + "." + index), value);
  }

  private byte[] encode(int type, Device device, OID trap, List<VariableBinding> variables)
      throws IOException {
    long hundredths = Duration.between(started, clock.instant()).toMillis() / 10;
    PDU pdu = new PDU();
    pdu.setType(type);
    pdu.setRequestID(new Integer32(++requestId));
    pdu.add(new VariableBinding(SnmpConstants.sysUpTime, new TimeTicks(hundredths & 0xFFFF_FFFFL)));
    pdu.add(new VariableBinding(SnmpConstants.snmpTrapOID, trap));
    pdu.addAll(variables);
    pdu.add(new VariableBinding(SnmpConstants.snmpTrapAddress, new IpAddress(device.address())));
    Integer32 version = new Integer32(SnmpConstants.version2c);
    OctetString name = new OctetString(community.getBytes(UTF_8));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    BER.encodeHeader(
        out, BER.SEQUENCE, version.getBERLength() + name.getBERLength() + pdu.getBERLength());
    version.encodeBER(out);
    name.encodeBER(out);
    pdu.encodeBER(out);
    return out.toByteArray();
  }

  private void send(byte[] datagram, InetSocketAddress to) throws IOException {
    socket.send(new DatagramPacket(datagram, datagram.length, to));
    sent.incrementAndGet();
  }
}
