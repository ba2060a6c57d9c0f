<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0"
           xmlns:cm="http://aries.apache.org/blueprint/xmlns/blueprint-cm/v1.3.0">

  <cm:property-placeholder persistent-id="org.netfocal.intake" update-strategy="reload">
    <cm:default-properties>
      <cm:property name="syslogPort" value="5514"/>
      <cm:property name="syslogTlsPort" value="0"/>
      <cm:property name="trapPort" value="1162"/>
      <cm:property name="community" value="public"/>
      <cm:property name="syslogSenders" value=""/>
      <cm:property name="trapSenders" value=""/>
      <cm:property name="checkTrapTime" value="true"/>
      <cm:property name="timeZone" value=""/>
      <cm:property name="maxMessageBytes" value="65536"/>
      <cm:property name="maxConnections" value="2000"/>
      <cm:property name="frameTimeoutSeconds" value="30"/>
      <cm:property name="queueMiB" value="32"/>
    </cm:default-properties>
  </cm:property-placeholder>

  <reference id="installation" interface="org.netfocal.api.appliance.Installation" timeout="1"/>
  <reference id="store" interface="org.netfocal.api.store.Store" timeout="1"/>

  <bean id="journal" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="journal"/>
  </bean>
  <reference interface="org.netfocal.api.journal.Journal" availability="optional" timeout="1">
    <reference-listener ref="journal" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="authority" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="security"/>
  </bean>
  <reference interface="org.netfocal.api.security.Authority" availability="optional" timeout="1">
    <reference-listener ref="authority" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="engine" class="org.netfocal.intake.internal.snmp.LocalEngine">
    <argument ref="store"/>
  </bean>

  <bean id="users" class="org.netfocal.intake.internal.snmp.UserDirectory">
    <argument ref="store"/>
    <argument ref="authority"/>
  </bean>

  <bean id="intake" class="org.netfocal.intake.internal.Intake" init-method="start" destroy-method="stop">
    <argument>
      <map>
        <entry key="syslogPort" value="${syslogPort}"/>
        <entry key="syslogTlsPort" value="${syslogTlsPort}"/>
        <entry key="trapPort" value="${trapPort}"/>
        <entry key="community" value="${community}"/>
        <entry key="syslogSenders" value="${syslogSenders}"/>
        <entry key="trapSenders" value="${trapSenders}"/>
        <entry key="checkTrapTime" value="${checkTrapTime}"/>
        <entry key="timeZone" value="${timeZone}"/>
        <entry key="maxMessageBytes" value="${maxMessageBytes}"/>
        <entry key="maxConnections" value="${maxConnections}"/>
        <entry key="frameTimeoutSeconds" value="${frameTimeoutSeconds}"/>
        <entry key="queueMiB" value="${queueMiB}"/>
      </map>
    </argument>
    <argument ref="installation"/>
    <argument ref="store"/>
    <argument ref="users"/>
    <argument ref="engine"/>
    <argument ref="journal"/>
    <argument ref="authority"/>
  </bean>

  <service ref="intake" interface="org.netfocal.api.appliance.Component"/>
  <service ref="users" interface="org.netfocal.api.intake.SnmpUsers"/>

  <service interface="org.netfocal.api.intake.LogImport">
    <bean factory-ref="intake" factory-method="logImport"/>
  </service>

  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.intake.internal.snmp.SnmpUserCommand">
      <argument ref="users"/>
      <argument ref="engine"/>
    </bean>
  </service>
</blueprint>
