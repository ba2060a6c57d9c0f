<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0"
           xmlns:cm="http://aries.apache.org/blueprint/xmlns/blueprint-cm/v1.3.0">

  <cm:property-placeholder persistent-id="org.netfocal.store" update-strategy="reload">
    <cm:default-properties>
      <cm:property name="syncMillis" value="1000"/>
      <cm:property name="reserveMegabytes" value="16"/>
    </cm:default-properties>
  </cm:property-placeholder>

  <reference id="installation" interface="org.netfocal.api.appliance.Installation" timeout="1"/>

  <bean id="running" class="org.netfocal.store.internal.RunningStore" destroy-method="close">
    <argument ref="installation" type="org.netfocal.api.appliance.Installation"/>
    <argument value="${syncMillis}"/>
    <argument value="${reserveMegabytes}"/>
  </bean>
  <service>
    <interfaces>
      <value>org.netfocal.api.store.Store</value>
      <value>org.netfocal.api.appliance.Component</value>
    </interfaces>
    <bean factory-ref="running" factory-method="store"/>
  </service>
</blueprint>
