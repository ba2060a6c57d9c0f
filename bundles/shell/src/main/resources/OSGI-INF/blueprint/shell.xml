<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0"
           xmlns:cm="http://aries.apache.org/blueprint/xmlns/blueprint-cm/v1.3.0">

  <cm:property-placeholder persistent-id="org.netfocal.shell" update-strategy="reload">
    <cm:default-properties>
      <cm:property name="idleMinutes" value="30"/>
    </cm:default-properties>
  </cm:property-placeholder>

  <reference id="installation" interface="org.netfocal.api.appliance.Installation" timeout="1"/>
  <reference id="karaf" interface="org.apache.karaf.shell.api.console.SessionFactory" timeout="1"/>

  <bean id="services" class="org.netfocal.shell.internal.osgi.RegisteredServices">
    <argument ref="blueprintBundleContext"/>
  </bean>
  <bean id="wiring" class="org.netfocal.shell.internal.osgi.Wiring">
    <argument ref="blueprintBundle"/>
    <argument ref="services"/>
  </bean>
  <bean id="door" factory-ref="wiring" factory-method="door" destroy-method="close">
    <argument ref="installation"/>
    <argument ref="karaf"/>
    <argument value="${idleMinutes}"/>
  </bean>

  <!-- Karaf registers the bundle's commands once this is there. -->
  <service ref="services" interface="org.netfocal.shell.internal.action.Services"/>
  <service interface="org.apache.felix.service.command.CommandSessionListener">
    <bean factory-ref="wiring" factory-method="auditor"/>
  </service>
  <service interface="org.apache.karaf.shell.api.console.CommandLoggingFilter">
    <bean class="org.netfocal.shell.internal.line.SecretLines"/>
  </service>
  <service interface="org.apache.karaf.jaas.config.JaasRealm">
    <bean class="org.netfocal.shell.internal.login.Realm">
      <argument ref="blueprintBundle"/>
      <argument ref="services"/>
    </bean>
  </service>
  <service ref="door" interface="org.netfocal.api.appliance.Component"/>
</blueprint>
