package org.netfocal.shell.internal.login;

import java.util.Map;
import javax.security.auth.login.AppConfigurationEntry;
import org.apache.karaf.jaas.boot.ProxyLoginModule;
import org.apache.karaf.jaas.config.JaasRealm;
import org.netfocal.shell.internal.action.Services;
import org.osgi.framework.Bundle;

/** Replaces Karaf's realm, so that whatever logs in through JAAS meets NetFocal's users alone. */
public final class Realm implements JaasRealm {
  private final Map<String, Object> options;

  public Realm(Bundle bundle, Services services) {
    options =
        Map.of(
            ProxyLoginModule.PROPERTY_MODULE, RealmLoginModule.class.getName(),
            ProxyLoginModule.PROPERTY_BUNDLE, Long.toString(bundle.getBundleId()),
            RealmLoginModule.SERVICES, services);
  }

  @Override
  public String getName() {
    return "karaf";
  }

  /** Above Karaf's own realm of this name, which reads etc/users.properties. */
  @Override
  public int getRank() {
    return 100;
  }

  @Override
  public AppConfigurationEntry[] getEntries() {
    return new AppConfigurationEntry[] {
      new AppConfigurationEntry(
          ProxyLoginModule.class.getName(),
          AppConfigurationEntry.LoginModuleControlFlag.REQUIRED,
          options)
    };
  }
}
