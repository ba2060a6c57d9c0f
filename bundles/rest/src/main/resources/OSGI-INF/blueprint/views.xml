<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">

  <bean id="views" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="gmfhs"/>
  </bean>
  <reference interface="org.netfocal.api.view.Views" availability="optional" timeout="1">
    <reference-listener ref="views" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="spans" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="gmfhs"/>
  </bean>
  <reference interface="org.netfocal.api.view.Spans" availability="optional" timeout="1">
    <reference-listener ref="spans" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="viewRoutes" class="org.netfocal.rest.internal.view.ViewRoutes">
    <argument ref="views"/>
    <argument ref="followers"/>
  </bean>
  <bean id="spanRoutes" class="org.netfocal.rest.internal.view.SpanRoutes">
    <argument ref="spans"/>
  </bean>
</blueprint>
