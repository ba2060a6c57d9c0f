package org.netfocal.rest.internal.http;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.servlet.ServletConfig;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import javax.ws.rs.container.ContainerRequestContext;
import javax.ws.rs.container.ContainerRequestFilter;
import javax.ws.rs.core.Response;
import javax.ws.rs.ext.ExceptionMapper;
import org.apache.cxf.Bus;
import org.apache.cxf.BusFactory;
import org.apache.cxf.binding.BindingFactoryManager;
import org.apache.cxf.bus.extension.ExtensionManagerBus;
import org.apache.cxf.endpoint.Server;
import org.apache.cxf.jaxrs.JAXRSBindingFactory;
import org.apache.cxf.jaxrs.JAXRSServerFactoryBean;
import org.apache.cxf.jaxrs.ext.ContextProvider;
import org.apache.cxf.jaxrs.utils.JAXRSUtils;
import org.apache.cxf.logging.FaultListener;
import org.apache.cxf.message.Message;
import org.apache.cxf.transport.http.AbstractHTTPDestination;
import org.apache.cxf.transport.http.DestinationRegistryImpl;
import org.apache.cxf.transport.http.HTTPTransportFactory;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.security.Caller;

/** Runs the routes on a CXF bus that no other bundle shares. */
final class Router implements AutoCloseable {
  private final Bus bus;
  private final Server server;

  Router(List<Routes> routes) {
    Bus before = BusFactory.getThreadDefaultBus(false);
    try {
      bus = new ExtensionManagerBus(null, null, Router.class.getClassLoader());
      server = publish(bus, routes);
    } finally {
      BusFactory.setThreadDefaultBus(before);
    }
  }

  private static Server publish(Bus bus, List<Routes> routes) {
    bus.getExtension(BindingFactoryManager.class)
        .registerBindingFactory(JAXRSBindingFactory.JAXRS_BINDING_ID, new JAXRSBindingFactory(bus));
    JAXRSServerFactoryBean factory = new JAXRSServerFactoryBean();
    factory.setBus(bus);
    factory.setDestinationFactory(new HTTPTransportFactory(new DestinationRegistryImpl()));
    factory.setAddress("/");
    factory.setServiceBeans(List.copyOf(routes));
    factory.setProviders(
        List.of(new JsonBodies(), new Failures(), new Callers(), new KnownParameters()));
    FaultListener worthLogging = (failure, description, message) -> !clientLeft(failure);
    factory.setProperties(new HashMap<>(Map.of(FaultListener.class.getName(), worthLogging)));
    return factory.create();
  }

  private static boolean clientLeft(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .anyMatch(cause -> cause instanceof EOFException || cause instanceof TimeoutException);
  }

  void route(ServletConfig config, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    // Straight to the one destination: CXF's own servlet would add a page that lists services.
    AbstractHTTPDestination destination = (AbstractHTTPDestination) server.getDestination();
    request.setAttribute("org.apache.cxf.transport.endpoint.address", request.getServletPath());
    Bus before = BusFactory.getAndSetThreadDefaultBus(bus);
    try {
      destination.invoke(config, config.getServletContext(), request, response);
    } finally {
      BusFactory.setThreadDefaultBus(before);
    }
  }

  @Override
  public void close() {
    server.destroy();
    bus.shutdown(true);
  }

  private static final class Failures implements ExceptionMapper<Throwable> {
    @Override
    public Response toResponse(Throwable failure) {
      Call call = Call.current();
      if (call.response().isCommitted()) {
        // Too late for a status: the servlet breaks the connection instead.
        throw new IllegalStateException("the reply broke off", failure);
      }
      return ErrorReply.of(failure, call.request()).toResponse();
    }
  }

  private static final class Callers implements ContextProvider<Caller> {
    @Override
    public Caller createContext(Message message) {
      return Call.current().caller();
    }
  }

  /** Refuses a misspelt filter, which would otherwise select everything. */
  private static final class KnownParameters implements ContainerRequestFilter {
    /** What clients add to get past caches. None of these can be meant as a filter. */
    private static final Pattern CACHE_BUSTER =
        Pattern.compile(
            "(?i)_.*|[0-9.]*|[rtv]|ts|cb|rnd|rand|random|nonce|bust|no[-_]?cache|cache.*");

    @Override
    public void filter(ContainerRequestContext request) {
      if (Gate.needsNoLogin(Call.current().request())) {
        return;
      }
      Method method = (Method) JAXRSUtils.getCurrentMessage().get("org.apache.cxf.resource.method");
      List<String> known = Route.queryParameters(requireNonNull(method));
      request
          .getUriInfo()
          .getQueryParameters()
          .forEach((name, values) -> check(name, values.size(), known));
    }

    private static void check(String name, int times, List<String> known) {
      if (!known.contains(name)) {
        if (CACHE_BUSTER.matcher(name).matches()) {
          return;
        }
        throw new InvalidInputException(
            "the parameter "
                + Parameters.quote(name)
                + " is not known; this route takes "
                + (known.isEmpty() ? "none" : String.join(", ", known)));
      }
      if (times > 1) {
        throw new InvalidInputException(name + " is given " + times + " times; give it once");
      }
    }
  }
}
