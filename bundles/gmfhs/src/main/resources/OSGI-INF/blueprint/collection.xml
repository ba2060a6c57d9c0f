<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">

  <bean id="collector" class="org.netfocal.gmfhs.internal.collection.Collector"/>
  <service ref="collector" interface="org.netfocal.api.rodm.method.RodmObserver"/>

  <bean id="collections" class="org.netfocal.gmfhs.internal.collection.CollectionService">
    <argument ref="rodm"/>
    <argument ref="authority"/>
    <argument ref="spans"/>
    <argument ref="collector"/>
  </bean>
  <service ref="collections" interface="org.netfocal.api.collection.CollectionManager"/>

  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.gmfhs.internal.collection.CollectionCommand">
      <argument ref="collections"/>
    </bean>
  </service>

  <bean id="bldviewsCommands" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="command-facility"/>
  </bean>
  <reference interface="org.netfocal.api.command.CommandFacility" availability="optional" timeout="1">
    <reference-listener ref="bldviewsCommands" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="installation" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="appliance"/>
  </bean>
  <reference interface="org.netfocal.api.appliance.Installation" availability="optional" timeout="1">
    <reference-listener ref="installation" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="viewBuilder" class="org.netfocal.gmfhs.internal.bldviews.BuildService">
    <argument ref="rodm"/>
    <argument ref="authority"/>
    <argument>
      <bean class="org.netfocal.gmfhs.internal.bldviews.ListedVariables">
        <argument ref="bldviewsCommands"/>
      </bean>
    </argument>
  </bean>
  <service ref="viewBuilder" interface="org.netfocal.api.collection.ViewBuilder"/>

  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.gmfhs.internal.bldviews.BuildCommand">
      <argument ref="viewBuilder"/>
      <argument>
        <bean class="org.netfocal.api.appliance.ServerFolder" factory-method="of">
          <argument value="bldviews"/>
          <argument ref="installation"/>
          <argument ref="authority"/>
        </bean>
      </argument>
    </bean>
  </service>
  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.gmfhs.internal.bldviews.DeleteCommand">
      <argument ref="viewBuilder"/>
    </bean>
  </service>
</blueprint>
