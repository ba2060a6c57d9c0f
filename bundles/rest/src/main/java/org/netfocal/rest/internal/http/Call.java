package org.netfocal.rest.internal.http;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.apache.cxf.phase.PhaseInterceptorChain;
import org.apache.cxf.transport.http.AbstractHTTPDestination;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.security.Caller;

/** One request that has been let in: who made it, and what to release when it ends. */
final class Call implements AutoCloseable {
  private static final String ATTRIBUTE = Call.class.getName();

  private final HttpServletRequest request;
  private final HttpServletResponse response;
  private final Supplier<Caller> login;
  private final Deque<Runnable> endings = new ArrayDeque<>();
  private @Nullable Caller caller;

  Call(HttpServletRequest request, HttpServletResponse response, Supplier<Caller> login) {
    this.request = request;
    this.response = response;
    this.login = login;
    request.setAttribute(ATTRIBUTE, this);
  }

  /** The call of a request that is dispatched again, now that its body has come. */
  static Call of(HttpServletRequest request) {
    if (request.getAttribute(ATTRIBUTE) instanceof Call call) {
      return call;
    }
    throw new UnavailableException("the rest component was restarted; send the request again");
  }

  /** The call that CXF is serving on this thread. */
  static Call current() {
    Object request =
        PhaseInterceptorChain.getCurrentMessage().get(AbstractHTTPDestination.HTTP_REQUEST);
    return of((HttpServletRequest) requireNonNull(request));
  }

  HttpServletRequest request() {
    return request;
  }

  HttpServletResponse response() {
    return response;
  }

  Caller caller() {
    return caller == null ? logIn() : caller;
  }

  /** Checks the request's credentials as they stand now. */
  Caller logIn() {
    Caller current = login.get();
    caller = current;
    return current;
  }

  synchronized void atEnd(Runnable release) {
    endings.push(release);
  }

  @Override
  public synchronized void close() {
    while (!endings.isEmpty()) {
      endings.pop().run();
    }
  }
}
