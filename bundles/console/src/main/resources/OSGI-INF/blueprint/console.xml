<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">

  <bean id="console" class="org.netfocal.console.internal.ConsoleServlet"/>

  <!-- The default servlet: it gets whatever path no other bundle serves. -->
  <service ref="console" interface="javax.servlet.Servlet">
    <service-properties>
      <entry key="osgi.http.whiteboard.servlet.name" value="netfocal-console"/>
      <entry key="osgi.http.whiteboard.servlet.pattern" value="/"/>
    </service-properties>
  </service>

  <service ref="console" interface="org.netfocal.api.appliance.Component"/>
</blueprint>
