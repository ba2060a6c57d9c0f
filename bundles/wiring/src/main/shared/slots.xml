<?xml version="1.0" encoding="UTF-8"?>
<!-- The parent pom adds this to every bundle that has Blueprint files of its own. -->
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">
  <type-converters>
    <bean class="org.netfocal.wiring.SlotConverter"/>
  </type-converters>
</blueprint>
