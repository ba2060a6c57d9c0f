<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0"
           xmlns:cm="http://aries.apache.org/blueprint/xmlns/blueprint-cm/v1.3.0">

  <cm:property-placeholder persistent-id="org.netfocal.hardware-monitor" update-strategy="reload">
    <cm:default-properties>
      <cm:property name="maxOpenAlerts" value="500000"/>
      <cm:property name="maxResolvedAlerts" value="100000"/>
    </cm:default-properties>
  </cm:property-placeholder>

  <reference id="store" interface="org.netfocal.api.store.Store" timeout="1"/>

  <bean id="authority" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="security"/>
  </bean>
  <reference interface="org.netfocal.api.security.Authority" availability="optional" timeout="1">
    <reference-listener ref="authority" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="monitor" class="org.netfocal.hardwaremonitor.internal.HardwareMonitor">
    <argument ref="store"/>
    <argument ref="authority"/>
    <argument>
      <bean class="org.netfocal.hardwaremonitor.internal.AlertLimits" factory-method="parse">
        <argument value="${maxOpenAlerts}"/>
        <argument value="${maxResolvedAlerts}"/>
      </bean>
    </argument>
  </bean>

  <service ref="monitor">
    <interfaces>
      <value>org.netfocal.api.alert.Alerts</value>
      <value>org.netfocal.api.appliance.Component</value>
      <value>org.netfocal.api.journal.JournalConsumer</value>
    </interfaces>
  </service>

  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.hardwaremonitor.internal.AlertsCommand">
      <argument ref="monitor"/>
    </bean>
  </service>
</blueprint>
