package org.netfocal.gmfhs.internal.alerts;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.alert.AlertOrigin;
import org.netfocal.api.alert.ResourceEvent;
import org.netfocal.api.alert.ResourceName;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.status.AlertProc;
import org.netfocal.api.status.DisplayStatus;
import org.netfocal.api.status.ResourceDetails;
import org.netfocal.gmfhs.internal.devices.EventResult;
import org.netfocal.gmfhs.internal.model.ModelClass;
import org.netfocal.gmfhs.internal.model.ModelReader;
import org.netfocal.gmfhs.internal.model.SourceStatus;
import org.netfocal.gmfhs.internal.model.Trait;
import org.netfocal.gmfhs.internal.model.UserFlags;
import org.netfocal.gmfhs.internal.tables.SiteTables;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds the objects that an SNA alert or resolution is about, and gives them its status. */
public final class SnaAlerts {
  private static final Logger LOG = LoggerFactory.getLogger(SnaAlerts.class);
  private static final List<Set<String>> DOMAIN_STARTS =
      List.of(Set.of("SP", "PUGW"), Set.of("TP", "PUGA"));

  private final Supplier<SiteTables> tables;
  private final AlertProc builtIn = new DefaultAlertProc();
  private final List<AlertProc> procs = new CopyOnWriteArrayList<>();

  public SnaAlerts(Supplier<SiteTables> tables) {
    this.tables = tables;
  }

  public void add(AlertProc proc) {
    procs.add(proc);
  }

  /** Blueprint passes null when there is none to begin with. */
  @SuppressWarnings("ReferenceEquality") // A proxy whose service has gone cannot answer equals.
  public void remove(@Nullable AlertProc proc) {
    procs.removeIf(each -> each == proc);
  }

  public EventResult apply(Transaction tx, ResourceEvent event, AlertOrigin origin) {
    if (event.kind() == ResourceEvent.Kind.SEEN) {
      return EventResult.STATUS_KEPT;
    }
    try {
      return route(tx, event, origin);
    } catch (RodmException refusal) {
      LOG.warn("NFC604W RODM refused the change that an alert asks for: {}", refusal.getMessage());
      return EventResult.REFUSED;
    }
  }

  /** Logs the event to one object. With a null {@code status}, the tables give it. */
  public EventResult applyTo(
      Transaction tx, ObjectId object, ResourceEvent event, @Nullable Integer status) {
    AlertOrigin origin = event.origin();
    Instant time =
        origin == null ? event.time() : Objects.requireNonNullElse(origin.time(), event.time());
    boolean alert = event.kind() == ResourceEvent.Kind.ALERT;
    String what = alert ? "alert of type %02X".formatted(event.alertType()) : "resolution";
    Optional<Integer> wanted =
        Optional.ofNullable(status)
            .or(
                () ->
                    alert
                        ? tables
                            .get()
                            .statusOfAlert(
                                event.alertType(), tx.name(object.classId()), tx.name(object))
                        : Optional.of(DisplayStatus.SATISFACTORY));
    ModelReader model = new ModelReader(tx);
    EventResult result = EventResult.STATUS_KEPT;
    if (model.trait(object) != Trait.REAL) {
      UserFlags.set(tx, object, UserFlags.ALERT_PENDING, UserFlags.ALERT_PENDING);
    } else if (wanted.isEmpty()) {
      result = EventResult.UNTRANSLATABLE;
      what += ", for which no table has a status";
      LOG.warn("DUI4220E {}: {}", tx.name(object), what);
    } else if (SourceStatus.isStale(tx, object, time)) {
      result = EventResult.STALE;
      what += ", refused as older than the last update";
      LOG.warn("DUI4218E {}: {}", tx.name(object), what);
    } else {
      result = model.status(object) == wanted.get() ? result : EventResult.STATUS_CHANGED;
      SourceStatus.set(tx, object, wanted.get(), time);
      what += ": " + DisplayStatus.describe(wanted.get());
    }
    AlertHistory.add(tx, object, new ResourceDetails.PastAlert(time, what));
    return result;
  }

  private EventResult route(Transaction tx, ResourceEvent event, AlertOrigin origin) {
    ModelReader model = new ModelReader(tx);
    Entity domains = ModelClass.NON_SNA_DOMAIN.entity();
    List<ResourceName> levels = origin.namesHierarchy() ? event.hierarchy() : List.of();
    int start = domainStart(levels);
    if (start >= 0) {
      for (int end = levels.size(); end > start; end--) {
        Optional<ObjectId> domain = model.find(domains, join(levels.subList(start, end)));
        if (domain.isPresent()) {
          return inDomain(tx, domain.get(), event, end);
        }
      }
      return EventResult.UNKNOWN_RESOURCE;
    }
    for (int level = levels.size() - 1; level >= 0; level--) {
      String name = levels.get(level).name();
      if (model.find(ModelClass.GATEWAY.entity(), name).isPresent()) {
        Optional<ObjectId> domain = model.find(domains, name);
        if (domain.isPresent()) {
          return inDomain(tx, domain.get(), event, level + 1);
        }
        break;
      }
    }
    return model
        .find(ModelClass.SNA_DOMAIN.entity(), origin.domain())
        .map(domain -> model.text(domain, Field.named("SNANet")) + "." + lastName(event))
        .flatMap(name -> model.find(ModelClass.SHADOW.entity(), name))
        .map(shadow -> applyTo(tx, shadow, event, null))
        .orElse(EventResult.UNKNOWN_RESOURCE);
  }

  private EventResult inDomain(
      Transaction tx, ObjectId domain, ResourceEvent event, int ownLevels) {
    ModelReader model = new ModelReader(tx);
    String procName = model.text(domain, Field.named("AlertProc")).strip();
    AlertProc.Candidates candidates;
    try {
      candidates =
          proc(procName.isEmpty() ? DefaultAlertProc.NAME : procName)
              .identify(
                  new AlertProc.Domain(
                      tx.name(domain),
                      model.text(domain, Field.named("EMDomain")),
                      model.bytes(domain, Field.named("DomainCharacteristics"))),
                  event.hierarchy().subList(ownLevels, event.hierarchy().size()),
                  event);
    } catch (RuntimeException failure) {
      // A site's code must not hold up the events that follow.
      LOG.warn(
          "NFC607W AlertProc {} of {} failed: {}", procName, tx.name(domain), failure.toString());
      return EventResult.REFUSED;
    }
    List<ObjectId> objects =
        candidates.names().stream()
            .flatMap(name -> model.find(Entity.ofClass(candidates.className()), name).stream())
            .limit(candidates.all() ? Long.MAX_VALUE : 1)
            .toList();
    EventResult result = EventResult.UNKNOWN_RESOURCE;
    for (ObjectId object : objects) {
      EventResult own = applyTo(tx, object, event, candidates.status());
      result = result == EventResult.STATUS_CHANGED ? result : own;
    }
    return result;
  }

  private AlertProc proc(String name) {
    return Stream.concat(procs.stream(), Stream.of(builtIn))
        .filter(proc -> proc.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new UnavailableException("no running bundle provides it"));
  }

  private static int domainStart(List<ResourceName> levels) {
    for (Set<String> types : DOMAIN_STARTS) {
      for (int level = 0; level < levels.size(); level++) {
        if (types.contains(levels.get(level).type())) {
          return level;
        }
      }
    }
    return -1;
  }

  static String join(List<ResourceName> levels) {
    return levels.stream().map(ResourceName::name).collect(Collectors.joining("."));
  }

  static String lastName(ResourceEvent event) {
    return event.hierarchy().get(event.hierarchy().size() - 1).name();
  }
}
