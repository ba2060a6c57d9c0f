package org.netfocal.gmfhs.internal.devices;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.alert.ResourceEvent;
import org.netfocal.api.alert.ResourceName;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.LinkEnd;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.status.DisplayStatus;
import org.netfocal.gmfhs.internal.model.DataModel;
import org.netfocal.gmfhs.internal.model.Fields;
import org.netfocal.gmfhs.internal.model.ModelClass;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Applies events to the devices and interfaces that traps have made known, within one transaction.
 * It remembers nothing beyond that, so whatever a user has deleted or unlinked comes back with the
 * next trap about it.
 */
public final class DeviceUpdates {
  public static final String DEVICE_TYPE = "NetFocal_Trap_Device";
  public static final String INTERFACE_TYPE = "NetFocal_Trap_Interface";

  private static final Logger LOG = LoggerFactory.getLogger(DeviceUpdates.class);

  /** Devices, or interfaces. The limit is on the resources that are linked to the type. */
  private record Family(Entity objectClass, ObjectId type, int limit) {}

  private final Transaction tx;
  private final Family deviceFamily;
  private final Family interfaceFamily;
  private final Map<String, ObjectId> devices = new HashMap<>();
  private final Map<List<ResourceName>, ObjectId> interfaces = new HashMap<>();
  private boolean refusalLogged;

  public DeviceUpdates(Transaction tx, DeviceLimits limits) {
    this.tx = tx;
    deviceFamily = new Family(ModelClass.AGGREGATE.entity(), deviceType(), limits.maxDevices());
    interfaceFamily =
        new Family(ModelClass.MANAGED_REAL.entity(), type(INTERFACE_TYPE), limits.maxInterfaces());
  }

  public EventResult apply(ResourceEvent event) {
    List<ResourceName> hierarchy = event.hierarchy();
    if (!isDeviceOrInterface(hierarchy)) {
      return EventResult.UNKNOWN_RESOURCE;
    }
    try {
      ObjectId device =
          devices.computeIfAbsent(hierarchy.get(0).name(), name -> resource(deviceFamily, name));
      if (device == null) {
        return EventResult.DEVICE_LIMIT;
      }
      if (hierarchy.size() == 1) {
        return EventResult.STATUS_KEPT;
      }
      ObjectId real = interfaces.computeIfAbsent(hierarchy, names -> interfaceOf(device, names));
      return real == null ? EventResult.INTERFACE_LIMIT : setStatus(real, event.kind());
    } catch (RodmException refusal) {
      if (!refusalLogged) {
        refusalLogged = true;
        LOG.warn("NFC604W RODM refused the change that a trap asks for: {}", refusal.getMessage());
      }
      return EventResult.REFUSED;
    }
  }

  private static boolean isDeviceOrInterface(List<ResourceName> hierarchy) {
    return hierarchy.get(0).type().equals(ResourceName.DEVICE)
        && (hierarchy.size() == 1
            || (hierarchy.size() == 2 && hierarchy.get(1).type().equals(ResourceName.INTERFACE)));
  }

  private EventResult setStatus(ObjectId real, ResourceEvent.Kind kind) {
    int status =
        kind == ResourceEvent.Kind.ALERT
            ? DisplayStatus.UNSATISFACTORY
            : DisplayStatus.SATISFACTORY;
    if (kind == ResourceEvent.Kind.SEEN || tx.intValue(real, Fields.STATUS) == status) {
      return EventResult.STATUS_KEPT;
    }
    tx.changeField(real, Fields.STATUS, Value.of(status));
    return EventResult.STATUS_CHANGED;
  }

  private @Nullable ObjectId interfaceOf(ObjectId device, List<ResourceName> names) {
    ObjectId real = resource(interfaceFamily, names.get(0).name() + " " + names.get(1).name());
    if (real != null) {
      link(real, Fields.AGGREGATION_PARENT, device, Fields.AGGREGATION_CHILD);
      link(real, Fields.IS_PART_OF, device, Fields.COMPOSED_OF_PHYSICAL);
    }
    return real;
  }

  /** Finds or creates the resource; null if it is new and the family is full. */
  private @Nullable ObjectId resource(Family family, String displayName) {
    String name = ObjectNames.of(displayName);
    ObjectId object = tx.findObject(family.objectClass(), name).orElse(null);
    if (object == null) {
      if (tx.linkCount(family.type(), Fields.RESOURCES) >= family.limit()) {
        return null;
      }
      object = tx.createObject(family.objectClass(), name).value();
      tx.changeField(object, Fields.DISPLAY_NAME, Value.of(displayName));
    }
    if (tx.linkCount(object, Fields.TYPE) == 0) {
      link(object, Fields.TYPE, family.type(), Fields.RESOURCES);
    }
    return object;
  }

  private void link(ObjectId one, Field oneField, ObjectId other, Field otherField) {
    LinkEnd near = new LinkEnd(one, oneField);
    LinkEnd far = new LinkEnd(other, otherField);
    if (!tx.isLinked(near, far)) {
      tx.link(near, far);
    }
  }

  /**
   * Traps make known chiefly the interfaces that fail, so the share that is down says nothing of
   * the device. Any number of them makes it degraded, and no number makes it worse.
   */
  private ObjectId deviceType() {
    boolean isNew = tx.findObject(ModelClass.RESOURCE_TYPE.entity(), DEVICE_TYPE).isEmpty();
    ObjectId type = type(DEVICE_TYPE);
    if (isNew) {
      tx.changeField(type, Fields.DEFAULT_DEGRADED, Value.of(1));
      tx.changeField(type, Fields.DEFAULT_SEVERELY_DEGRADED, Value.of(DataModel.DISABLED));
      tx.changeField(type, Fields.DEFAULT_UNSATISFACTORY, Value.of(DataModel.DISABLED));
    }
    return type;
  }

  private ObjectId type(String name) {
    Entity types = ModelClass.RESOURCE_TYPE.entity();
    return tx.findObject(types, name).orElseGet(() -> tx.createObject(types, name).value());
  }
}
