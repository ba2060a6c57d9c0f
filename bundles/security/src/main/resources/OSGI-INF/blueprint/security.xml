<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0"
           xmlns:cm="http://aries.apache.org/blueprint/xmlns/blueprint-cm/v1.3.0">

  <cm:property-placeholder persistent-id="org.netfocal.security" update-strategy="reload">
    <cm:default-properties>
      <cm:property name="sessionIdleMinutes" value="60"/>
    </cm:default-properties>
  </cm:property-placeholder>

  <reference id="store" interface="org.netfocal.api.store.Store" timeout="1"/>
  <reference id="installation" interface="org.netfocal.api.appliance.Installation" timeout="1"/>

  <bean id="journal" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="journal"/>
  </bean>
  <reference interface="org.netfocal.api.journal.Journal" availability="optional" timeout="1">
    <reference-listener ref="journal" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="security" class="org.netfocal.security.internal.Security" destroy-method="close">
    <argument ref="store"/>
    <argument ref="installation"/>
    <argument ref="journal"/>
    <argument value="${sessionIdleMinutes}"/>
  </bean>
  <bean id="audit" factory-ref="security" factory-method="audit"/>
  <bean id="users" factory-ref="security" factory-method="users"/>
  <bean id="logins" factory-ref="security" factory-method="logins"/>

  <service ref="audit" interface="org.netfocal.api.security.Authority"/>
  <service ref="audit" interface="org.netfocal.api.security.AuditTrail"/>
  <service ref="users" interface="org.netfocal.api.security.Users"/>
  <service ref="logins" interface="org.netfocal.api.security.Logins"/>
  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.security.internal.user.UserCommand">
      <argument ref="users"/>
    </bean>
  </service>
  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.security.internal.audit.AuditCommand">
      <argument ref="audit"/>
    </bean>
  </service>
  <service ref="security" interface="org.netfocal.api.appliance.Component"/>
</blueprint>
