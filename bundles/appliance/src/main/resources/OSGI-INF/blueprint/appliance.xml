<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">

  <bean id="authority" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="security"/>
  </bean>
  <reference interface="org.netfocal.api.security.Authority" availability="optional" timeout="1">
    <reference-listener ref="authority" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <service interface="org.netfocal.api.appliance.Installation">
    <bean class="org.netfocal.appliance.internal.LaunchedInstallation"/>
  </service>

  <bean id="inventory" class="org.netfocal.appliance.internal.osgi.FrameworkInventory" destroy-method="close">
    <argument ref="blueprintBundleContext"/>
  </bean>
  <service ref="inventory" interface="org.osgi.service.blueprint.container.BlueprintListener"/>
  <service interface="org.netfocal.api.appliance.Monitor">
    <bean class="org.netfocal.appliance.internal.ComponentMonitor">
      <argument ref="inventory"/>
      <argument ref="authority"/>
    </bean>
  </service>

  <service auto-export="interfaces">
    <bean class="org.netfocal.appliance.internal.osgi.SecondChance"/>
  </service>
</blueprint>
