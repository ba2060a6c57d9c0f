<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0"
           xmlns:cm="http://aries.apache.org/blueprint/xmlns/blueprint-cm/v1.3.0">

  <!-- Intake's settings, so that the devices send to wherever it listens. -->
  <cm:property-placeholder persistent-id="org.netfocal.intake" update-strategy="reload">
    <cm:default-properties>
      <cm:property name="trapPort" value="1162"/>
      <cm:property name="syslogPort" value="5514"/>
      <cm:property name="community" value="public"/>
    </cm:default-properties>
  </cm:property-placeholder>

  <reference id="installation" interface="org.netfocal.api.appliance.Installation" timeout="1"/>

  <bean id="rodm" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="rodm"/>
  </bean>
  <reference interface="org.netfocal.api.rodm.Rodm" availability="optional" timeout="1">
    <reference-listener ref="rodm" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="loader" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="rodm"/>
  </bean>
  <reference interface="org.netfocal.api.rodm.loader.RodmLoader" availability="optional" timeout="1">
    <reference-listener ref="loader" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="demo" class="org.netfocal.demo.internal.Demo" init-method="start" destroy-method="stop">
    <argument ref="installation"/>
    <argument>
      <bean class="org.netfocal.demo.internal.SimulatedNetwork">
        <argument ref="rodm"/>
        <argument ref="loader"/>
      </bean>
    </argument>
    <argument value="${trapPort}"/>
    <argument value="${syslogPort}"/>
    <argument value="${community}"/>
  </bean>

  <service ref="demo" interface="org.netfocal.api.appliance.Component"/>
</blueprint>
