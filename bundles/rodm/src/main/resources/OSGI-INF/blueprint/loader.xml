<?xml version="1.0" encoding="UTF-8"?>
<!-- The load and unload functions and RODMView, which use the engine as any client does. -->
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">

  <bean id="loader" class="org.netfocal.rodm.internal.loader.LoaderService">
    <argument ref="rodm"/>
    <argument ref="authority"/>
    <argument value="${characterValidation}"/>
  </bean>
  <service ref="loader" interface="org.netfocal.api.rodm.loader.RodmLoader"/>

  <bean id="loaderInstallation" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="appliance"/>
  </bean>
  <reference interface="org.netfocal.api.appliance.Installation" availability="optional" timeout="1">
    <reference-listener ref="loaderInstallation" bind-method="bind" unbind-method="unbind"/>
  </reference>
  <bean id="serverFiles" class="org.netfocal.rodm.internal.loader.ServerFiles" factory-method="of">
    <argument ref="loaderInstallation"/>
    <argument ref="authority"/>
  </bean>

  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.rodm.internal.loader.LoadCommand">
      <argument ref="loader"/>
      <argument ref="serverFiles"/>
    </bean>
  </service>
  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.rodm.internal.loader.UnloadCommand">
      <argument ref="loader"/>
      <argument ref="serverFiles"/>
    </bean>
  </service>
  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.rodm.internal.view.ViewCommand">
      <argument ref="rodm"/>
    </bean>
  </service>
</blueprint>
