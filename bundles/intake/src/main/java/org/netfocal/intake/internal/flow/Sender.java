package org.netfocal.intake.internal.flow;

import io.netty.util.NetUtil;
import java.net.InetSocketAddress;

/**
 * Where something came from.
 *
 * @param host the address as people write it; IPv6 is in its short form
 */
public record Sender(InetSocketAddress address, String host) {
  public static Sender of(InetSocketAddress address) {
    return new Sender(address, NetUtil.toAddressString(address.getAddress()));
  }
}
