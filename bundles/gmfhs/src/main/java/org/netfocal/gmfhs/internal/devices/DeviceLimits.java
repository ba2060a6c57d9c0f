package org.netfocal.gmfhs.internal.devices;

import org.netfocal.api.appliance.Setting;

/** How many resources traps may create. Those that exist keep their status beyond either limit. */
public record DeviceLimits(int maxDevices, int maxInterfaces) {
  /** Reads the two settings as they are written in the configuration. */
  public static DeviceLimits parse(String maxDevices, String maxInterfaces) {
    return new DeviceLimits(
        new Setting("gmfhs", "maxDevices", maxDevices).number(0, Integer.MAX_VALUE),
        new Setting("gmfhs", "maxInterfaces", maxInterfaces).number(0, Integer.MAX_VALUE));
  }
}
