package org.netfocal.jmx.internal.jolokia;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.management.Attribute;
import javax.management.InstanceNotFoundException;
import javax.management.JMException;
import javax.management.MBeanAttributeInfo;
import javax.management.MBeanInfo;
import javax.management.MBeanServer;
import javax.management.MBeanServerConnection;
import javax.management.ObjectName;
import javax.management.RuntimeMBeanException;
import org.jolokia.backend.executor.AbstractMBeanServerExecutor;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;

/**
 * The MBean server as one caller may use it. Jolokia's handlers get nothing else, so the policy
 * holds for each call that they make, whatever the form of the request.
 */
final class CallerAccess extends AbstractMBeanServerExecutor {
  private final MBeanServer server;
  private final MBeanPolicy policy;
  private final Supplier<Authority> authority;
  private final Caller caller;
  private final MBeanServerConnection connection;

  CallerAccess(
      MBeanServer server, MBeanPolicy policy, Supplier<Authority> authority, Caller caller) {
    this.server = server;
    this.policy = policy;
    this.authority = authority;
    this.caller = caller;
    this.connection =
        (MBeanServerConnection)
            Proxy.newProxyInstance(
                CallerAccess.class.getClassLoader(),
                new Class<?>[] {MBeanServerConnection.class},
                (proxy, method, arguments) -> guard(method, arguments));
  }

  MBeanServerConnection connection() {
    return connection;
  }

  @Override
  protected Set<MBeanServerConnection> getMBeanServers() {
    return Collections.singleton(connection);
  }

  /** No list is cached, so none is ever known to be unchanged. */
  @Override
  public boolean hasMBeansListChangedSince(long timestamp) {
    return true;
  }

  /** Refuses a caller who may not set the attributes of this MBean or run its operations. */
  void requireChange(ObjectName name, String action) throws InstanceNotFoundException {
    require(name, policy.toChange(name), action + " of " + name);
  }

  private @Nullable Object guard(Method method, Object[] arguments) throws Throwable {
    return switch (method.getName()) {
      case "queryNames" -> visibleNames((ObjectName) arguments[0]);
      case "getMBeanInfo" -> visibleInfo((ObjectName) arguments[0]);
      case "getAttribute" -> {
        ObjectName name = (ObjectName) arguments[0];
        String attribute = (String) arguments[1];
        require(name, policy.toRead(name, attribute), "read " + attribute + " of " + name);
        yield forward(method, arguments);
      }
      case "setAttribute" ->
          change(method, arguments, "set the attribute " + ((Attribute) arguments[1]).getName());
      case "invoke" -> change(method, arguments, "run the operation " + arguments[1]);
      default -> throw new UnsupportedOperationException(method.getName() + " is not offered");
    };
  }

  private @Nullable Object change(Method method, Object[] arguments, String action)
      throws Throwable {
    ObjectName name = (ObjectName) arguments[0];
    requireChange(name, action);
    if (policy.isOwn(name)) {
      return forward(method, arguments);
    }
    Authority auditor = authority.get();
    // Arguments and values stay out of the record, since they may be secret.
    String change = "used JMX to " + action + " of " + name;
    try {
      Object result = forward(method, arguments);
      auditor.audit(caller, change);
      return result;
    } catch (JMException | RuntimeException e) {
      auditor.audit(caller, change + ", which failed");
      throw e;
    }
  }

  private @Nullable Object forward(Method method, Object[] arguments) throws Throwable {
    try {
      return PlainData.of(method.invoke(server, arguments));
    } catch (InvocationTargetException e) {
      // Jolokia knows an unsupported attribute by its wrapper, and then goes on to the next.
      throw e.getCause() instanceof RuntimeMBeanException wrapper
              && !(wrapper.getTargetException() instanceof UnsupportedOperationException)
          ? wrapper.getTargetException()
          : e.getTargetException();
    }
  }

  private Set<ObjectName> visibleNames(@Nullable ObjectName pattern) {
    return server.queryNames(pattern, null).stream()
        .filter(name -> has(policy.toSee(name)))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private MBeanInfo visibleInfo(ObjectName name) throws JMException {
    require(name, policy.toSee(name), "inspect " + name);
    MBeanInfo info = server.getMBeanInfo(name);
    return new MBeanInfo(
        info.getClassName(),
        info.getDescription(),
        Arrays.stream(info.getAttributes())
            .filter(attribute -> has(policy.toRead(name, attribute.getName())))
            .toArray(MBeanAttributeInfo[]::new),
        null,
        has(policy.toChange(name)) ? info.getOperations() : null,
        info.getNotifications());
  }

  private boolean has(Optional<Role> needed) {
    return needed.filter(caller.role()::includes).isPresent();
  }

  private void require(ObjectName name, Optional<Role> needed, String action)
      throws InstanceNotFoundException {
    if (has(needed)) {
      return;
    }
    if (!server.isRegistered(name)) {
      throw new InstanceNotFoundException(name.toString());
    }
    // Authority refuses and audits all but an admin, who is here only for what nobody may do.
    authority.get().require(caller, Role.ADMIN, action);
    throw new SecurityException("nobody may " + action + " through Jolokia");
  }
}
