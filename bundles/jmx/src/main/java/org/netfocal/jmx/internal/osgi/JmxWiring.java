package org.netfocal.jmx.internal.osgi;

import java.lang.management.ManagementFactory;
import java.time.Clock;
import javax.management.MBeanServer;
import javax.servlet.Servlet;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.alert.Alerts;
import org.netfocal.api.appliance.Component;
import org.netfocal.api.appliance.Monitor;
import org.netfocal.api.appliance.ServiceSlot;
import org.netfocal.api.command.CommandFacility;
import org.netfocal.api.message.Canzlog;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Logins;
import org.netfocal.api.status.Resources;
import org.netfocal.jmx.internal.JmxFigures;
import org.netfocal.jmx.internal.JmxSettings;
import org.netfocal.jmx.internal.beans.AlertsBean;
import org.netfocal.jmx.internal.beans.ApplianceBean;
import org.netfocal.jmx.internal.beans.CanzlogBean;
import org.netfocal.jmx.internal.beans.CommandsBean;
import org.netfocal.jmx.internal.beans.OwnMBeans;
import org.netfocal.jmx.internal.beans.ResourcesBean;
import org.netfocal.jmx.internal.http.JolokiaServlet;
import org.netfocal.jmx.internal.http.MetricsServlet;
import org.netfocal.jmx.internal.http.Origins;
import org.netfocal.jmx.internal.jolokia.Agent;
import org.netfocal.jmx.internal.jolokia.MBeanPolicy;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;

/** Puts the MBeans and both servlets together for Blueprint, and follows the components. */
public final class JmxWiring {
  private final ServiceSlot<Logins> logins = new ServiceSlot<>("security");
  private final ServiceSlot<Authority> authority = new ServiceSlot<>("security");
  private final ServiceSlot<Monitor> monitor = new ServiceSlot<>("appliance");
  private final ServiceSlot<Alerts> alerts = new ServiceSlot<>("hardware-monitor");
  private final ServiceSlot<Resources> resources = new ServiceSlot<>("gmfhs");
  private final ServiceSlot<Canzlog> canzlog = new ServiceSlot<>("journal");
  private final ServiceSlot<CommandFacility> commands = new ServiceSlot<>("command-facility");

  private final MBeanServer server = ManagementFactory.getPlatformMBeanServer();
  private final OwnMBeans beans = new OwnMBeans(server);
  private final JmxFigures figures = new JmxFigures();
  private final ComponentTracker components;

  public JmxWiring(BundleContext context) {
    components = new ComponentTracker(context);
  }

  public void start() {
    beans.add("Appliance", new ApplianceBean(monitor));
    beans.add("Alerts", new AlertsBean(alerts));
    beans.add("Resources", new ResourcesBean(resources));
    beans.add("Canzlog", new CanzlogBean(canzlog));
    beans.add("Commands", new CommandsBean(commands));
    components.open();
  }

  public void stop() {
    components.close();
    beans.close();
  }

  public Servlet jolokia(String adminDomains, String ownOrigins) {
    JmxSettings settings = JmxSettings.parse(adminDomains, ownOrigins);
    MBeanPolicy policy = new MBeanPolicy(server, beans::contains, settings.adminDomains());
    Agent agent = new Agent(server, policy, authority, Clock.systemUTC());
    return new JolokiaServlet(logins, figures, agent, new Origins(settings.ownOrigins()));
  }

  public Servlet metrics() {
    return new MetricsServlet(logins, figures, monitor);
  }

  public Component component() {
    return figures;
  }

  public ServiceSlot<Logins> logins() {
    return logins;
  }

  public ServiceSlot<Authority> authority() {
    return authority;
  }

  public ServiceSlot<Monitor> monitor() {
    return monitor;
  }

  public ServiceSlot<Alerts> alerts() {
    return alerts;
  }

  public ServiceSlot<Resources> resources() {
    return resources;
  }

  public ServiceSlot<Canzlog> canzlog() {
    return canzlog;
  }

  public ServiceSlot<CommandFacility> commands() {
    return commands;
  }

  /** Keeps only each component's name, and so nothing of its bundle. */
  private final class ComponentTracker extends ServiceTracker<Component, String> {
    ComponentTracker(BundleContext context) {
      super(context, Component.class, null);
    }

    @Override
    public @Nullable String addingService(ServiceReference<Component> reference) {
      Component component = context.getService(reference);
      if (component == null) {
        return null;
      }
      String name = component.name();
      beans.componentStarted(name, monitor);
      return name;
    }

    @Override
    public void removedService(ServiceReference<Component> reference, String name) {
      beans.componentStopped(name);
      context.ungetService(reference);
    }
  }
}
