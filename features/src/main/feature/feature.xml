<?xml version="1.0" encoding="UTF-8"?>
<!-- No component's feature names another's: they meet in the service registry, so each can be removed alone. -->
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="netfocal-${project.version}">
  <repository>mvn:org.apache.cxf.karaf/apache-cxf/${cxf.version}/xml/features</repository>

  <feature name="netfocal-api" version="${project.version}" description="Contracts and plain libraries">
    <feature>aries-blueprint</feature>
    <bundle>mvn:org.netfocal/netfocal-api/${project.version}</bundle>
    <bundle>mvn:org.netfocal/netfocal-formats/${project.version}</bundle>
    <bundle>mvn:org.netfocal/netfocal-wiring/${project.version}</bundle>
  </feature>

  <feature name="netfocal-appliance" version="${project.version}" description="What the installation is, and the health and figures of its components">
    <feature>netfocal-api</feature>
    <feature>feature</feature>
    <bundle>mvn:org.netfocal/netfocal-appliance/${project.version}</bundle>
  </feature>

  <feature name="netfocal-store" version="${project.version}" description="The one embedded key-value store">
    <feature>netfocal-api</feature>
    <bundle>mvn:org.netfocal/netfocal-store/${project.version}</bundle>
  </feature>

  <feature name="netfocal-journal" version="${project.version}" description="The durable, numbered event log, its consumers and Canzlog">
    <feature>netfocal-api</feature>
    <bundle>mvn:org.netfocal/netfocal-journal/${project.version}</bundle>
  </feature>

  <feature name="netfocal-security" version="${project.version}" description="Users, logins, the authority check and the audit trail">
    <feature>netfocal-api</feature>
    <bundle>mvn:org.netfocal/netfocal-security/${project.version}</bundle>
  </feature>

  <feature name="netfocal-command-facility" version="${project.version}" description="Runs NetView commands as an operator">
    <feature>netfocal-api</feature>
    <bundle>mvn:org.netfocal/netfocal-command-facility/${project.version}</bundle>
  </feature>

  <feature name="netfocal-intake" version="${project.version}" description="Syslog and SNMP listeners, and log import">
    <feature>netfocal-api</feature>
    <bundle dependency="true">mvn:io.netty/netty-common/${netty.version}</bundle>
    <bundle dependency="true">mvn:io.netty/netty-buffer/${netty.version}</bundle>
    <bundle dependency="true">mvn:io.netty/netty-resolver/${netty.version}</bundle>
    <bundle dependency="true">mvn:io.netty/netty-transport/${netty.version}</bundle>
    <bundle dependency="true">mvn:io.netty/netty-transport-native-unix-common/${netty.version}</bundle>
    <bundle dependency="true">mvn:io.netty/netty-codec-base/${netty.version}</bundle>
    <bundle dependency="true">mvn:io.netty/netty-handler/${netty.version}</bundle>
    <bundle>mvn:org.netfocal/netfocal-intake/${project.version}</bundle>
  </feature>

  <feature name="netfocal-rodm" version="${project.version}" description="The Resource Object Data Manager: a durable object cache">
    <feature>netfocal-api</feature>
    <bundle>mvn:org.netfocal/netfocal-rodm/${project.version}</bundle>
  </feature>

  <feature name="netfocal-hardware-monitor" version="${project.version}" description="Turns events into counted alerts">
    <feature>netfocal-api</feature>
    <bundle>mvn:org.netfocal/netfocal-hardware-monitor/${project.version}</bundle>
  </feature>

  <feature name="netfocal-gmfhs" version="${project.version}" description="Turns alerts into the status of resources and their aggregates">
    <feature>netfocal-api</feature>
    <bundle>mvn:org.netfocal/netfocal-gmfhs/${project.version}</bundle>
  </feature>

  <feature name="netfocal-rest" version="${project.version}" description="The REST API">
    <feature>netfocal-api</feature>
    <feature>http</feature>
    <feature>pax-web-whiteboard</feature>
    <feature>cxf-http</feature>
    <!-- cxf-core wants this conditionally; the assembly copies it only when it is named. -->
    <feature>cxf-commands</feature>
    <!-- Not the cxf-jaxrs feature, which adds a WADL page, a client, YAML and more. -->
    <bundle>mvn:org.apache.cxf/cxf-rt-security/${cxf.version}</bundle>
    <bundle>mvn:org.apache.cxf/cxf-rt-frontend-jaxrs/${cxf.version}</bundle>
    <bundle>mvn:com.fasterxml.jackson.core/jackson-annotations/2.21</bundle>
    <bundle>mvn:com.fasterxml.jackson.core/jackson-core/${jackson.version}</bundle>
    <bundle>mvn:com.fasterxml.jackson.core/jackson-databind/${jackson.version}</bundle>
    <bundle>mvn:org.netfocal/netfocal-rest/${project.version}</bundle>
  </feature>

  <feature name="netfocal-soap" version="${project.version}" description="The SOAP gateway">
    <feature>netfocal-api</feature>
    <feature>http</feature>
    <feature>pax-web-whiteboard</feature>
    <feature>cxf-bindings-soap</feature>
    <feature>cxf-commands</feature>
    <bundle>mvn:org.netfocal/netfocal-soap/${project.version}</bundle>
  </feature>

  <feature name="netfocal-jmx" version="${project.version}" description="MBeans, Jolokia and the Prometheus metrics">
    <feature>netfocal-api</feature>
    <feature>http</feature>
    <feature>pax-web-whiteboard</feature>
    <bundle>mvn:org.netfocal/netfocal-jmx/${project.version}</bundle>
  </feature>

  <feature name="netfocal-shell" version="${project.version}" description="The SSH server and the shell commands">
    <feature>netfocal-api</feature>
    <feature>shell</feature>
    <feature>jaas</feature>
    <bundle>mvn:org.apache.sshd/sshd-osgi/${sshd.version}</bundle>
    <bundle>mvn:org.netfocal/netfocal-shell/${project.version}</bundle>
  </feature>

  <feature name="netfocal-console" version="${project.version}" description="The browser console">
    <feature>netfocal-api</feature>
    <feature>http</feature>
    <feature>pax-web-whiteboard</feature>
    <bundle>mvn:org.netfocal/netfocal-console/${project.version}</bundle>
  </feature>

  <feature name="netfocal-demo" version="${project.version}" description="Simulated devices that send real traps and syslog">
    <feature>netfocal-api</feature>
    <bundle>mvn:org.netfocal/netfocal-demo/${project.version}</bundle>
  </feature>
</features>
