package org.netfocal.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One user at an appliance's HTTP doors on loopback. */
public record Client(int port, String user, String password) {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  /** An HTTP answer. */
  public record Answer(int status, String body) {
    public JsonNode json() throws IOException {
      return JSON.readTree(body);
    }

    /** The body of an answer that must have been a success. */
    public JsonNode ok() throws IOException {
      if (status / 100 != 2) {
        throw new IOException(toString());
      }
      return json();
    }
  }

  public Client as(String otherUser, String otherPassword) {
    return new Client(port, otherUser, otherPassword);
  }

  public Answer get(String path) throws IOException, InterruptedException {
    return send("GET", path, new byte[0]);
  }

  public Answer post(String path, String body) throws IOException, InterruptedException {
    return send("POST", path, body.getBytes(UTF_8));
  }

  public Answer postJson(String path, Object body) throws IOException, InterruptedException {
    return send("POST", path, JSON.writeValueAsBytes(body));
  }

  /** Logs in with HTTP Basic, unless the user's name is empty. */
  public Answer send(String method, String path, byte[] body)
      throws IOException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .timeout(Duration.ofMinutes(5))
            .header("Content-Type", path.startsWith("/znvsoa") ? "text/xml" : "application/json")
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    if (!user.isEmpty()) {
      byte[] login = (user + ":" + password).getBytes(UTF_8);
      request.header("Authorization", "Basic " + Base64.getEncoder().encodeToString(login));
    }
    HttpResponse<String> response =
        HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    return new Answer(response.statusCode(), response.body());
  }

  /** A route under {@code /api/v1} that must succeed. */
  public JsonNode api(String route) throws IOException, InterruptedException {
    return get("/api/v1" + route).ok();
  }

  public long total(String route) throws IOException, InterruptedException {
    return api(route).path("total").asLong();
  }

  public JsonNode command(String command) throws IOException, InterruptedException {
    return postJson("/api/v1/commands", Map.of("command", command)).ok();
  }

  public Answer soap(String command) throws IOException, InterruptedException {
    return post(
        "/znvsoa",
        """
        <e:Envelope xmlns:e="http://www.w3.org/2003/05/soap-envelope"><e:Header>
        <h:BasicAuth xmlns:h="http://soap-authentication.org/basic/2001/10/" e:mustUnderstand="1">
        <Name>%s</Name><Password>%s</Password></h:BasicAuth></e:Header>
        <e:Body><NVCMD><cmd><![CDATA[%s]]></cmd></NVCMD></e:Body></e:Envelope>"""
            .formatted(user, password, command));
  }

  /** The sum of the Prometheus samples whose line starts with a name and has every label given. */
  public long metric(String name, String... labels) throws IOException, InterruptedException {
    List<String> samples =
        get("/metrics")
            .body()
            .lines()
            .filter(line -> line.startsWith(name + " ") || line.startsWith(name + "{"))
            .filter(line -> Stream.of(labels).allMatch(line::contains))
            .toList();
    if (samples.isEmpty()) {
      throw new IOException("there is no metric " + name + " " + List.of(labels));
    }
    return samples.stream()
        .mapToLong(line -> (long) Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
        .sum();
  }

  /** The counts of all alerts on the resources whose name holds the text, added up. */
  public long alertCount(String resource) throws IOException, InterruptedException {
    long sum = 0;
    for (JsonNode alert : api("/alerts?limit=100000&resource=" + resource).path("items")) {
      sum += alert.path("count").asLong();
    }
    return sum;
  }

  /** The status of each resource whose display name holds the text. */
  public Map<String, Integer> statuses(String text) throws IOException, InterruptedException {
    Map<String, Integer> statuses = new TreeMap<>();
    for (JsonNode item : api("/resources?limit=100000&text=" + text).path("items")) {
      statuses.put(item.path("name").asText(), item.path("status").asInt());
    }
    return statuses;
  }

  public void awaitHealthy() throws InterruptedException {
    Await.until("health", () -> as("", "").get("/api/v1/health"), answer -> answer.status == 200);
  }
}
