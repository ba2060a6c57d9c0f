<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0"
           xmlns:cm="http://aries.apache.org/blueprint/xmlns/blueprint-cm/v1.3.0">

  <cm:property-placeholder persistent-id="org.netfocal.gmfhs" update-strategy="reload">
    <cm:default-properties>
      <cm:property name="maxDevices" value="50000"/>
      <cm:property name="maxInterfaces" value="500000"/>
      <cm:property name="correlationLabelOrder" value="computerName ipHostName iPAddress snaNodeName aIndMACAddress"/>
      <cm:property name="uncorrelatedClasses" value=""/>
    </cm:default-properties>
  </cm:property-placeholder>

  <bean id="rodm" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="rodm"/>
  </bean>
  <reference interface="org.netfocal.api.rodm.Rodm" availability="optional" timeout="1">
    <reference-listener ref="rodm" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="authority" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="security"/>
  </bean>
  <reference interface="org.netfocal.api.security.Authority" availability="optional" timeout="1">
    <reference-listener ref="authority" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="aggregator" class="org.netfocal.gmfhs.internal.aggregation.Aggregator"/>
  <service ref="aggregator" depends-on="statusTables"
           interface="org.netfocal.api.rodm.method.RodmObserver"/>

  <bean id="gmfhs" class="org.netfocal.gmfhs.internal.Gmfhs">
    <argument ref="rodm"/>
    <argument ref="aggregator"/>
    <argument>
      <bean class="org.netfocal.gmfhs.internal.devices.DeviceLimits" factory-method="parse">
        <argument value="${maxDevices}"/>
        <argument value="${maxInterfaces}"/>
      </bean>
    </argument>
    <argument ref="snaAlerts"/>
  </bean>

  <service ref="gmfhs">
    <interfaces>
      <value>org.netfocal.api.appliance.Component</value>
      <value>org.netfocal.api.journal.JournalConsumer</value>
    </interfaces>
  </service>

  <bean id="resources" class="org.netfocal.gmfhs.internal.ResourceQueries">
    <argument ref="rodm"/>
    <argument ref="authority"/>
    <argument ref="aggregator"/>
    <argument ref="spans"/>
  </bean>
  <service ref="resources">
    <interfaces>
      <value>org.netfocal.api.status.Resources</value>
      <value>org.netfocal.api.status.StatusOverview</value>
    </interfaces>
  </service>

  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.gmfhs.internal.ResourcesCommand">
      <argument ref="resources"/>
    </bean>
  </service>
</blueprint>
