package org.netfocal.benchmark.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netfocal.harness.Traps;

/** The same work for NetFocal and its peers: link traps, and console messages over syslog. */
final class Workload {
  static final int INTERFACES = 1000;

  private static final List<String> PREFIXES =
      List.of("IST", "IEF", "DSI", "IEA", "DFH", "DSN", "CSQ", "EZZ", "IXC", "ICH");

  private Workload() {}

  /** One device's interfaces, each going down again and again. */
  static List<byte[]> linkDowns() {
    return IntStream.range(0, 5000)
        .mapToObj(i -> Traps.linkDown(i + 1, i % INTERFACES + 1))
        .toList();
  }

  /** The message ids that have a rule. */
  static List<String> messageIds(int rules) {
    return IntStream.range(0, rules)
        .mapToObj(i -> PREFIXES.get(i % 10) + (100 + i / 10) + "I")
        .toList();
  }

  /** One message in ten has a rule, as in a real console log, where most lines match nothing. */
  static List<String> messages(int count) {
    Random random = new Random(7);
    List<String> ids = messageIds(1000);
    List<String> messages = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String id =
          i % 10 == 0
              ? ids.get(random.nextInt(ids.size()))
              : "ZZZ%03dI".formatted(random.nextInt(1000));
      messages.add(
          "%s NODE%05d STATUS CHANGED TO ACTIV SEQ=%d PEER".formatted(id, random.nextInt(5000), i));
    }
    return messages;
  }

  static byte[] syslogStream(List<String> messages) {
    return messages.stream()
        .map(text -> "<134>1 2026-12-21T10:00:00Z sysa vtam - - - " + text + "\n")
        .collect(Collectors.joining())
        .getBytes(UTF_8);
  }
}
