package org.netfocal.jmx.internal.beans;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import org.netfocal.api.appliance.Monitor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The MBeans that this bundle has registered, all in the domain {@code org.netfocal}. */
public final class OwnMBeans implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(OwnMBeans.class);
  private static final String DOMAIN = "org.netfocal";
  private static final Pattern PLAIN_VALUE = Pattern.compile("[\\w.-]+");

  private final MBeanServer server;
  private final Set<ObjectName> names = ConcurrentHashMap.newKeySet();

  /** How many services bear each name: a new one may arrive before the old one has gone. */
  private final Map<String, Integer> running = new HashMap<>();

  public OwnMBeans(MBeanServer server) {
    this.server = server;
  }

  /** Whether this MBean is one that leaves the authority check to a service. */
  public boolean contains(ObjectName name) {
    return names.contains(name);
  }

  /** Registers the one MBean of a type. */
  public void add(String type, Object bean) {
    register("type=" + type, bean);
  }

  public synchronized void componentStarted(String component, Supplier<Monitor> monitor) {
    if (running.merge(component, 1, Integer::sum) == 1) {
      register(keysOf(component), new ComponentBean(component, monitor));
    }
  }

  public synchronized void componentStopped(String component) {
    if (running.computeIfPresent(component, (name, count) -> count == 1 ? null : count - 1)
        == null) {
      unregister(name(keysOf(component)));
    }
  }

  @Override
  public synchronized void close() {
    names.forEach(this::unregister);
    running.clear();
  }

  private static String keysOf(String component) {
    boolean plain = PLAIN_VALUE.matcher(component).matches();
    return "type=Component,name=" + (plain ? component : ObjectName.quote(component));
  }

  private static ObjectName name(String keys) {
    try {
      return new ObjectName(DOMAIN + ":" + keys);
    } catch (JMException e) {
      throw new IllegalArgumentException(keys + " cannot name an MBean", e);
    }
  }

  private void register(String keys, Object bean) {
    try {
      names.add(server.registerMBean(bean, name(keys)).getObjectName());
    } catch (JMException e) {
      throw new IllegalStateException("the MBean " + name(keys) + " cannot be registered", e);
    }
  }

  private void unregister(ObjectName name) {
    try {
      if (names.remove(name)) {
        server.unregisterMBean(name);
      }
    } catch (JMException e) {
      LOG.warn("The MBean {} could not be unregistered: {}", name, e.toString());
    }
  }
}
