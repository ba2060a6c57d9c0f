package org.netfocal.gmfhs.internal.domains;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.RodmObserver;
import org.netfocal.api.status.DisplayStatus;
import org.netfocal.gmfhs.internal.model.DataModel;
import org.netfocal.gmfhs.internal.model.Fields;
import org.netfocal.gmfhs.internal.model.ModelClass;
import org.netfocal.gmfhs.internal.model.ModelReader;
import org.netfocal.gmfhs.internal.model.SourceStatus;

/** The status of gateways, and the status that their non-SNA domains' resources start with. */
public final class Domains implements RodmObserver {
  public static final Field.Name AGENT_STATUS = Field.named("AgentStatus");
  public static final Field.Name RESOURCES = Field.named("ContainsResource");
  public static final Field.Name INITIAL_STATUS = Field.named("InitialResourceStatus");
  public static final Field.Name GATEWAY = Field.named("ReportsToAgent");
  public static final Field.Name DOMAINS = Field.named("ReportsOnDomain");
  public static final Field.Name SESSION_PROTOCOL = Field.named("SessionProtocolName");

  private static final Field.Name DOMAIN = Field.named("Domain");
  private static final Field.Name EFFECT = Field.named("AgentStatusEffect");
  private static final Entity MARKER = Entity.ofClass("NetFocal_GMFHS_Class");
  private static final Field STARTED = Field.named("DomainsStarted");
  private static final int DEPENDS_ON_GATEWAY = 0x80;

  private final Clock clock;
  private @Nullable FieldId agentStatus;

  public Domains(Clock clock) {
    this.clock = clock;
  }

  @Override
  public void opened(Transaction tx) {
    DataModel.define(tx);
    agentStatus = tx.findField(AGENT_STATUS.name()).orElse(null);
    if (new ModelReader(tx).number(MARKER, STARTED, 1) == 0) {
      startAll(tx);
      tx.changeField(MARKER, STARTED, Value.of(1));
    }
  }

  @Override
  public void valueChanged(
      Transaction tx, EntityId entity, FieldId field, Value before, Value after) {
    if (!field.equals(agentStatus)
        || !(entity instanceof ObjectId gateway)
        || !(before instanceof Value.Int was)
        || !(after instanceof Value.Int now)) {
      return;
    }
    ModelReader model = new ModelReader(tx);
    if (model.isA(gateway, ModelClass.GATEWAY)) {
      showGateway(tx, gateway);
      if (isUp(was.value()) != isUp(now.value()) && matters(model, gateway)) {
        model.linked(gateway, DOMAINS, GATEWAY).forEach(domain -> start(tx, domain));
      }
    }
  }

  /** Starts every non-SNA domain, and returns how many there are. */
  public int startAll(Transaction tx) {
    ModelReader model = new ModelReader(tx);
    model.objects(ModelClass.GATEWAY).forEach(gateway -> showGateway(tx, gateway));
    List<ObjectId> domains = model.objects(ModelClass.NON_SNA_DOMAIN);
    domains.forEach(domain -> start(tx, domain));
    return domains.size();
  }

  /** Gives the domain's resources its initial status if alerts can reach it, and else unknown. */
  public void start(Transaction tx, ObjectId domain) {
    ModelReader model = new ModelReader(tx);
    boolean reachable =
        model.linked(domain, GATEWAY, DOMAINS).stream()
            .anyMatch(
                gateway ->
                    !matters(model, gateway) || isUp(model.number(gateway, AGENT_STATUS, 0)));
    int status = reachable ? initialStatus(tx, domain) : DisplayStatus.UNKNOWN;
    setResources(tx, domain, status, clock.instant(), true);
    // A PASSTHRU session is taken for granted; no other kind is ever established here.
    boolean inSession = reachable && model.text(domain, SESSION_PROTOCOL).equals("PASSTHRU");
    tx.changeField(
        domain,
        Fields.STATUS,
        Value.of(inSession ? DisplayStatus.SATISFACTORY : DisplayStatus.UNKNOWN));
  }

  public static int initialStatus(RodmView view, ObjectId domain) {
    return new ModelReader(view).number(domain, INITIAL_STATUS, DisplayStatus.UNKNOWN);
  }

  /** Sets all the domain's resources, or only those that are unknown. */
  public static void setResources(
      Transaction tx, ObjectId domain, int status, Instant time, boolean all) {
    ModelReader model = new ModelReader(tx);
    for (ObjectId real : model.linked(domain, RESOURCES, DOMAIN)) {
      if (!model.isA(real, ModelClass.GATEWAY)
          && (all || model.status(real) == DisplayStatus.UNKNOWN)) {
        SourceStatus.set(tx, real, status, time);
      }
    }
  }

  private static void showGateway(Transaction tx, ObjectId gateway) {
    int status =
        switch (new ModelReader(tx).number(gateway, AGENT_STATUS, 0)) {
          case 1 -> DisplayStatus.SATISFACTORY;
          case 2 -> DisplayStatus.UNSATISFACTORY;
          case 3 -> DisplayStatus.INTERMEDIATE;
          default -> DisplayStatus.UNKNOWN;
        };
    tx.changeField(gateway, Fields.STATUS, Value.of(status));
  }

  private static boolean matters(ModelReader model, ObjectId gateway) {
    Bytes effect = model.bytes(gateway, EFFECT);
    return effect.length() > 0 && (effect.at(0) & DEPENDS_ON_GATEWAY) != 0;
  }

  private static boolean isUp(int agentStatus) {
    return agentStatus == 1 || agentStatus == 3;
  }
}
