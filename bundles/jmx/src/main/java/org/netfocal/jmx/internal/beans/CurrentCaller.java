package org.netfocal.jmx.internal.beans;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.NetFocalException;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.api.security.Role;

/** Who is calling an MBean. JMX passes no caller, so the door leaves one on its thread. */
public final class CurrentCaller {
  /** A client inside the JVM or attached to it, such as jconsole. It has not logged in. */
  static final Caller LOCAL = new Caller("local-jmx", Role.VIEWER, "jmx local");

  private static final ThreadLocal<Caller> CALLER = new ThreadLocal<>();

  private CurrentCaller() {}

  /** Does some work, during which NetFocal's MBeans act for this caller. */
  public static <T> T callAs(Caller caller, Callable<T> work) throws Exception {
    CALLER.set(caller);
    try {
      return work.call();
    } finally {
      CALLER.remove();
    }
  }

  /** Calls a service. A failure becomes one of the JDK's, as a JMX client has no other classes. */
  static <T> T ask(Function<Caller, T> service) {
    try {
      return service.apply(Objects.requireNonNullElse(CALLER.get(), LOCAL));
    } catch (NotAuthorizedException e) {
      throw new SecurityException(e.getMessage());
    } catch (InvalidInputException e) {
      throw new IllegalArgumentException(e.getMessage());
    } catch (NetFocalException e) {
      throw new IllegalStateException(e.getMessage());
    }
  }
}
