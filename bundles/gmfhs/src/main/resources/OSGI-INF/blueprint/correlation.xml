<?xml version="1.0" encoding="UTF-8"?>
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">
  <service interface="org.netfocal.api.rodm.method.RodmObserver">
    <bean class="org.netfocal.gmfhs.internal.correlation.Correlator">
      <argument>
        <bean class="org.netfocal.gmfhs.internal.correlation.CorrelationSettings" factory-method="parse">
          <argument value="${correlationLabelOrder}"/>
          <argument value="${uncorrelatedClasses}"/>
        </bean>
      </argument>
    </bean>
  </service>
</blueprint>
