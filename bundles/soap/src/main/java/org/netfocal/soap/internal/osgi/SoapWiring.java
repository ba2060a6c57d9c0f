package org.netfocal.soap.internal.osgi;

import java.time.Clock;
import javax.servlet.Servlet;
import org.netfocal.api.appliance.Component;
import org.netfocal.api.appliance.ServiceSlot;
import org.netfocal.api.command.CommandFacility;
import org.netfocal.api.security.Logins;
import org.netfocal.soap.internal.Gateway;
import org.netfocal.soap.internal.GatewayFigures;
import org.netfocal.soap.internal.http.GatewayServlet;
import org.netfocal.soap.internal.http.RequestLimits;

/** Puts the gateway together for Blueprint. */
public final class SoapWiring {
  private final ServiceSlot<Logins> logins = new ServiceSlot<>("security");
  private final ServiceSlot<CommandFacility> commands = new ServiceSlot<>("command-facility");
  private final GatewayFigures figures = new GatewayFigures();

  public ServiceSlot<Logins> logins() {
    return logins;
  }

  public ServiceSlot<CommandFacility> commands() {
    return commands;
  }

  public Component component() {
    return figures;
  }

  public Servlet servlet(String maxRequestBytes, String requestSeconds) {
    return new GatewayServlet(
        new Gateway(logins, commands),
        figures,
        RequestLimits.parse(maxRequestBytes, requestSeconds),
        Clock.systemUTC());
  }
}
