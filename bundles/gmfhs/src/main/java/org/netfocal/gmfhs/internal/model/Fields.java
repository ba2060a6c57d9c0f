package org.netfocal.gmfhs.internal.model;

import org.netfocal.api.rodm.Field;

/** The fields that GMFHS itself reads or writes. They go by name, which no restart makes stale. */
public final class Fields {
  public static final Field.Name DISPLAY_NAME = Field.named("DisplayResourceName");
  public static final Field.Name TRAITS = Field.named("ResourceTraits");
  public static final Field.Name USER_STATUS = Field.named("UserStatus");
  public static final Field.Name STATUS = Field.named("DisplayStatus");
  public static final Field.Name PRIORITY = Field.named("AggregationPriorityValue");

  public static final Field.Name TYPE = Field.named("DisplayResourceType");
  public static final Field.Name RESOURCES = Field.named("Resources");
  public static final Field.Name TYPE_REFERENCE = Field.named("ViewInfoRefObjDRT");
  public static final Field.Name RESOURCE_CLASSES = Field.named("ResourceClasses");
  public static final Field.Name AGGREGATION_PARENT = Field.named("AggregationParent");
  public static final Field.Name AGGREGATION_CHILD = Field.named("AggregationChild");
  public static final Field.Name IS_PART_OF = Field.named("IsPartOf");
  public static final Field.Name COMPOSED_OF_PHYSICAL = Field.named("ComposedOfPhysical");

  public static final Field.Name DEGRADED = Field.named("ThresholdDegraded");
  public static final Field.Name SEVERELY_DEGRADED = Field.named("ThresholdSeverelyDegraded");
  public static final Field.Name UNSATISFACTORY = Field.named("ThresholdUnsatisfactory");
  public static final Field.Name UNKNOWN_THRESHOLD = Field.named("UnknownThreshold");

  public static final Field.Name DEFAULT_PRIORITY = Field.named("DefaultAggregationPriorityValue");
  public static final Field.Name DEFAULT_DEGRADED = Field.named("DefaultThresholdDegraded");
  public static final Field.Name DEFAULT_SEVERELY_DEGRADED =
      Field.named("DefaultThresholdSeverelyDegraded");
  public static final Field.Name DEFAULT_UNSATISFACTORY =
      Field.named("DefaultThresholdUnsatisfactory");

  public static final Field.Name TOTAL_COUNT = Field.named("TotalRealResourceCount");
  public static final Field.Name SUSPENDED_COUNT = Field.named("SuspendedCount");
  public static final Field.Name XCPT_COUNT = Field.named("XCPTCount");
  public static final Field.Name NOXCPT_COUNT = Field.named("NOXCPTCount");
  public static final Field.Name PRIORITY_XCPT_COUNT = Field.named("PriorityXCPTCount");
  public static final Field.Name UNKNOWN_COUNT = Field.named("UnknownCount");

  private Fields() {}
}
