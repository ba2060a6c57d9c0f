<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE Configure PUBLIC "-//Jetty//Configure//EN" "https://www.eclipse.org/jetty/configure_9_3.dtd">
<!-- Pax Web gives this configuration to the connectors of org.ops4j.pax.web.cfg. -->
<Configure id="Server" class="org.eclipse.jetty.server.Server">
  <New id="httpConfig" class="org.eclipse.jetty.server.HttpConfiguration">
    <Set name="sendServerVersion">false</Set>
    <Set name="sendXPoweredBy">false</Set>
    <!-- Bytes in the request line and headers together. -->
    <Set name="requestHeaderSize">32768</Set>
    <Call name="addCustomizer">
      <Arg>
        <!-- Whether the certificate suits the host name is for the client to judge. -->
        <New class="org.eclipse.jetty.server.SecureRequestCustomizer">
          <Arg type="boolean">false</Arg>
        </New>
      </Arg>
    </Call>
  </New>

  <Set name="errorHandler">
    <New class="org.eclipse.jetty.server.handler.ErrorHandler">
      <Set name="showStacks">false</Set>
      <Set name="showServlet">false</Set>
    </New>
  </Set>
</Configure>
