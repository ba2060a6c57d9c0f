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

  <bean id="demo" class="org.netfocal.demo.internal.Demo" init-method="start" destroy-method="stop">
    <argument ref="installation"/>
    <argument value="${trapPort}"/>
    <argument value="${syslogPort}"/>
    <argument value="${community}"/>
  </bean>

  <service ref="demo" interface="org.netfocal.api.appliance.Component"/>
</blueprint>
