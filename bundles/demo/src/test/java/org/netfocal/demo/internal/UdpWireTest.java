package org.netfocal.demo.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.message.Message;
import org.netfocal.formats.syslog.SyslogParser;
import org.netfocal.testkit.TestClock;
import org.snmp4j.PDU;
import org.snmp4j.asn1.BER;
import org.snmp4j.asn1.BERInputStream;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OctetString;

class UdpWireTest {
  private final TestClock clock = new TestClock();
  private DatagramSocket appliance;
  private DatagramSocket devices;
  private Wire wire;

  @BeforeEach
  void open() throws IOException {
    appliance = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    appliance.setSoTimeout(10_000);
    devices = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    InetSocketAddress port = (InetSocketAddress) appliance.getLocalSocketAddress();
    wire = new UdpWire(devices, port, port, "ours", clock, new AtomicLong());
  }

  @AfterEach
  void close() {
    appliance.close();
    devices.close();
  }

  @Test
  void aTrapNamesItsDeviceSoThatLoopbackStaysTheUsers() throws IOException {
    wire.linkTrap(Device.EDGE_1, 3, false);

    BERInputStream in = new BERInputStream(ByteBuffer.wrap(received()));
    BER.decodeHeader(in, new BER.MutableByte());
    new Integer32().decodeBER(in);
    OctetString community = new OctetString();
    community.decodeBER(in);
    PDU pdu = new PDU();
    pdu.decodeBER(in);
    assertThat(community.toString()).isEqualTo("ours");
    assertThat(pdu.getVariable(SnmpConstants.snmpTrapOID).toString())
        .isEqualTo("1.3.6.1.6.3.1.1.5.3");
    assertThat(pdu.getVariable(SnmpConstants.snmpTrapAddress).toString()).isEqualTo("192.0.2.31");
  }

  @Test
  void syslogIsReadAsComingFromTheDevice() throws IOException {
    wire.syslog(Device.HOST_1, Stage.ERROR, "vtam", "IST093I PU1 ACTIVE");

    assertThat(new SyslogParser(ZoneOffset.UTC).parse(received(), clock.instant(), "127.0.0.1"))
        .extracting(Message::host, Message::severity, Message::messageId, Message::time)
        .containsExactly("sim-host-1", 3, "IST093I", clock.instant());
  }

  @Test
  void anUnansweredStartIsRepeatedUnchanged() throws IOException {
    assertThat(wire.coldStart(Device.CORE_1)).isFalse();
    byte[] first = received();
    clock.advance(Duration.ofSeconds(1));
    appliance.send(new DatagramPacket(first, first.length, devices.getLocalSocketAddress()));

    assertThat(wire.coldStart(Device.CORE_1)).isTrue();
    assertThat(received()).isEqualTo(first);
  }

  private byte[] received() throws IOException {
    DatagramPacket packet = new DatagramPacket(new byte[2048], 2048);
    appliance.receive(packet);
    return Arrays.copyOf(packet.getData(), packet.getLength());
  }
}
