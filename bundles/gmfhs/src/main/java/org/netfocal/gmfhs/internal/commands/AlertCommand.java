package org.netfocal.gmfhs.internal.commands;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.alert.AlertOrigin;
import org.netfocal.api.alert.ResourceEvent;
import org.netfocal.api.alert.ResourceName;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.security.Role;
import org.netfocal.gmfhs.internal.alerts.SnaAlerts;
import org.netfocal.gmfhs.internal.devices.EventResult;
import org.netfocal.gmfhs.internal.model.ModelReader;
import org.netfocal.gmfhs.internal.model.SourceStatus;
import org.netfocal.gmfhs.internal.tables.StatusWords;

/** The DUIFECMV command: gives GMFHS an alert or a resolution. */
public final class AlertCommand implements Command {
  private final Supplier<Rodm> rodm;
  private final SnaAlerts alerts;
  private final Clock clock;

  public AlertCommand(Supplier<Rodm> rodm, SnaAlerts alerts, Clock clock) {
    this.rodm = rodm;
    this.alerts = alerts;
    this.clock = clock;
  }

  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "DUIFECMV",
        Role.OPERATOR,
        "Applies an alert or a resolution to a resource",
        List.of(
            "DUIFECMV DOMAIN=name CLASS=class OBJNAME=name INDICAT=1|2|3|4 [STATUS=status]",
            "DUIFECMV HIER=(name,type,...) [ORIGIN=domain] [LAN=(address,...)]",
            "  INDICAT  2 and 4 set STATUS; 1 and 3 take it from the alert tables",
            "  HIER     the hierarchy, top down, by which the resource is found",
            "  TYPE     the alert type in hexadecimal, 01 by default, or RESOLVED",
            "  TIME     when it happened, as yymmddhhmmssZ0000; now by default",
            "Example: DUIFECMV HIER=(SP01,SP,PRT1,PRTR) TYPE=02"));
  }

  @Override
  public int run(Invocation invocation) {
    Operands operands = invocation.operands();
    boolean direct = operands.optional("HIER") == null;
    if (direct) {
      operands.allow(
          0, "DOMAIN", "CLASS", "OBJNAME", "INDICAT", "STATUS", "GMFHSDOM", "TYPE", "TIME");
    } else {
      operands.allow(0, "HIER", "ORIGIN", "LAN", "GMFHSDOM", "TYPE", "TIME");
    }
    ResourceEvent event =
        event(
            operands,
            direct
                ? List.of(new ResourceName(operands.required("OBJNAME"), ""))
                : hierarchy(operands.required("HIER")));
    EventResult result =
        rodm.get()
            .write(
                invocation.caller(),
                tx ->
                    direct
                        ? alerts.applyTo(tx, object(tx, operands), event, status(operands))
                        : alerts.apply(tx, event, requireNonNull(event.origin())));
    invocation.say(
        switch (result) {
          case STATUS_CHANGED -> "NFC610I The alert is logged, and the status has changed";
          case STATUS_KEPT -> "NFC610I The alert is logged, and the status is as it was";
          case STALE -> "DUI4218E The alert is older than the last update, and sets no status";
          case UNTRANSLATABLE -> "DUI4220E No table has a status for this type of alert";
          case REFUSED -> "NFC611E The alert was refused; the log says why";
          default -> "NFC611E RODM has no resource for this hierarchy";
        });
    return result.isDrop() ? 8 : 0;
  }

  private ResourceEvent event(Operands operands, List<ResourceName> hierarchy) {
    String type = Objects.requireNonNullElse(operands.optional("TYPE"), "01");
    boolean resolved = type.equalsIgnoreCase("RESOLVED");
    if (!resolved && !type.matches("\\p{XDigit}{2}")) {
      throw new InvalidInputException(
          "TYPE=" + type + " is not two hexadecimal digits or RESOLVED");
    }
    String time = operands.optional("TIME");
    String lan = operands.optional("LAN");
    return new ResourceEvent(
        resolved ? ResourceEvent.Kind.RESOLUTION : ResourceEvent.Kind.ALERT,
        hierarchy,
        resolved ? 0 : Integer.parseInt(type, 16),
        clock.instant(),
        new AlertOrigin(
            Objects.requireNonNullElse(operands.optional("ORIGIN"), ""),
            time == null
                ? null
                : SourceStatus.parse(time)
                    .orElseThrow(
                        () ->
                            new InvalidInputException(
                                "TIME=" + time + " is not yymmddhhmmssZ0000")),
            true,
            lan == null ? null : words(lan)));
  }

  private static List<ResourceName> hierarchy(String list) {
    List<String> words = words(list);
    if (words.isEmpty() || words.size() % 2 != 0) {
      throw new InvalidInputException("HIER needs pairs of a name and a type");
    }
    return IntStream.range(0, words.size() / 2)
        .mapToObj(
            i -> new ResourceName(words.get(2 * i), words.get(2 * i + 1).toUpperCase(Locale.ROOT)))
        .toList();
  }

  private static List<String> words(String list) {
    return Arrays.stream(list.split("[(), ]+", -1)).filter(word -> !word.isEmpty()).toList();
  }

  private static ObjectId object(RodmView view, Operands operands) {
    String domain = operands.required("DOMAIN");
    if (new ModelReader(view).find(Entity.ofClass("Domain_Parent_Class"), domain).isEmpty()) {
      throw new InvalidInputException("RODM has no domain " + domain);
    }
    Entity.ObjectName name =
        Entity.ofObject(operands.required("CLASS"), operands.required("OBJNAME"));
    return view.findObject(Entity.ofClass(name.className()), name.name())
        .orElseThrow(() -> new InvalidInputException("RODM has no object " + name));
  }

  private static @Nullable Integer status(Operands operands) {
    String indicator = operands.required("INDICAT");
    if (!indicator.matches("[1-4]")) {
      throw new InvalidInputException("INDICAT=" + indicator + " is not 1, 2, 3 or 4");
    }
    if (indicator.matches("[13]")) {
      return null;
    }
    String word = operands.required("STATUS");
    return StatusWords.parse(word)
        .orElseThrow(() -> new InvalidInputException("STATUS=" + word + " is not a status"));
  }
}
