<?xml version="1.0" encoding="UTF-8"?>
<!-- Every service is optional, so that a stopped component takes only its own routes away. -->
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">

  <bean id="monitor" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="appliance"/>
  </bean>
  <reference interface="org.netfocal.api.appliance.Monitor" availability="optional" timeout="1">
    <reference-listener ref="monitor" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="installation" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="appliance"/>
  </bean>
  <reference interface="org.netfocal.api.appliance.Installation" availability="optional" timeout="1">
    <reference-listener ref="installation" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="logins" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="security"/>
  </bean>
  <reference interface="org.netfocal.api.security.Logins" availability="optional" timeout="1">
    <reference-listener ref="logins" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="users" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="security"/>
  </bean>
  <reference interface="org.netfocal.api.security.Users" availability="optional" timeout="1">
    <reference-listener ref="users" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="auditTrail" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="security"/>
  </bean>
  <reference interface="org.netfocal.api.security.AuditTrail" availability="optional" timeout="1">
    <reference-listener ref="auditTrail" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="commandFacility" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="command-facility"/>
  </bean>
  <reference interface="org.netfocal.api.command.CommandFacility" availability="optional" timeout="1">
    <reference-listener ref="commandFacility" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="canzlog" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="journal"/>
  </bean>
  <reference interface="org.netfocal.api.message.Canzlog" availability="optional" timeout="1">
    <reference-listener ref="canzlog" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="logImport" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="intake"/>
  </bean>
  <reference interface="org.netfocal.api.intake.LogImport" availability="optional" timeout="1">
    <reference-listener ref="logImport" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="snmpUsers" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="intake"/>
  </bean>
  <reference interface="org.netfocal.api.intake.SnmpUsers" availability="optional" timeout="1">
    <reference-listener ref="snmpUsers" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="alerts" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="hardware-monitor"/>
  </bean>
  <reference interface="org.netfocal.api.alert.Alerts" availability="optional" timeout="1">
    <reference-listener ref="alerts" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="resources" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="gmfhs"/>
  </bean>
  <reference interface="org.netfocal.api.status.Resources" availability="optional" timeout="1">
    <reference-listener ref="resources" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="statusOverview" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="gmfhs"/>
  </bean>
  <reference interface="org.netfocal.api.status.StatusOverview" availability="optional" timeout="1">
    <reference-listener ref="statusOverview" bind-method="bind" unbind-method="unbind"/>
  </reference>
</blueprint>
