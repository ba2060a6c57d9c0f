package org.netfocal.intake.internal;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.appliance.Component;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.appliance.Installation;
import org.netfocal.api.intake.LogImport;
import org.netfocal.api.journal.Journal;
import org.netfocal.api.security.Authority;
import org.netfocal.api.store.Store;
import org.netfocal.intake.internal.flow.Drop;
import org.netfocal.intake.internal.flow.Drops;
import org.netfocal.intake.internal.flow.Pipeline;
import org.netfocal.intake.internal.snmp.LocalEngine;
import org.netfocal.intake.internal.snmp.UserDirectory;
import org.netfocal.intake.internal.snmp.UserSecurity;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The component: it runs the listeners, and reports on them. With a bad setting, none is opened.
 */
public final class Intake implements Component {
  private static final Logger LOG = LoggerFactory.getLogger(Intake.class);
  private static final int UPKEEP_SECONDS = 2;

  private final Drops drops = new Drops();
  private final LogImporter importer;
  private final @Nullable Ports ports;
  private final @Nullable String badSetting;
  private final ScheduledExecutorService upkeep =
      Executors.newSingleThreadScheduledExecutor(
          task -> new Thread(task, "netfocal-intake-upkeep"));

  public Intake(
      Map<String, String> values,
      Installation installation,
      Store store,
      UserDirectory users,
      LocalEngine engine,
      Supplier<Journal> journal,
      Supplier<Authority> authority) {
    importer =
        new LogImporter(
            installation.dataDirectory(), () -> Settings.timeZone(values), journal, authority);
    Ports made = null;
    String refusal = null;
    try {
      Settings settings = Settings.parse(values);
      UserSecurity security = new UserSecurity(users, engine, settings.checkTrapTime());
      made = new Ports(settings, installation, store, security, journal, drops, Clock.systemUTC());
    } catch (InvalidInputException e) {
      refusal = e.getMessage();
      LOG.error("Intake is not listening: {}", refusal);
    }
    ports = made;
    badSetting = refusal;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The tasks end with their executor.
  public void start() {
    if (ports != null) {
      ports.start();
      upkeep.scheduleWithFixedDelay(ports::open, UPKEEP_SECONDS, UPKEEP_SECONDS, TimeUnit.SECONDS);
      upkeep.scheduleWithFixedDelay(
          ports::countKernelDrops, UPKEEP_SECONDS, UPKEEP_SECONDS, TimeUnit.SECONDS);
    }
  }

  public void stop() throws InterruptedException {
    upkeep.shutdown();
    upkeep.awaitTermination(UPKEEP_SECONDS, TimeUnit.SECONDS);
    if (ports != null) {
      ports.stop();
    }
    if (drops.count(Drop.STOPPED) > 0) {
      LOG.error(
          "{} messages were lost: intake stopped while the journal refused them",
          drops.count(Drop.STOPPED));
    }
  }

  public LogImport logImport() {
    return importer;
  }

  @Override
  public String name() {
    return "intake";
  }

  @Override
  public Optional<String> problem() {
    return ports == null ? Optional.ofNullable(badSetting) : ports.problem();
  }

  @Override
  public List<Figure> figures() {
    List<Figure> figures = new ArrayList<>(ports == null ? List.of() : ports.figures());
    figures.add(Pipeline.messagesFigure("import", importer.imported()));
    figures.addAll(drops.figures());
    return figures;
  }
}
