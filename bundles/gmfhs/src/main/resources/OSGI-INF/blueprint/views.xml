<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">

  <bean id="openViews" class="org.netfocal.gmfhs.internal.view.open.OpenViews" destroy-method="shutDown"/>
  <service ref="openViews" interface="org.netfocal.api.rodm.method.RodmObserver"/>

  <bean id="views" class="org.netfocal.gmfhs.internal.view.ViewService">
    <argument ref="rodm"/>
    <argument ref="authority"/>
    <argument ref="spans"/>
    <argument ref="viewLayouts"/>
    <argument ref="openViews"/>
  </bean>
  <service ref="views" interface="org.netfocal.api.view.Views"/>

  <service interface="org.netfocal.api.rodm.method.RodmMethod">
    <bean class="org.netfocal.gmfhs.internal.view.open.ViewNotices">
      <argument ref="openViews"/>
    </bean>
  </service>
  <service interface="org.netfocal.api.rodm.method.RodmMethod">
    <bean class="org.netfocal.gmfhs.internal.view.open.InstallViewNotices"/>
  </service>

  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.gmfhs.internal.view.ViewsCommand">
      <argument ref="views"/>
    </bean>
  </service>

  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.gmfhs.internal.view.ViewCommand">
      <argument ref="views"/>
    </bean>
  </service>

  <service interface="org.netfocal.api.command.Command">
    <bean class="org.netfocal.gmfhs.internal.view.LocateCommand">
      <argument ref="views"/>
    </bean>
  </service>
</blueprint>
