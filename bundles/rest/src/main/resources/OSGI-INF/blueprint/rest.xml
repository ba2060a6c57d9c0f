<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0"
           xmlns:cm="http://aries.apache.org/blueprint/xmlns/blueprint-cm/v1.1.0">

  <cm:property-placeholder persistent-id="org.netfocal.rest" update-strategy="reload">
    <cm:default-properties>
      <cm:property name="maxJsonMebibytes" value="1"/>
      <cm:property name="maxUploadMebibytes" value="4096"/>
      <cm:property name="maxFollowers" value="100"/>
    </cm:default-properties>
  </cm:property-placeholder>

  <bean id="api" class="org.netfocal.rest.internal.http.ApiServlet" destroy-method="close">
    <argument>
      <!-- The routes. A component's own go in a file beside this one, with a ref here. -->
      <list>
        <bean class="org.netfocal.rest.internal.appliance.HealthRoutes">
          <argument ref="monitor"/>
        </bean>
        <bean class="org.netfocal.rest.internal.command.CommandRoutes">
          <argument ref="commandFacility"/>
        </bean>
        <bean class="org.netfocal.rest.internal.message.MessageRoutes">
          <argument ref="canzlog"/>
          <argument ref="logImport"/>
          <argument ref="followers"/>
        </bean>
        <bean class="org.netfocal.rest.internal.intake.SnmpUserRoutes">
          <argument ref="snmpUsers"/>
        </bean>
        <bean class="org.netfocal.rest.internal.alert.AlertRoutes">
          <argument ref="alerts"/>
        </bean>
        <bean class="org.netfocal.rest.internal.status.ResourceRoutes">
          <argument ref="resources"/>
          <argument ref="statusOverview"/>
        </bean>
        <bean class="org.netfocal.rest.internal.security.SessionRoutes">
          <argument ref="logins"/>
          <argument ref="installation"/>
        </bean>
        <bean class="org.netfocal.rest.internal.security.UserRoutes">
          <argument ref="users"/>
        </bean>
        <bean class="org.netfocal.rest.internal.security.AuditRoutes">
          <argument ref="auditTrail"/>
        </bean>
        <ref component-id="collectionRoutes"/>
        <ref component-id="bldviewsRoutes"/>
        <ref component-id="viewRoutes"/>
        <ref component-id="spanRoutes"/>
        <ref component-id="rodmLoaderRoutes"/>
        <ref component-id="rodmFieldRoutes"/>
        <ref component-id="statusRoutes"/>
        <ref component-id="rodmQueueRoutes"/>
      </list>
    </argument>
    <argument ref="logins"/>
    <argument>
      <bean class="org.netfocal.rest.internal.http.Limits" factory-method="parse">
        <argument value="${maxJsonMebibytes}"/>
        <argument value="${maxUploadMebibytes}"/>
      </bean>
    </argument>
    <argument ref="traffic"/>
  </bean>

  <bean id="followers" class="org.netfocal.rest.internal.http.Followers" factory-method="parse" destroy-method="close">
    <argument value="${maxFollowers}"/>
  </bean>

  <bean id="traffic" class="org.netfocal.rest.internal.http.Traffic">
    <argument ref="followers"/>
  </bean>

  <service ref="api" interface="javax.servlet.Servlet">
    <service-properties>
      <entry key="osgi.http.whiteboard.servlet.name" value="netfocal-rest"/>
      <entry key="osgi.http.whiteboard.servlet.pattern" value="/api/v1/*"/>
      <entry key="osgi.http.whiteboard.servlet.asyncSupported" value="true"/>
    </service-properties>
  </service>

  <!-- The name of its interface has a $, which the schema does not allow here. -->
  <service ref="unreadable" auto-export="interfaces"/>
  <bean id="unreadable" class="org.netfocal.rest.internal.http.UnreadableRequests" destroy-method="close"/>

  <service ref="traffic" interface="org.netfocal.api.appliance.Component"/>
</blueprint>
