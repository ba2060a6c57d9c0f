<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0"
           xmlns:cm="http://aries.apache.org/blueprint/xmlns/blueprint-cm/v1.1.0">

  <cm:property-placeholder persistent-id="org.netfocal.soap" update-strategy="reload">
    <cm:default-properties>
      <cm:property name="maxRequestBytes" value="262144"/>
      <cm:property name="requestSeconds" value="20"/>
    </cm:default-properties>
  </cm:property-placeholder>

  <bean id="wiring" class="org.netfocal.soap.internal.osgi.SoapWiring"/>

  <reference interface="org.netfocal.api.security.Logins" availability="optional" timeout="1">
    <reference-listener bind-method="bind" unbind-method="unbind">
      <bean factory-ref="wiring" factory-method="logins"/>
    </reference-listener>
  </reference>
  <reference interface="org.netfocal.api.command.CommandFacility" availability="optional" timeout="1">
    <reference-listener bind-method="bind" unbind-method="unbind">
      <bean factory-ref="wiring" factory-method="commands"/>
    </reference-listener>
  </reference>

  <service interface="javax.servlet.Servlet">
    <service-properties>
      <entry key="osgi.http.whiteboard.servlet.name" value="soap-gateway"/>
      <!-- The component is ready once its servlets are initialised, so that must not wait for a request. -->
      <entry key="load-on-startup" value="1"/>
      <entry key="osgi.http.whiteboard.servlet.asyncSupported" value="true"/>
      <entry key="osgi.http.whiteboard.servlet.pattern">
        <array value-type="java.lang.String">
          <value>/znvsoa</value>
          <value>/znvsoa1</value>
          <value>/znvsoa2</value>
          <value>/znvwsdl.wsdl</value>
          <value>/znvwsdl1.wsdl</value>
          <value>/znvwsdl2.wsdl</value>
        </array>
      </entry>
    </service-properties>
    <bean factory-ref="wiring" factory-method="servlet">
      <argument value="${maxRequestBytes}"/>
      <argument value="${requestSeconds}"/>
    </bean>
  </service>

  <service interface="org.netfocal.api.appliance.Component">
    <bean factory-ref="wiring" factory-method="component"/>
  </service>
</blueprint>
