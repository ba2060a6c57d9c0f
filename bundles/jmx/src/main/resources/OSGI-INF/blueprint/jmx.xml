<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0"
           xmlns:cm="http://aries.apache.org/blueprint/xmlns/blueprint-cm/v1.1.0">

  <cm:property-placeholder persistent-id="org.netfocal.jmx" update-strategy="reload">
    <cm:default-properties>
      <cm:property name="adminDomains" value="java.lang, java.util.logging"/>
      <cm:property name="ownOrigins" value=""/>
    </cm:default-properties>
  </cm:property-placeholder>

  <bean id="wiring" class="org.netfocal.jmx.internal.osgi.JmxWiring" init-method="start" destroy-method="stop">
    <argument ref="blueprintBundleContext"/>
  </bean>

  <reference interface="org.netfocal.api.security.Logins" availability="optional" timeout="1">
    <reference-listener bind-method="bind" unbind-method="unbind">
      <bean factory-ref="wiring" factory-method="logins"/>
    </reference-listener>
  </reference>
  <reference interface="org.netfocal.api.security.Authority" availability="optional" timeout="1">
    <reference-listener bind-method="bind" unbind-method="unbind">
      <bean factory-ref="wiring" factory-method="authority"/>
    </reference-listener>
  </reference>
  <reference interface="org.netfocal.api.appliance.Monitor" availability="optional" timeout="1">
    <reference-listener bind-method="bind" unbind-method="unbind">
      <bean factory-ref="wiring" factory-method="monitor"/>
    </reference-listener>
  </reference>
  <reference interface="org.netfocal.api.alert.Alerts" availability="optional" timeout="1">
    <reference-listener bind-method="bind" unbind-method="unbind">
      <bean factory-ref="wiring" factory-method="alerts"/>
    </reference-listener>
  </reference>
  <reference interface="org.netfocal.api.status.Resources" availability="optional" timeout="1">
    <reference-listener bind-method="bind" unbind-method="unbind">
      <bean factory-ref="wiring" factory-method="resources"/>
    </reference-listener>
  </reference>
  <reference interface="org.netfocal.api.message.Canzlog" availability="optional" timeout="1">
    <reference-listener bind-method="bind" unbind-method="unbind">
      <bean factory-ref="wiring" factory-method="canzlog"/>
    </reference-listener>
  </reference>
  <reference interface="org.netfocal.api.command.CommandFacility" availability="optional" timeout="1">
    <reference-listener bind-method="bind" unbind-method="unbind">
      <bean factory-ref="wiring" factory-method="commands"/>
    </reference-listener>
  </reference>

  <service interface="javax.servlet.Servlet">
    <service-properties>
      <entry key="osgi.http.whiteboard.servlet.name" value="jolokia"/>
      <!-- The component is ready once its servlets are initialised, so that must not wait for a request. -->
      <entry key="load-on-startup" value="1"/>
      <entry key="osgi.http.whiteboard.servlet.pattern">
        <array value-type="java.lang.String">
          <value>/jolokia/*</value>
        </array>
      </entry>
    </service-properties>
    <bean factory-ref="wiring" factory-method="jolokia">
      <argument value="${adminDomains}"/>
      <argument value="${ownOrigins}"/>
    </bean>
  </service>

  <service interface="javax.servlet.Servlet">
    <service-properties>
      <entry key="osgi.http.whiteboard.servlet.name" value="metrics"/>
      <!-- The component is ready once its servlets are initialised, so that must not wait for a request. -->
      <entry key="load-on-startup" value="1"/>
      <entry key="osgi.http.whiteboard.servlet.pattern">
        <array value-type="java.lang.String">
          <value>/metrics</value>
          <value>/metrics/</value>
        </array>
      </entry>
    </service-properties>
    <bean factory-ref="wiring" factory-method="metrics"/>
  </service>

  <service interface="org.netfocal.api.appliance.Component">
    <bean factory-ref="wiring" factory-method="component"/>
  </service>
</blueprint>
