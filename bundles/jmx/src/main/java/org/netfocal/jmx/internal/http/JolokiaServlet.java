package org.netfocal.jmx.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.json.simple.JSONValue;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.LimitExceededException;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Logins;
import org.netfocal.jmx.internal.JmxFigures;
import org.netfocal.jmx.internal.jolokia.Agent;
import org.netfocal.jmx.internal.jolokia.RequestBody;

/** Serves {@code /jolokia}. Every answer is JSON, whatever callback or MIME type is asked for. */
public final class JolokiaServlet extends LoginServlet {
  /** Each request holds a server thread while its client sends or reads. */
  static final int MAX_REQUESTS_PER_USER = 32;

  private static final long serialVersionUID = 1L;

  private final transient Agent agent;
  private final transient Origins origins;
  private final Map<String, Integer> requestsByUser = new ConcurrentHashMap<>();

  public JolokiaServlet(Supplier<Logins> logins, JmxFigures figures, Agent agent, Origins origins) {
    super("jolokia", List.of("GET", "POST"), logins, figures);
    this.agent = agent;
    this.origins = origins;
  }

  @Override
  void screen(HttpServletRequest request) {
    origins.check(request);
  }

  @Override
  void serve(Caller caller, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    try {
      if (requestsByUser.merge(caller.name(), 1, Integer::sum) > MAX_REQUESTS_PER_USER) {
        throw new UnavailableException(
            caller.name() + " has " + MAX_REQUESTS_PER_USER + " requests under way; wait for one");
      }
      response.setContentType(JSON);
      answer(caller, request, response);
    } finally {
      requestsByUser.computeIfPresent(
          caller.name(), (user, count) -> count == 1 ? null : count - 1);
    }
  }

  private void answer(Caller caller, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Map<String, String> options = options(request.getQueryString());
    Writer out = response.getWriter();
    if (request.getMethod().equals("GET")) {
      boolean mayChange = !Origins.mayBeForged(request);
      JSONValue.writeJSONString(agent.get(caller, path(request), options, mayChange), out);
      return;
    }
    Object json = RequestBody.parse(body(request));
    if (json instanceof List<?> bulk) {
      // Written one by one, so that a bulk request needs the memory of one answer.
      out.write('[');
      for (int i = 0; i < bulk.size(); i++) {
        out.write(i == 0 ? "" : ",");
        JSONValue.writeJSONString(agent.post(caller, bulk.get(i), options), out);
      }
      out.write(']');
    } else {
      JSONValue.writeJSONString(agent.post(caller, json, options), out);
    }
  }

  private static byte[] body(HttpServletRequest request) {
    if (request.getContentLengthLong() <= RequestBody.MAX_BYTES) {
      try {
        byte[] body = request.getInputStream().readNBytes(RequestBody.MAX_BYTES + 1);
        if (body.length <= RequestBody.MAX_BYTES) {
          return body;
        }
      } catch (IOException e) {
        throw new InvalidInputException("the body stopped arriving before its end");
      }
    }
    throw new LimitExceededException(
        "the request is larger than the limit of " + RequestBody.MAX_BYTES + " bytes");
  }

  /** From the raw URI, since the server's path ends at a semicolon, which a command may hold. */
  private static String path(HttpServletRequest request) {
    String uri = request.getRequestURI();
    int start = uri.indexOf('/', 1);
    return start < 0 ? "" : decode(uri.substring(start).replace("+", "%2B"));
  }

  /** From the query alone: asked for parameters, the server would eat a body labelled as a form. */
  private static Map<String, String> options(@Nullable String query) {
    Map<String, String> options = new HashMap<>();
    for (String pair : Objects.toString(query, "").split("&", -1)) {
      String[] nameAndValue = pair.split("=", 2);
      if (nameAndValue.length == 2) {
        options.put(decode(nameAndValue[0]), decode(nameAndValue[1]));
      }
    }
    return options;
  }

  private static String decode(String text) {
    try {
      return URLDecoder.decode(text, UTF_8);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException("the URL has a % that two hexadecimal digits do not follow");
    }
  }
}
