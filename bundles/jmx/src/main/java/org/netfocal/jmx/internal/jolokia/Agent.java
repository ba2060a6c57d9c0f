package org.netfocal.jmx.internal.jolokia;

import java.time.Clock;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.management.MBeanServer;
import org.jolokia.config.ConfigKey;
import org.jolokia.config.Configuration;
import org.jolokia.config.ProcessingParameters;
import org.jolokia.converter.Converters;
import org.jolokia.converter.json.JsonConvertOptions;
import org.jolokia.detector.ServerHandle;
import org.jolokia.handler.JsonRequestHandler;
import org.jolokia.handler.RequestHandlerManager;
import org.jolokia.request.JmxExecRequest;
import org.jolokia.request.JmxReadRequest;
import org.jolokia.request.JmxRequest;
import org.jolokia.request.JmxRequestFactory;
import org.jolokia.request.JmxWriteRequest;
import org.jolokia.restrictor.AllowAllRestrictor;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.LimitExceededException;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.jmx.internal.beans.CurrentCaller;

/**
 * Answers Jolokia requests with Jolokia's parsers, handlers and converters. Its servlet and backend
 * are left out: they resolve the host that a request names, register an MBean that sends multicast,
 * and let the environment turn on the JSR-160 proxy.
 */
public final class Agent {
  /** Jolokia splits a path with a pattern that recurses once for each character. */
  static final int MAX_PATH = 1000;

  private final Configuration configuration = new Configuration();
  private final Converters converters = new Converters();
  private final RequestHandlerManager handlers =
      new RequestHandlerManager(
          converters,
          new ServerHandle("NetFocal", "netfocal", null, null),
          new AllowAllRestrictor());

  private final MBeanServer server;
  private final MBeanPolicy policy;
  private final Supplier<Authority> authority;
  private final Clock clock;

  public Agent(MBeanServer server, MBeanPolicy policy, Supplier<Authority> authority, Clock clock) {
    this.server = server;
    this.policy = policy;
    this.authority = authority;
    this.clock = clock;
  }

  /**
   * Answers the request in the path of a GET.
   *
   * @param mayChange false if the request may have been forged by another site
   */
  public Map<String, Object> get(
      Caller caller, String path, Map<String, String> options, boolean mayChange) {
    return answer(
        caller,
        options,
        parameters -> {
          checkPath(path);
          checkPath(parameters.getPathInfo());
          JmxRequest request = JmxRequestFactory.createGetRequest(path, parameters);
          if (!mayChange
              && (request instanceof JmxExecRequest || request instanceof JmxWriteRequest)) {
            throw new SecurityException("from a browser, send write and exec requests by POST");
          }
          return request;
        });
  }

  /** Answers one request of a POST. */
  public Map<String, Object> post(
      Caller caller, @Nullable Object json, Map<String, String> options) {
    return answer(caller, options, parameters -> postRequest(json, parameters));
  }

  @SuppressWarnings("unchecked") // The keys of a JSON object are strings.
  private static JmxRequest postRequest(@Nullable Object json, ProcessingParameters parameters) {
    if (!(json instanceof Map<?, ?> members)) {
      throw new InvalidInputException("a request must be a JSON object");
    }
    if (members.get("target") != null) {
      throw new SecurityException("this agent is no proxy; remove target");
    }
    checkPath(members.get("path"));
    try {
      return JmxRequestFactory.createPostRequest((Map<String, ?>) members, parameters);
    } catch (ClassCastException e) {
      throw new InvalidInputException(
          "type, mbean, operation and path must be strings, arguments an array and config an object");
    }
  }

  private static void checkPath(@Nullable Object path) {
    if (path instanceof String text && text.length() > MAX_PATH) {
      throw new LimitExceededException(
          "the path is longer than the limit of " + MAX_PATH + " characters");
    }
  }

  private Map<String, Object> answer(
      Caller caller,
      Map<String, String> options,
      Function<ProcessingParameters, JmxRequest> parser) {
    Map<String, Object> answer = new LinkedHashMap<>();
    try {
      JmxRequest request = parse(options, parser);
      answer.put("request", request.toJSON());
      CallerAccess access = new CallerAccess(server, policy, authority, caller);
      Optional<Object> value =
          CurrentCaller.callAs(caller, () -> Optional.ofNullable(execute(request, access)));
      answer.putAll(Answers.value(value.orElse(null)));
    } catch (Exception e) {
      answer.putAll(Answers.error(e));
    }
    answer.put("timestamp", clock.instant().getEpochSecond());
    return answer;
  }

  private JmxRequest parse(
      Map<String, String> options, Function<ProcessingParameters, JmxRequest> parser) {
    JmxRequest request = parser.apply(configuration.getProcessingParameters(options));
    if (request instanceof JmxReadRequest read && read.getObjectName().isPattern()) {
      // So that one stopped component does not hide the rest from a wildcard read.
      Map<String, String> lenient = new HashMap<>(options);
      lenient.putIfAbsent(ConfigKey.IGNORE_ERRORS.getKeyValue(), "true");
      return parser.apply(configuration.getProcessingParameters(lenient));
    }
    return request;
  }

  @SuppressWarnings("unchecked") // Each handler takes the requests of its own type.
  private @Nullable Object execute(JmxRequest request, CallerAccess access) throws Exception {
    // Refused before the handlers look for the operation, or read the old value.
    if (request instanceof JmxExecRequest exec) {
      access.requireChange(exec.getObjectName(), "run the operation " + exec.getOperation());
    } else if (request instanceof JmxWriteRequest write) {
      access.requireChange(write.getObjectName(), "set the attribute " + write.getAttributeName());
    }
    JsonRequestHandler<JmxRequest> handler = handlers.getRequestHandler(request.getType());
    JsonConvertOptions conversion = conversion(request);
    Object value =
        handler.handleAllServersAtOnce(request)
            ? handler.handleRequest(access, request)
            : handler.handleRequest(access.connection(), request);
    List<String> path = handler.useReturnValueWithPath() ? request.getPathParts() : null;
    return converters.getToJsonConverter().convertToJson(value, path, conversion);
  }

  private static JsonConvertOptions conversion(JmxRequest request) {
    return new JsonConvertOptions.Builder(RequestBody.MAX_DEPTH, 0, 0)
        .maxDepth(request.getParameterAsInt(ConfigKey.MAX_DEPTH))
        .maxCollectionSize(request.getParameterAsInt(ConfigKey.MAX_COLLECTION_SIZE))
        .maxObjects(request.getParameterAsInt(ConfigKey.MAX_OBJECTS))
        .faultHandler(request.getValueFaultHandler())
        .useAttributeFilter(request.getPathParts() != null)
        .build();
  }
}
