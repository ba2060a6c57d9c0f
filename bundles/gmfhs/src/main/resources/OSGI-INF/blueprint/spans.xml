<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">

  <bean id="spanStore" class="org.netfocal.api.appliance.ServiceSlot">
    <argument value="store"/>
  </bean>
  <reference interface="org.netfocal.api.store.Store" availability="optional" timeout="1">
    <reference-listener ref="spanStore" bind-method="bind" unbind-method="unbind"/>
  </reference>

  <bean id="spans" class="org.netfocal.gmfhs.internal.span.SpanService">
    <argument ref="spanStore"/>
    <argument ref="authority"/>
  </bean>
  <service ref="spans" interface="org.netfocal.api.view.Spans"/>

  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.gmfhs.internal.span.SpanCommand">
      <argument ref="spans"/>
      <argument>
        <bean class="org.netfocal.api.appliance.ServerFolder" factory-method="of">
          <argument value="spans"/>
          <argument ref="installation"/>
          <argument ref="authority"/>
        </bean>
      </argument>
    </bean>
  </service>
</blueprint>
