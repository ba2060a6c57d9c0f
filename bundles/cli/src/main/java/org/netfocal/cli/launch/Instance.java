package org.netfocal.cli.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A running appliance, and where a program on the same machine finds it. */
public record Instance(long pid, InetAddress address, int httpPort, int sshPort) {
  static Instance ofThisProcess(InetAddress bind, Ports ports) {
    return new Instance(
        ProcessHandle.current().pid(),
        bind.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bind,
        ports.http(),
        ports.ssh());
  }

  static Instance read(Path file) throws IOException {
    Properties values = PrivateFiles.readProperties(file);
    return new Instance(
        Long.parseLong(values.getProperty("pid")),
        InetAddress.getByName(values.getProperty("address")),
        Integer.parseInt(values.getProperty("httpPort")),
        Integer.parseInt(values.getProperty("sshPort")));
  }

  String toText() {
    return "pid=%d\naddress=%s\nhttpPort=%d\nsshPort=%d\n"
        .formatted(pid, address.getHostAddress(), httpPort, sshPort);
  }

  public InetSocketAddress ssh() {
    return new InetSocketAddress(address, sshPort);
  }

  String url() {
    String host = address.getHostAddress();
    return "http://"
        + (address instanceof Inet6Address ? "[" + host + "]" : host)
        + ":"
        + httpPort
        + "/";
  }

  /** Empty when every component is ready; otherwise what the health check says. */
  Optional<String> problem() {
    try {
      HttpURLConnection check =
          (HttpURLConnection)
              URI.create(url() + "api/v1/health").toURL().openConnection(Proxy.NO_PROXY);
      check.setConnectTimeout(2_000);
      check.setReadTimeout(5_000);
      int status = check.getResponseCode();
      try (InputStream body = status < 400 ? check.getInputStream() : check.getErrorStream()) {
        String answer = status == 503 && body != null ? new String(body.readAllBytes(), UTF_8) : "";
        return status == 200 ? Optional.empty() : Optional.of(reasonIn(answer));
      }
    } catch (IOException e) {
      return Optional.of(reasonIn(""));
    }
  }

  static String reasonIn(String answer) {
    Matcher error = Pattern.compile("\"error\":\"((?:[^\"\\\\]++|\\\\.)*+)\"").matcher(answer);
    return error.find()
        ? error.group(1).replaceFirst("^not ready: ", "").replaceAll("\\\\([\"\\\\])", "$1")
        : "its health check does not answer";
  }
}
