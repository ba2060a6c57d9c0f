<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">

  <bean id="statusClock" class="java.time.Clock" factory-method="systemUTC"/>

  <reference id="tableStore" interface="org.netfocal.api.store.Store" timeout="1"/>
  <bean id="statusTables" class="org.netfocal.gmfhs.internal.TableService">
    <argument ref="tableStore"/>
    <argument ref="rodm"/>
    <argument ref="authority"/>
    <argument ref="aggregator"/>
  </bean>
  <service ref="statusTables" interface="org.netfocal.api.status.StatusTables"/>

  <bean id="snaAlerts" class="org.netfocal.gmfhs.internal.alerts.SnaAlerts">
    <argument ref="statusTables"/>
  </bean>
  <reference-list interface="org.netfocal.api.status.AlertProc" availability="optional">
    <reference-listener ref="snaAlerts" bind-method="add" unbind-method="remove"/>
  </reference-list>

  <bean id="domains" class="org.netfocal.gmfhs.internal.domains.Domains">
    <argument ref="statusClock"/>
  </bean>
  <service ref="domains" interface="org.netfocal.api.rodm.method.RodmObserver"/>

  <bean id="resourceActions" class="org.netfocal.gmfhs.internal.ActionService">
    <argument ref="rodm"/>
    <argument ref="authority"/>
    <argument ref="aggregator"/>
    <argument ref="spans"/>
    <argument ref="statusClock"/>
  </bean>
  <service ref="resourceActions">
    <interfaces>
      <value>org.netfocal.api.status.ResourceActions</value>
      <value>org.netfocal.api.status.StatusAnalysis</value>
    </interfaces>
  </service>

  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.gmfhs.internal.commands.ResourceCommand">
      <argument ref="resourceActions"/>
      <argument ref="resourceActions"/>
    </bean>
  </service>
  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.gmfhs.internal.commands.GmfhsCommand">
      <argument ref="rodm"/>
      <argument ref="authority"/>
      <argument ref="gmfhs"/>
      <argument ref="aggregator"/>
      <argument ref="domains"/>
      <argument ref="statusTables"/>
      <argument ref="statusClock"/>
    </bean>
  </service>
  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.gmfhs.internal.commands.AlertCommand">
      <argument ref="rodm"/>
      <argument ref="snaAlerts"/>
      <argument ref="statusClock"/>
    </bean>
  </service>

  <bean id="gmfhsMethods" class="org.netfocal.gmfhs.internal.methods.GmfhsMethods">
    <argument ref="aggregator"/>
    <argument ref="statusClock"/>
  </bean>
  <service interface="org.netfocal.api.rodm.method.RodmMethod">
    <bean factory-ref="gmfhsMethods" factory-method="named"><argument value="NFCUSRX"/></bean>
  </service>
  <service interface="org.netfocal.api.rodm.method.RodmMethod">
    <bean factory-ref="gmfhsMethods" factory-method="named"><argument value="DUIFCLRT"/></bean>
  </service>
  <service interface="org.netfocal.api.rodm.method.RodmMethod">
    <bean factory-ref="gmfhsMethods" factory-method="named"><argument value="DUIFCUAP"/></bean>
  </service>
  <service interface="org.netfocal.api.rodm.method.RodmMethod">
    <bean factory-ref="gmfhsMethods" factory-method="named"><argument value="DUIFCUUS"/></bean>
  </service>
  <service interface="org.netfocal.api.rodm.method.RodmMethod">
    <bean factory-ref="gmfhsMethods" factory-method="named"><argument value="DUIFECDS"/></bean>
  </service>
  <service interface="org.netfocal.api.rodm.method.RodmMethod">
    <bean factory-ref="gmfhsMethods" factory-method="named"><argument value="DUIFCCAN"/></bean>
  </service>
  <service interface="org.netfocal.api.rodm.method.RodmMethod">
    <bean factory-ref="gmfhsMethods" factory-method="named"><argument value="DUIFFAWS"/></bean>
  </service>
  <service interface="org.netfocal.api.rodm.method.RodmMethod">
    <bean factory-ref="gmfhsMethods" factory-method="named"><argument value="DUIFFRAS"/></bean>
  </service>
  <service interface="org.netfocal.api.rodm.method.RodmMethod">
    <bean factory-ref="gmfhsMethods" factory-method="named"><argument value="DUIFRFDS"/></bean>
  </service>
  <service interface="org.netfocal.api.rodm.method.RodmMethod">
    <bean factory-ref="gmfhsMethods" factory-method="named"><argument value="DUIFFIRS"/></bean>
  </service>
  <service interface="org.netfocal.api.rodm.method.RodmMethod">
    <bean factory-ref="gmfhsMethods" factory-method="named"><argument value="DUIFFSUS"/></bean>
  </service>
  <service interface="org.netfocal.api.rodm.method.RodmMethod">
    <bean factory-ref="gmfhsMethods" factory-method="named"><argument value="DUIFVCFT"/></bean>
  </service>
</blueprint>
