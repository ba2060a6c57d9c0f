<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">
  <reference-list id="layoutPlugins" interface="org.netfocal.api.layout.ViewLayout" availability="optional"/>

  <bean id="viewLayouts" class="org.netfocal.gmfhs.internal.layout.LayoutRegistry">
    <argument ref="layoutPlugins"/>
  </bean>
  <service ref="viewLayouts" interface="org.netfocal.api.layout.ViewLayouts"/>
</blueprint>
