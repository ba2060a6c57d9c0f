<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">

  <bean id="rodm" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="rodm"/>
  </bean>
  <reference interface="org.netfocal.api.rodm.Rodm" availability="optional" timeout="1">
    <reference-listener ref="rodm" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="rodmLoader" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="rodm"/>
  </bean>
  <reference interface="org.netfocal.api.rodm.loader.RodmLoader" availability="optional" timeout="1">
    <reference-listener ref="rodmLoader" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="rodmLoaderRoutes" class="org.netfocal.rest.internal.rodm.LoaderRoutes">
    <argument ref="rodmLoader"/>
  </bean>
  <bean id="rodmFieldRoutes" class="org.netfocal.rest.internal.rodm.FieldRoutes">
    <argument ref="rodm"/>
  </bean>
  <bean id="rodmQueueRoutes" class="org.netfocal.rest.internal.rodm.QueueRoutes">
    <argument ref="rodm"/>
    <argument ref="followers"/>
  </bean>
</blueprint>
