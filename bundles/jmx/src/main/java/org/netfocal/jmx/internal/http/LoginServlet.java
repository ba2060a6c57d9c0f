package org.netfocal.jmx.internal.http;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.json.simple.JSONValue;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.NetFocalException;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.LoginFailedException;
import org.netfocal.api.security.Logins;
import org.netfocal.jmx.internal.JmxFigures;
import org.netfocal.jmx.internal.jolokia.Answers;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A servlet that logs its caller in before it reads anything, and answers failures in JSON. */
abstract class LoginServlet extends HttpServlet {
  static final String JSON = "application/json;charset=utf-8";

  private static final long serialVersionUID = 1L;
  private static final Logger LOG = LoggerFactory.getLogger(LoginServlet.class);

  private final String door;
  private final List<String> methods;
  private final transient Supplier<Logins> logins;
  private final transient JmxFigures figures;

  LoginServlet(String door, List<String> methods, Supplier<Logins> logins, JmxFigures figures) {
    this.door = door;
    this.methods = methods;
    this.logins = logins;
    this.figures = figures;
    figures.serving(door, false);
  }

  /** Refuses a request that must not even count as a login. */
  void screen(HttpServletRequest request) {}

  abstract void serve(Caller caller, HttpServletRequest request, HttpServletResponse response)
      throws IOException;

  @Override
  public void init() {
    figures.serving(door, true);
  }

  @Override
  public void destroy() {
    figures.serving(door, false);
  }

  @Override
  protected final void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.setHeader("Cache-Control", "no-store");
    response.setHeader("X-Content-Type-Options", "nosniff");
    try {
      screen(request);
      Logins.Client client = new Logins.Client(door, request.getRemoteAddr());
      Caller caller = logins.get().withAuthorization(request.getHeader("Authorization"), client);
      if (methods.contains(request.getMethod())) {
        serve(caller, request, response);
        figures.countAnswer();
      } else {
        response.setHeader("Allow", String.join(", ", methods));
        refuse(response, 405, new InvalidInputException("use " + String.join(" or ", methods)));
      }
    } catch (LoginFailedException e) {
      if (e.retryAfter().isZero()) {
        response.setHeader("WWW-Authenticate", "Basic realm=\"NetFocal\", charset=\"UTF-8\"");
      } else {
        response.setIntHeader("Retry-After", (int) Math.ceil(e.retryAfter().toNanos() / 1e9));
      }
      refuse(response, Answers.status(e), e);
    } catch (NetFocalException | SecurityException e) {
      refuse(response, Answers.status(e), e);
    } catch (RuntimeException e) {
      LOG.error("A request to /{} failed", door, e);
      refuse(response, 500, new NetFocalException("the request failed; the log has the cause"));
    }
  }

  private void refuse(HttpServletResponse response, int status, RuntimeException cause)
      throws IOException {
    figures.countRefusal(status);
    Map<String, Object> answer = Answers.error(cause);
    answer.put("status", status);
    response.setStatus(status);
    response.setContentType(JSON);
    JSONValue.writeJSONString(answer, response.getWriter());
  }
}
