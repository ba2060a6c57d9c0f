package org.netfocal.console.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the console answers for each path. */
final class Site {
  record Answer(int status, String mediaType, ByteBuffer body) {
    static Answer text(int status, String mediaType, String text) {
      return new Answer(status, mediaType, ByteBuffer.wrap((text + "\n").getBytes(UTF_8)));
    }
  }

  static final String PLAIN_TEXT = "text/plain;charset=UTF-8";

  /** No dots but the extension's, so that no path leads out of the folder. */
  private static final Pattern FILE = Pattern.compile("(?:/[a-z0-9-]+){1,8}\\.(html|css|js|svg)");

  private static final Map<String, String> MEDIA_TYPES =
      Map.of(
          "html", "text/html;charset=UTF-8",
          "css", "text/css;charset=UTF-8",
          "js", "text/javascript;charset=UTF-8",
          "svg", "image/svg+xml");

  private Site() {}

  static Answer answer(String method, String path) throws IOException {
    // Such a path comes here only while the REST API is not there to take it.
    if (path.equals("/api/v1") || path.startsWith("/api/v1/")) {
      return Answer.text(
          503,
          "application/json",
          "{\"error\":\"the rest component is not running; start it, or try again shortly\"}");
    }
    Matcher file = FILE.matcher(path.equals("/") ? "/index.html" : path);
    try (InputStream content =
        file.matches() ? Site.class.getResourceAsStream("/web" + file.group()) : null) {
      if (content == null) {
        return Answer.text(404, PLAIN_TEXT, "Nothing is served here. The console is at /.");
      }
      if (!method.equals("GET") && !method.equals("HEAD")) {
        return Answer.text(405, PLAIN_TEXT, "The console's files can only be read.");
      }
      return new Answer(
          200,
          requireNonNull(MEDIA_TYPES.get(file.group(1))),
          ByteBuffer.wrap(content.readAllBytes()));
    }
  }
}
