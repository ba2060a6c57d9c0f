package org.netfocal.demo.internal;

import java.util.List;

/**
 * A simulated device.
 *
 * @param address from the range that RFC 5737 keeps for documentation
 * @param links what each interface leads to; the first has index 1
 */
record Device(String name, String address, List<String> links) {
  static final Device CORE_1 =
      of("core-1", 1, "sim-core-2", "sim-dist-1", "sim-edge-1", "sim-host-1");
  static final Device CORE_2 =
      of("core-2", 2, "sim-core-1", "sim-dist-1", "sim-edge-1", "sim-host-1");
  static final Device DIST_1 = of("dist-1", 11, "sim-core-1", "sim-core-2", "sim-access-1");
  static final Device ACCESS_1 =
      of("access-1", 21, "sim-dist-1", "a printer", "an access point", "a desk");
  static final Device EDGE_1 = of("edge-1", 31, "sim-core-1", "sim-core-2", "the carrier");
  static final Device HOST_1 = of("host-1", 41, "sim-core-1", "sim-core-2");

  static final List<Device> ALL = List.of(CORE_1, CORE_2, DIST_1, ACCESS_1, EDGE_1, HOST_1);

  private static Device of(String name, int host, String... links) {
    return new Device("sim-" + name, "192.0.2." + host, List.of(links));
  }

  String interfaceName(int index) {
    return "Ethernet0/" + index;
  }

  String description(int index) {
    return interfaceName(index) + " to " + links.get(index - 1) + " (simulated)";
  }
}
