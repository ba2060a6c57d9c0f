package org.netfocal.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Headless Chromium, through the few WebDriver calls that the tests need. Selenium's many jars
 * would all have to be bundles to serve the tests that run inside the container.
 */
public final class Browser implements AutoCloseable {
  private static final String ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

  private final Process driver;
  private final Client client;
  private String session = "/session";

  private Browser(Process driver, int port) {
    this.driver = driver;
    this.client = new Client(port, "", "");
  }

  public static Browser open(String chromedriver, String chromium, Path profile)
      throws IOException, InterruptedException {
    int port = Ports.free().http();
    Browser browser =
        new Browser(
            new ProcessBuilder(chromedriver, "--port=" + port)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start(),
            port);
    try {
      Await.until("chromedriver", () -> browser.client.get("/status").status() == 200);
      Map<String, Object> options = Map.of("binary", chromium, "args", flags(profile));
      Map<String, Object> wanted = Map.of("alwaysMatch", Map.of("goog:chromeOptions", options));
      JsonNode started = browser.call("", Map.of("capabilities", wanted));
      browser.session += "/" + started.path("sessionId").asText();
      return browser;
    } catch (IOException | InterruptedException | AssertionError e) {
      browser.close();
      throw e;
    }
  }

  private static List<String> flags(Path profile) {
    List<String> flags = new ArrayList<>();
    flags.addAll(List.of("--headless", "--disable-gpu", "--disable-quic", "--no-first-run"));
    flags.addAll(List.of("--disable-background-networking", "--disable-component-update"));
    flags.addAll(
        List.of("--disable-sync", "--window-size=1400,1000", "--user-data-dir=" + profile));
    if ("root".equals(System.getProperty("user.name"))) {
      flags.add("--no-sandbox");
    }
    return flags;
  }

  /** Opens the console, and logs in as the client's user. */
  public void logIn(Client user) throws IOException, InterruptedException {
    call("/url", Map.of("url", "http://127.0.0.1:" + user.port() + "/"));
    Await.until("the login form", () -> !text("#login-form").isBlank());
    call(element("#username") + "/value", Map.of("text", user.user()));
    call(element("#password") + "/value", Map.of("text", user.password()));
    call(element("#login-submit") + "/click", Map.of());
  }

  /** The visible text of the first element that a CSS selector finds. */
  public String text(String selector) throws IOException, InterruptedException {
    return client.get(session + element(selector) + "/text").ok().path("value").asText();
  }

  /** Runs a function body in the page, and returns its result, once that is settled. */
  public JsonNode evaluate(String script) throws IOException, InterruptedException {
    return call("/execute/sync", Map.of("script", script, "args", List.of()));
  }

  private String element(String selector) throws IOException, InterruptedException {
    JsonNode found = call("/element", Map.of("using", "css selector", "value", selector));
    return "/element/" + found.path(ELEMENT).asText();
  }

  private JsonNode call(String path, Map<String, ?> body) throws IOException, InterruptedException {
    return client.postJson(session + path, body).ok().path("value");
  }

  @Override
  public void close() {
    driver.descendants().forEach(ProcessHandle::destroyForcibly);
    driver.destroyForcibly();
  }
}
