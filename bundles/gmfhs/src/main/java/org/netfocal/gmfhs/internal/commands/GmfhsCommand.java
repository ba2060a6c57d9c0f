package org.netfocal.gmfhs.internal.commands;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.formats.display.Display;
import org.netfocal.formats.display.TextTable;
import org.netfocal.gmfhs.internal.Gmfhs;
import org.netfocal.gmfhs.internal.aggregation.Aggregator;
import org.netfocal.gmfhs.internal.domains.Domains;
import org.netfocal.gmfhs.internal.model.ModelClass;
import org.netfocal.gmfhs.internal.model.ModelReader;
import org.netfocal.gmfhs.internal.tables.SiteTables;

/** The GMFHS command: shows and restarts what GMFHS keeps. */
public final class GmfhsCommand implements Command {
  private final Supplier<Rodm> rodm;
  private final Supplier<Authority> authority;
  private final Gmfhs gmfhs;
  private final Aggregator aggregator;
  private final Domains domains;
  private final Supplier<SiteTables> tables;
  private final Clock clock;

  public GmfhsCommand(
      Supplier<Rodm> rodm,
      Supplier<Authority> authority,
      Gmfhs gmfhs,
      Aggregator aggregator,
      Domains domains,
      Supplier<SiteTables> tables,
      Clock clock) {
    this.rodm = rodm;
    this.authority = authority;
    this.gmfhs = gmfhs;
    this.aggregator = aggregator;
    this.domains = domains;
    this.tables = tables;
    this.clock = clock;
  }

  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "GMFHS",
        Role.VIEWER,
        "Shows the state of GMFHS, or starts its domains again",
        List.of(
            "GMFHS STATUS | TASK | LISTINIT",
            "GMFHS SHOW NMG|DOMAIN [name]",
            "GMFHS CONFIG NETWORK | CONFIG DOMAIN name | CONFIG VIEW",
            "GMFHS TRACE [ON|OFF]",
            "  CONFIG  gives the resources of domains their start-up status; for administrators",
            "  TRACE   writes each event and its result to the log; for administrators",
            "Example: GMFHS SHOW DOMAIN"));
  }

  @Override
  public int run(Invocation invocation) {
    Operands operands = invocation.operands();
    Caller caller = invocation.caller();
    List<String> lines =
        switch (word(operands, 0)) {
          case "STATUS" -> status(caller, operands);
          case "TASK" -> task(operands);
          case "LISTINIT" -> settings(caller, operands);
          case "SHOW" -> rodm.get().read(caller, view -> show(view, operands.allow(3)));
          case "CONFIG" -> configure(caller, operands.allow(3, "LOAD"));
          case "TRACE" -> trace(caller, operands.allow(2));
          default ->
              throw new InvalidInputException("give STATUS, TASK, LISTINIT, SHOW, CONFIG or TRACE");
        };
    lines.stream().map(Display::printable).forEach(invocation::say);
    invocation.say("DUI4037I END");
    return 0;
  }

  private List<String> status(Caller caller, Operands operands) {
    operands.allow(1);
    Optional<String> problem = aggregator.problem();
    if (problem.isPresent()) {
      return List.of("NFC615W " + problem.get());
    }
    Aggregator.Census census = aggregator.census();
    return rodm.get()
        .read(
            caller,
            view -> {
              ModelReader model = new ModelReader(view);
              List<String> lines = new ArrayList<>();
              lines.add(
                  "NFC615I GMFHS is running: %d real resources, %d aggregates, %d gateways, %d non-SNA domains"
                      .formatted(
                          census.reals(),
                          census.aggregates(),
                          model.objects(ModelClass.GATEWAY).size(),
                          model.objects(ModelClass.NON_SNA_DOMAIN).size()));
              aggregator
                  .analysis(view, id -> true)
                  .loops()
                  .forEach(loop -> lines.add("NFC602W Aggregation loop: " + loop));
              model
                  .objects(ModelClass.TOPOLOGY_MANAGER)
                  .forEach(
                      manager ->
                          lines.add(
                              "NFC616I Topology manager "
                                  + view.name(manager)
                                  + (isAlive(view, manager)
                                      ? " is available"
                                      : " is unavailable")));
              return lines;
            });
  }

  private boolean isAlive(RodmView view, ObjectId manager) {
    int seconds = new ModelReader(view).number(manager, Field.named("StatusInterval"), 0);
    return view.querySubfield(manager, Field.named("StatusIndicator"), Subfield.TIMESTAMP).value()
            instanceof Value.TimeStamp beat
        && !beat.instant().plusSeconds(seconds).isBefore(clock.instant());
  }

  private List<String> task(Operands operands) {
    operands.allow(1);
    TextTable table = new TextTable("FIGURE", "VALUE");
    gmfhs
        .figures()
        .forEach(
            figure ->
                table.row(
                    (figure.name() + " " + String.join(" ", figure.labels().values())).strip(),
                    figure.value()));
    return table.lines();
  }

  private List<String> settings(Caller caller, Operands operands) {
    operands.allow(1);
    TextTable table = new TextTable("SETTING", "VALUE");
    table.row("maxDevices", gmfhs.limits().maxDevices());
    table.row("maxInterfaces", gmfhs.limits().maxInterfaces());
    int unknownPercent = rodm.get().read(caller, view -> new ModelReader(view).unknownPercent());
    table.row("UnknownThreshold", unknownPercent);
    SiteTables.NAMES.forEach(
        name -> table.row(name, tables.get().isShipped(name) ? "as shipped" : "the site's own"));
    return table.lines();
  }

  private static List<String> show(RodmView view, Operands operands) {
    ModelReader model = new ModelReader(view);
    TextTable table;
    if (word(operands, 1).equals("NMG")) {
      table = new TextTable("NMG", "STATUS", "TRANSPORT", "DOMAINS");
      for (ObjectId gateway : chosen(model, ModelClass.GATEWAY, operands)) {
        table.row(
            view.name(gateway),
            ResourceCommand.status(model.status(gateway)),
            model.text(gateway, Field.named("TransportProtocolName")),
            view.linkCount(gateway, Domains.DOMAINS));
      }
    } else if (word(operands, 1).equals("DOMAIN")) {
      table = new TextTable("DOMAIN", "STATUS", "NMG", "SESSION", "INITIAL", "RESOURCES");
      for (ObjectId domain : chosen(model, ModelClass.NON_SNA_DOMAIN, operands)) {
        table.row(
            view.name(domain),
            ResourceCommand.status(model.status(domain)),
            view.linked(domain, Domains.GATEWAY).map(view::name).orElse(""),
            model.text(domain, Domains.SESSION_PROTOCOL),
            Domains.initialStatus(view, domain),
            view.linkCount(domain, Domains.RESOURCES));
      }
    } else {
      throw new InvalidInputException("give SHOW NMG or SHOW DOMAIN");
    }
    return table.lines();
  }

  private List<String> configure(Caller caller, Operands operands) {
    authority.get().require(caller, Role.ADMIN, "configure GMFHS");
    if (!Objects.requireNonNullElse(operands.optional("LOAD"), "NO").equalsIgnoreCase("NO")) {
      throw new InvalidInputException(
          "only LOAD=NO is possible; load the file with RODMLOAD first");
    }
    int started = rodm.get().write(caller, tx -> start(tx, operands));
    return List.of("NFC617I Domains that were given their start-up status: " + started);
  }

  private int start(Transaction tx, Operands operands) {
    switch (word(operands, 1)) {
      case "NETWORK" -> {
        aggregator.recount(tx);
        return domains.startAll(tx);
      }
      case "DOMAIN" -> {
        List<ObjectId> chosen = chosen(new ModelReader(tx), ModelClass.NON_SNA_DOMAIN, operands);
        chosen.forEach(domain -> domains.start(tx, domain));
        return chosen.size();
      }
      case "VIEW" -> {
        return 0;
      }
      default -> throw new InvalidInputException("give CONFIG NETWORK, DOMAIN or VIEW");
    }
  }

  private List<String> trace(Caller caller, Operands operands) {
    String setting = word(operands, 1);
    if (!setting.matches("ON|OFF|")) {
      throw new InvalidInputException("give TRACE ON or TRACE OFF");
    }
    if (!setting.isEmpty()) {
      authority.get().require(caller, Role.ADMIN, "trace GMFHS");
      gmfhs.setTracing(setting.equals("ON"));
      authority.get().audit(caller, "set the GMFHS trace " + setting);
    }
    return List.of(
        "DUI4060I CURRENT TRACE SETTINGS",
        "DUI4090I TRACING IS " + (gmfhs.isTracing() ? "ON" : "OFF"));
  }

  /** The object that the third operand names, or all. */
  private static List<ObjectId> chosen(ModelReader model, ModelClass kind, Operands operands) {
    if (operands.positional().size() < 3) {
      return model.objects(kind);
    }
    String name = operands.positional().get(2);
    return List.of(
        model
            .find(kind.entity(), name)
            .orElseThrow(
                () -> new InvalidInputException(kind.entity() + " has no object " + name)));
  }

  private static String word(Operands operands, int index) {
    List<String> words = operands.positional();
    return index < words.size() ? words.get(index).toUpperCase(Locale.ROOT) : "";
  }
}
