package org.netfocal.soap.internal.http;

import java.time.Duration;
import org.netfocal.api.appliance.Setting;

/**
 * What a client may use before it has logged in.
 *
 * @param maxBytes the size of one request
 * @param timeToSend how long one request may take to arrive
 * @param sharedBytes the memory for all large requests that are still arriving
 */
public record RequestLimits(int maxBytes, Duration timeToSend, int sharedBytes) {
  private static final int SHARED_BYTES = 64 << 20;

  /** Reads the settings of {@code org.netfocal.soap}. */
  public static RequestLimits parse(String maxRequestBytes, String requestSeconds) {
    return new RequestLimits(
        new Setting("soap", "maxRequestBytes", maxRequestBytes).number(1024, SHARED_BYTES / 4),
        Duration.ofSeconds(new Setting("soap", "requestSeconds", requestSeconds).number(1, 3600)),
        SHARED_BYTES);
  }
}
