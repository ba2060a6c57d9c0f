package org.netfocal.shell.internal.osgi;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.apache.felix.service.command.CommandSessionListener;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.netfocal.api.appliance.Installation;
import org.netfocal.api.appliance.Setting;
import org.netfocal.api.security.LocalAccess;
import org.netfocal.api.security.Logins;
import org.netfocal.shell.internal.action.Services;
import org.netfocal.shell.internal.action.ShellAction;
import org.netfocal.shell.internal.audit.KarafAuditor;
import org.netfocal.shell.internal.session.Shells;
import org.netfocal.shell.internal.ssh.SshDoor;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/** Makes the parts that depend on the bundle and its settings. */
public final class Wiring {
  private static final int DEFAULT_PORT = 8101;

  private final Services services;
  private final Set<String> ownCommands = new HashSet<>();

  /** Every {@link ShellAction} in the bundle is found here, so a new one needs no other change. */
  public Wiring(Bundle bundle, Services services) throws ClassNotFoundException {
    this.services = services;
    int everywhere = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
    for (String file :
        bundle
            .adapt(BundleWiring.class)
            .listResources("/org/netfocal/shell", "*.class", everywhere)) {
      Class<?> type = bundle.loadClass(file.substring(0, file.lastIndexOf('.')).replace('/', '.'));
      Command command = type.getAnnotation(Command.class);
      if (command != null && ShellAction.class.isAssignableFrom(type)) {
        ownCommands.add(command.scope() + ":" + command.name());
      }
    }
  }

  public CommandSessionListener auditor() {
    return new KarafAuditor(ownCommands, services);
  }

  public SshDoor door(Installation installation, SessionFactory karaf, String idleMinutes)
      throws IOException {
    InetSocketAddress usual = installation.listenAddress(DEFAULT_PORT);
    return new SshDoor(
        new InetSocketAddress(
            usual.getAddress(), Integer.getInteger("netfocal.port.ssh", usual.getPort())),
        new LocalAccess(installation.dataDirectory()),
        Duration.ofMinutes(new Setting("shell", "idleMinutes", idleMinutes).number(1, 525_600)),
        () -> services.get(Logins.class, "security"),
        new Shells(karaf, ownCommands, services)::serve);
  }
}
