<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">

  <bean id="collectionManager" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="gmfhs"/>
  </bean>
  <reference interface="org.netfocal.api.collection.CollectionManager" availability="optional" timeout="1">
    <reference-listener ref="collectionManager" bind-method="bind" unbind-method="unbind"/>
  </reference>
  <bean id="collectionRoutes" class="org.netfocal.rest.internal.collection.CollectionRoutes">
    <argument ref="collectionManager"/>
  </bean>

  <bean id="viewBuilder" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="gmfhs"/>
  </bean>
  <reference interface="org.netfocal.api.collection.ViewBuilder" availability="optional" timeout="1">
    <reference-listener ref="viewBuilder" bind-method="bind" unbind-method="unbind"/>
  </reference>
  <bean id="bldviewsRoutes" class="org.netfocal.rest.internal.collection.BuildRoutes">
    <argument ref="viewBuilder"/>
  </bean>
</blueprint>
