<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0"
           xmlns:cm="http://aries.apache.org/blueprint/xmlns/blueprint-cm/v1.3.0">

  <cm:property-placeholder persistent-id="org.netfocal.command-facility" update-strategy="reload">
    <cm:default-properties>
      <cm:property name="domain" value="CNM01"/>
      <cm:property name="netid" value="NETA"/>
      <cm:property name="timeoutSeconds" value="60"/>
    </cm:default-properties>
  </cm:property-placeholder>

  <reference id="installation" interface="org.netfocal.api.appliance.Installation" timeout="1"/>

  <bean id="authority" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="security"/>
  </bean>
  <reference interface="org.netfocal.api.security.Authority" availability="optional" timeout="1">
    <reference-listener ref="authority" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="table" class="org.netfocal.commandfacility.internal.run.CommandTable"/>
  <reference-list interface="org.netfocal.api.command.Command" availability="optional">
    <reference-listener ref="table" bind-method="bind" unbind-method="unbind"/>
  </reference-list>

  <bean id="workers" class="org.netfocal.commandfacility.internal.Wiring" factory-method="workers" destroy-method="close">
    <argument value="${timeoutSeconds}"/>
  </bean>
  <bean id="dispatcher" class="org.netfocal.commandfacility.internal.run.Dispatcher">
    <argument ref="table"/>
    <argument ref="authority"/>
    <argument ref="workers"/>
  </bean>

  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.commandfacility.internal.builtin.HelpCommand">
      <argument ref="table"/>
    </bean>
  </service>
  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.commandfacility.internal.Wiring" factory-method="listVar">
      <argument ref="installation"/>
      <argument value="${netid}"/>
      <argument value="${domain}"/>
    </bean>
  </service>
  <service ref="dispatcher" interface="org.netfocal.api.command.CommandFacility"/>
  <service ref="dispatcher" interface="org.netfocal.api.appliance.Component"/>
</blueprint>
