<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0"
           xmlns:cm="http://aries.apache.org/blueprint/xmlns/blueprint-cm/v1.3.0">

  <cm:property-placeholder persistent-id="org.netfocal.journal" update-strategy="reload">
    <cm:default-properties>
      <cm:property name="messagesDays" value="30"/>
      <cm:property name="messagesMegabytes" value="8192"/>
      <cm:property name="eventsDays" value="7"/>
      <cm:property name="eventsMegabytes" value="1024"/>
      <cm:property name="auditDays" value="400"/>
      <cm:property name="auditMegabytes" value="1024"/>
    </cm:default-properties>
  </cm:property-placeholder>

  <bean id="store" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="store"/>
  </bean>
  <reference id="storeReference" interface="org.netfocal.api.store.Store" timeout="1">
    <reference-listener ref="store" bind-method="bind" unbind-method="unbind"/>
  </reference>
  <bean id="authority" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="security"/>
  </bean>
  <reference interface="org.netfocal.api.security.Authority" availability="optional" timeout="1">
    <reference-listener ref="authority" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="running" class="org.netfocal.journal.internal.RunningJournal" destroy-method="close"
        depends-on="storeReference">
    <argument ref="store"/>
    <argument>
      <bean class="org.netfocal.journal.internal.log.Retention" factory-method="of">
        <argument value="messages"/>
        <argument value="${messagesDays}"/>
        <argument value="${messagesMegabytes}"/>
      </bean>
    </argument>
    <argument>
      <bean class="org.netfocal.journal.internal.log.Retention" factory-method="of">
        <argument value="events"/>
        <argument value="${eventsDays}"/>
        <argument value="${eventsMegabytes}"/>
      </bean>
    </argument>
    <argument>
      <bean class="org.netfocal.journal.internal.log.Retention" factory-method="of">
        <argument value="audit"/>
        <argument value="${auditDays}"/>
        <argument value="${auditMegabytes}"/>
      </bean>
    </argument>
  </bean>
  <bean id="journal" factory-ref="running" factory-method="journal"/>
  <bean id="consumers" class="org.netfocal.journal.internal.osgi.ConsumerWhiteboard"
        init-method="open" destroy-method="close">
    <argument ref="blueprintBundleContext"/>
    <argument ref="running"/>
  </bean>
  <bean id="canzlog" class="org.netfocal.journal.internal.canzlog.JournalCanzlog">
    <argument ref="journal"/>
    <argument ref="authority"/>
  </bean>

  <service ref="journal" interface="org.netfocal.api.journal.Journal"/>
  <service ref="canzlog" interface="org.netfocal.api.message.Canzlog"/>
  <service ref="running" interface="org.netfocal.api.appliance.Component" depends-on="consumers"/>
  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.journal.internal.canzlog.MessagesCommand">
      <argument ref="canzlog"/>
    </bean>
  </service>
</blueprint>
