<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">

  <bean id="statusAnalysis" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="gmfhs"/>
  </bean>
  <reference interface="org.netfocal.api.status.StatusAnalysis" availability="optional" timeout="1">
    <reference-listener ref="statusAnalysis" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="resourceActions" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="gmfhs"/>
  </bean>
  <reference interface="org.netfocal.api.status.ResourceActions" availability="optional" timeout="1">
    <reference-listener ref="resourceActions" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="statusTables" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="gmfhs"/>
  </bean>
  <reference interface="org.netfocal.api.status.StatusTables" availability="optional" timeout="1">
    <reference-listener ref="statusTables" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="statusRoutes" class="org.netfocal.rest.internal.status.StatusRoutes">
    <argument ref="statusAnalysis"/>
    <argument ref="resourceActions"/>
    <argument ref="statusTables"/>
  </bean>
</blueprint>
