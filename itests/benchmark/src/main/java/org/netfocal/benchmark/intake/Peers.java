package org.netfocal.benchmark.intake;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netfocal.harness.Await;
import org.netfocal.harness.Ports;
import org.netfocal.harness.Program;

/**
 * Runs snmptrapd, rsyslog and SEC on the workload. A figure is empty where one is not installed.
 */
final class Peers {
  private final Path folder;
  private final int port = Ports.free().traps();

  Peers(Path folder) {
    this.folder = folder;
  }

  /** Traps a second written to a log file, with an 8 MiB socket buffer asked for. */
  OptionalLong snmptrapd() throws IOException, InterruptedException {
    Path log = folder.resolve("traps.log");
    String settings =
        file("authCommunity log public\nformat2 %t %b %v\\n\n[snmp] serverRecvBuf 8388608\n");
    return serving(
        "snmptrapd",
        List.of(
            "-f",
            "-C",
            "-c",
            settings,
            "-m",
            "",
            "-n",
            "-Lf",
            log.toString(),
            "udp:127.0.0.1:" + port),
        "udp",
        () -> Rates.losslessTraps(port, new LineCount(log)));
  }

  /** Messages a second from one TCP connection, through some rules, into a file. */
  OptionalLong rsyslog(int rules, int messages) throws IOException, InterruptedException {
    Path log = folder.resolve("syslog-" + rules);
    String settings =
        file(
            """
            module(load="imtcp")
            input(type="imtcp" address="127.0.0.1" port="%d")
            ruleset(name="hit") { action(type="omfile" file="%s") }
            %saction(type="omfile" file="%s")
            """
                .formatted(
                    port,
                    folder.resolve("hits"),
                    eachRule(rules, id -> "if $msg startswith \"" + id + "\" then call hit\n"),
                    log));
    byte[] stream = Workload.syslogStream(Workload.messages(messages));
    return serving(
        "rsyslogd",
        List.of("-n", "-f", settings, "-i", folder.resolve("pid").toString()),
        "tcp",
        () -> Rates.syslog(port, stream, messages, new LineCount(log)));
  }

  /** Messages a second from a file through 1,000 rules. */
  OptionalLong sec(int messages) throws IOException, InterruptedException {
    Optional<String> sec = Program.find("sec");
    if (sec.isEmpty()) {
      return OptionalLong.empty();
    }
    Path hits = folder.resolve("sec-hits");
    String rule =
        "type=Single\nptype=RegExp\npattern=^ID (\\S+)\ndesc=r\naction=write " + hits + " $1\n\n";
    String rules = file(eachRule(1000, id -> rule.replace("^ID", "^" + id)));
    String input = file(String.join("\n", Workload.messages(messages)) + "\n");
    long start = System.nanoTime();
    Program.run(sec.get(), "--conf=" + rules, "--input=" + input, "--notail").succeeded();
    long elapsed = System.nanoTime() - start;
    if (new LineCount(hits).read() != messages / 10) {
      throw new IOException("SEC missed some messages");
    }
    return OptionalLong.of(messages * 1_000_000_000L / elapsed);
  }

  private OptionalLong serving(
      String program, List<String> arguments, String protocol, Rates.Count measure)
      throws IOException, InterruptedException {
    Optional<String> path = Program.find(program);
    if (path.isEmpty()) {
      return OptionalLong.empty();
    }
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(path.stream(), arguments.stream()).toList())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("SNMP_PERSISTENT_DIR", folder.toString());
    Process peer = builder.start();
    try {
      Path sockets = Path.of("/proc/net", protocol);
      String listening = ":%04X 00000000:0000".formatted(port);
      Await.until(program + " to listen", () -> Files.readString(sockets).contains(listening));
      return OptionalLong.of(measure.read());
    } finally {
      peer.destroy();
      peer.waitFor();
    }
  }

  private static String eachRule(int rules, Function<String, String> rule) {
    return Workload.messageIds(rules).stream().map(rule).collect(Collectors.joining());
  }

  private String file(String content) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "peer", null), content).toString();
  }

  /** Counts the lines of a growing file. It reads each byte once, so as not to slow the peer. */
  private static final class LineCount implements Rates.Count {
    private final Path file;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 20);
    private long position;
    private long lines;

    LineCount(Path file) {
      this.file = file;
    }

    @Override
    public long read() throws IOException {
      if (Files.exists(file)) {
        try (FileChannel in = FileChannel.open(file)) {
          while (in.read(buffer.clear(), position) > 0) {
            position += buffer.position();
            for (int i = 0; i < buffer.position(); i++) {
              lines += buffer.get(i) == '\n' ? 1 : 0;
            }
          }
        }
      }
      return lines;
    }
  }
}
