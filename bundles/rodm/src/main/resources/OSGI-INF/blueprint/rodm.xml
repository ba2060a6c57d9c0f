<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0"
           xmlns:cm="http://aries.apache.org/blueprint/xmlns/blueprint-cm/v1.3.0">

  <cm:property-placeholder persistent-id="org.netfocal.rodm" update-strategy="reload">
    <cm:default-properties>
      <cm:property name="name" value="RODM"/>
      <cm:property name="characterValidation" value="true"/>
      <cm:property name="maxQueueEntries" value="100000"/>
      <cm:property name="logRecords" value="50000"/>
    </cm:default-properties>
  </cm:property-placeholder>

  <reference id="store" interface="org.netfocal.api.store.Store" timeout="1"/>

  <bean id="authority" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="security"/>
  </bean>
  <reference interface="org.netfocal.api.security.Authority" availability="optional" timeout="1">
    <reference-listener ref="authority" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="rodm" class="org.netfocal.rodm.internal.engine.RodmEngine"
        init-method="startInBackground" destroy-method="close">
    <argument ref="store"/>
    <argument ref="authority"/>
    <argument>
      <bean class="org.netfocal.rodm.internal.function.RodmSettings" factory-method="parse">
        <argument value="${name}"/>
        <argument value="${characterValidation}"/>
        <argument value="${maxQueueEntries}"/>
        <argument value="${logRecords}"/>
      </bean>
    </argument>
  </bean>

  <bean id="clientBundles" class="org.netfocal.rodm.internal.osgi.ClientBundles"
        init-method="open" destroy-method="close">
    <argument ref="blueprintBundleContext"/>
    <argument ref="rodm"/>
  </bean>

  <service ref="clientBundles" interface="org.netfocal.api.rodm.Rodm"/>
  <service ref="rodm" interface="org.netfocal.api.appliance.Component"/>

  <bean id="whiteboard" class="org.netfocal.rodm.internal.osgi.Whiteboard" init-method="open" destroy-method="close">
    <argument ref="blueprintBundleContext"/>
    <argument ref="rodm"/>
  </bean>

  <bean id="diagnostics" factory-ref="rodm" factory-method="diagnostics"/>

  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.rodm.internal.command.CheckpointCommand">
      <argument ref="rodm"/>
    </bean>
  </service>

  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.rodm.internal.command.StartCommand">
      <argument ref="rodm"/>
    </bean>
  </service>

  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.rodm.internal.command.StopCommand">
      <argument ref="rodm"/>
    </bean>
  </service>

  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.rodm.internal.command.TraceCommand">
      <argument ref="rodm"/>
    </bean>
  </service>

  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.rodm.internal.command.DumpCommand">
      <argument ref="rodm"/>
    </bean>
  </service>

  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.rodm.internal.command.LogCommand">
      <argument ref="diagnostics"/>
    </bean>
  </service>

  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.rodm.internal.command.StatisticsCommand">
      <argument ref="diagnostics"/>
    </bean>
  </service>
</blueprint>
