package org.netfocal.gmfhs.internal.correlation;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.gmfhs.internal.model.Fields;

/** Correlation by network address: resources with one address make up one aggregateSystem. */
final class Systems {
  static final String MAC = "aIndMACAddress";
  static final String IP = "iPAddress";

  /** An SNA link's partner, which counts as its MAC address if it is one. */
  static final String LINK_STATION = "adjacentLinkStationAddress";

  /** What a system learns from its members. */
  static final List<String> COPIED =
      List.of(
          MAC,
          "segmentNumber",
          "aUniversallyAdministeredAddress",
          "adapters",
          IP,
          "netAddress",
          "sysLocation",
          "adjacentLinkStationAddress2",
          "linkName",
          "ipHostName",
          Chains.CORRELATER,
          "computerName",
          "snaNodeName");

  private static final Entity CLASS = Entity.ofClass("aggregateSystem");
  private static final String NAME_PREFIX = "1.3.18.0.0.3519=MultiSys,1.3.18.0.0.6467=";
  private static final String OTHER_DATA = "DisplayResourceOtherData";
  private static final Field DOMAIN = Field.named("Domain");
  private static final int LONGEST_SHOWN = 254;

  private final Transaction tx;
  private final Aggregates aggregates;
  private final List<String> labelOrder;

  Systems(Transaction tx, List<String> labelOrder) {
    this.tx = tx;
    this.labelOrder = labelOrder;
    aggregates = new Aggregates(tx, Fields.COMPOSED_OF_PHYSICAL);
  }

  /** Why the new value of a field cannot be used, if it cannot. */
  static Optional<String> fault(String field, String value) {
    if (field.equals(MAC) && !value.isEmpty() && Addresses.mac(value).isEmpty()) {
      return Optional.of("it is not 12 or 14 hexadecimal digits");
    }
    if (field.equals(IP) && !value.isEmpty() && Addresses.ip(value).isEmpty()) {
      return Optional.of("it is not an IP address");
    }
    return Optional.empty();
  }

  /** Follows a change of one of the resource's fields, which held {@code before}. */
  void correlate(ObjectId real, String field, String before) {
    Map<String, String> addresses = addresses(real);
    Set<ObjectId> systems = new LinkedHashSet<>();
    addresses.forEach((kind, address) -> systems.addAll(holders(kind, address)));
    for (ObjectId left : formerSystems(field, before)) {
      if (!systems.contains(left)) {
        aggregates.leave(real, left);
      }
    }
    if (systems.isEmpty() && !addresses.isEmpty()) {
      systems.add(create(addresses));
    }
    // If its two addresses are known to two systems, it is in both, as in NetView.
    for (ObjectId system : systems) {
      Optional<ObjectId> oldest = tx.linked(system, Fields.AGGREGATION_CHILD);
      aggregates.join(real, system);
      if (oldest.isPresent() && haveDifferentAgents(oldest.get(), real)) {
        aggregates.setType(system, Aggregates.OPEN_SYSTEM);
      }
      learn(system, real, addresses);
      label(system);
    }
  }

  /** By field, with the MAC address first. */
  private Map<String, String> addresses(ObjectId real) {
    Map<String, String> addresses = new LinkedHashMap<>();
    Addresses.mac(aggregates.text(real, MAC))
        .or(() -> Addresses.mac(aggregates.text(real, LINK_STATION)))
        .ifPresent(mac -> addresses.put(MAC, mac));
    Addresses.ip(aggregates.text(real, IP)).ifPresent(ip -> addresses.put(IP, ip));
    addresses.values().removeIf(address -> !Addresses.isAssigned(address));
    return addresses;
  }

  private List<ObjectId> formerSystems(String field, String before) {
    return switch (field) {
      case MAC, LINK_STATION ->
          Addresses.mac(before).map(old -> holders(MAC, old)).orElse(List.of());
      case IP -> Addresses.ip(before).map(old -> holders(IP, old)).orElse(List.of());
      default -> List.of();
    };
  }

  private List<ObjectId> holders(String field, String address) {
    return tx.locate(Field.named(field), Value.of(address)).stream()
        .filter(object -> tx.isA(object, CLASS))
        .toList();
  }

  private ObjectId create(Map<String, String> addresses) {
    String first = addresses.values().iterator().next();
    ObjectId system = tx.createObject(CLASS, NAME_PREFIX + first).value();
    aggregates.setType(
        system,
        addresses.containsKey(MAC) ? "DUIXC_RTN_LAN_WORKSTATION_AGG" : "DUIXC_RTN_IP_SYSTEM_AGG");
    return system;
  }

  /** Each agent has classes of its own or, among GMFHS's classes, a domain. */
  private boolean haveDifferentAgents(ObjectId one, ObjectId other) {
    return !one.classId().equals(other.classId())
        || Stream.of(one, other)
                .filter(each -> tx.hasField(each, DOMAIN))
                .flatMap(each -> tx.linked(each, DOMAIN).stream())
                .distinct()
                .count()
            > 1;
  }

  /** Copies what the system does not know yet. What it knows is never overwritten. */
  private void learn(ObjectId system, ObjectId real, Map<String, String> addresses) {
    for (String field : COPIED) {
      boolean isAddress = field.equals(MAC) || field.equals(IP);
      String value = isAddress ? addresses.getOrDefault(field, "") : aggregates.text(real, field);
      if (!value.isEmpty()
          && aggregates.text(system, field).isEmpty()
          && (!isAddress || holders(field, value).isEmpty())) {
        tx.changeField(system, Field.named(field), Value.of(value));
        String known = aggregates.text(system, OTHER_DATA);
        String shown =
            caption(field) + "=" + value.substring(0, Math.min(value.length(), LONGEST_SHOWN));
        tx.changeField(
            system,
            Field.named(OTHER_DATA),
            Value.of(known.isEmpty() ? shown : known + ", " + shown));
      }
    }
  }

  /** The word "address" in lower case is how NetView marks what correlation wrote. */
  private static String caption(String field) {
    return switch (field) {
      case MAC -> "MAC address";
      case IP -> "IP address";
      default -> field;
    };
  }

  private void label(ObjectId system) {
    Stream.concat(labelOrder.stream(), Stream.of(IP, MAC))
        .map(field -> aggregates.text(system, field))
        .filter(value -> !value.isEmpty())
        .findFirst()
        .filter(label -> !label.equals(aggregates.text(system, Fields.DISPLAY_NAME.name())))
        .ifPresent(label -> tx.changeField(system, Fields.DISPLAY_NAME, Value.of(label)));
  }
}
