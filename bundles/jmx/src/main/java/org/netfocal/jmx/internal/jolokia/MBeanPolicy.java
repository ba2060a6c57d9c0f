package org.netfocal.jmx.internal.jolokia;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.management.InstanceNotFoundException;
import javax.management.MBeanServer;
import javax.management.MalformedObjectNameException;
import javax.management.ObjectName;
import org.netfocal.api.security.Role;

/** The role that each use of an MBean needs. An empty answer means that nobody may. */
public final class MBeanPolicy {
  /** These load code or write files, or configure something that does. */
  private static final List<ObjectName> CLOSED =
      patterns(
          "com.sun.management:*",
          "jdk.management.jfr:*",
          "*:type=MLet,*",
          "org.apache.logging.log4j*:*",
          "log4j:*",
          "ch.qos.logback*:*",
          "osgi.*:*",
          "org.apache.karaf*:*");

  /** Every attribute of these is a figure or a plain fact. */
  private static final List<ObjectName> HARMLESS =
      patterns(
          "java.lang:type=ClassLoading",
          "java.lang:type=Compilation",
          "java.lang:type=GarbageCollector,name=*",
          "java.lang:type=Memory",
          "java.lang:type=MemoryManager,name=*",
          "java.lang:type=MemoryPool,name=*",
          "java.lang:type=OperatingSystem",
          "java.lang:type=Threading",
          "java.nio:type=BufferPool,name=*");

  /** The other attributes of the runtime, its properties and arguments, hold secrets. */
  private static final Set<String> HARMLESS_IN_RUNTIME =
      Set.of("StartTime", "Uptime", "SpecVersion", "VmName", "VmVendor", "VmVersion");

  private static final List<ObjectName> RUNTIME = patterns("java.lang:type=Runtime");

  private final MBeanServer server;
  private final Predicate<ObjectName> own;
  private final Set<String> adminDomains;

  /**
   * Makes the policy of one server.
   *
   * @param own the MBeans whose services check the caller themselves
   * @param adminDomains the domains of other MBeans that an admin may change
   */
  public MBeanPolicy(MBeanServer server, Predicate<ObjectName> own, Set<String> adminDomains) {
    this.server = server;
    this.own = own;
    this.adminDomains = Set.copyOf(adminDomains);
  }

  boolean isOwn(ObjectName name) {
    return own.test(name);
  }

  /** To find an MBean in lists, searches and wildcard reads. */
  Optional<Role> toSee(ObjectName name) {
    if (isClosed(name)) {
      return Optional.empty();
    }
    boolean open = isOwn(name) || matches(HARMLESS, name) || matches(RUNTIME, name);
    return Optional.of(open ? Role.VIEWER : Role.ADMIN);
  }

  Optional<Role> toRead(ObjectName name, String attribute) {
    return matches(RUNTIME, name) && !HARMLESS_IN_RUNTIME.contains(attribute)
        ? Optional.of(Role.ADMIN)
        : toSee(name);
  }

  /** To set an attribute or run an operation. */
  Optional<Role> toChange(ObjectName name) {
    if (isOwn(name)) {
      return Optional.of(Role.VIEWER);
    }
    return adminDomains.contains(name.getDomain()) && !isClosed(name)
        ? Optional.of(Role.ADMIN)
        : Optional.empty();
  }

  private boolean isClosed(ObjectName name) {
    try {
      // An MLet can be registered under any name.
      return matches(CLOSED, name) || server.isInstanceOf(name, ClassLoader.class.getName());
    } catch (InstanceNotFoundException gone) {
      return false;
    }
  }

  private static boolean matches(List<ObjectName> patterns, ObjectName name) {
    return patterns.stream().anyMatch(pattern -> pattern.apply(name));
  }

  private static List<ObjectName> patterns(String... texts) {
    List<ObjectName> patterns = new ArrayList<>();
    for (String text : texts) {
      try {
        patterns.add(new ObjectName(text));
      } catch (MalformedObjectNameException e) {
        throw new IllegalArgumentException(text, e);
      }
    }
    return List.copyOf(patterns);
  }
}
