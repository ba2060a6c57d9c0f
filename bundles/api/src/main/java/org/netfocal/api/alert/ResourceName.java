package org.netfocal.api.alert;

/**
 * One level of a resource's hierarchy.
 *
 * @param type up to four capitals, as in an SNA hierarchy
 */
public record ResourceName(String name, String type) {
  /** The type of a device that is known by its IP address. */
  public static final String DEVICE = "DEV";

  /** The type of an interface of such a device, whose name is like {@code if 7}. */
  public static final String INTERFACE = "INTF";
}
