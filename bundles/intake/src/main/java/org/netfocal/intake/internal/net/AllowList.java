package org.netfocal.intake.internal.net;

import io.netty.util.NetUtil;
import java.math.BigInteger;
import java.net.InetAddress;
import java.util.List;
import java.util.stream.Stream;
import org.netfocal.api.InvalidInputException;

/** The senders that a listener hears: addresses and CIDR ranges, of IPv4 and IPv6. */
public final class AllowList {
  private record Range(BigInteger network, int addressBytes, int hostBits) {
    boolean contains(byte[] address) {
      return address.length == addressBytes
          && new BigInteger(1, address).shiftRight(hostBits).equals(network);
    }
  }

  private final List<Range> ranges;

  private AllowList(List<Range> ranges) {
    this.ranges = ranges;
  }

  /**
   * Reads entries that commas or blanks separate. With none, every sender is allowed.
   *
   * @throws InvalidInputException if an entry is not an address or range; names are not looked up
   */
  public static AllowList parse(String text) {
    return new AllowList(
        Stream.of(text.split("[,\\s]+"))
            .filter(entry -> !entry.isEmpty())
            .map(AllowList::range)
            .toList());
  }

  public boolean allows(InetAddress sender) {
    if (ranges.isEmpty()) {
      return true;
    }
    byte[] address = sender.getAddress();
    for (Range range : ranges) {
      if (range.contains(address)) {
        return true;
      }
    }
    return false;
  }

  private static Range range(String entry) {
    String[] parts = entry.split("/", 2);
    byte[] address = NetUtil.createByteArrayFromIpAddressString(parts[0]);
    if (address == null) {
      throw new InvalidInputException(entry + " is not an address or a range such as 192.0.2.0/24");
    }
    int bits = address.length * Byte.SIZE;
    int prefix =
        parts.length == 1 ? bits : parts[1].matches("[0-9]{1,3}") ? Integer.parseInt(parts[1]) : -1;
    if (prefix < 0 || prefix > bits) {
      throw new InvalidInputException(entry + " needs a prefix length from 0 to " + bits);
    }
    return new Range(
        new BigInteger(1, address).shiftRight(bits - prefix), address.length, bits - prefix);
  }
}
