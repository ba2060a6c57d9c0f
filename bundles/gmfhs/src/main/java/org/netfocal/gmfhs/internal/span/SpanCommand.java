package org.netfocal.gmfhs.internal.span;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.appliance.ServerFolder;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.api.view.SpanProfile;
import org.netfocal.api.view.Spans;
import org.netfocal.formats.display.ViewTables;

/** The SPAN command. */
public final class SpanCommand implements Command {
  private final Spans spans;
  private final ServerFolder folder;

  public SpanCommand(Spans spans, ServerFolder folder) {
    this.spans = spans;
    this.folder = folder;
  }

  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "SPAN",
        Role.VIEWER,
        "Shows and manages span of control",
        List.of(
            "SPAN [LIST]                     the spans and profiles; your own, unless an admin",
            "SPAN START|STOP span [OP=user]  a span that the user has; your own by default",
            "For admins:",
            "SPAN ON|OFF                     whether span of control applies",
            "SPAN LOAD FILE=path [TEST=YES]  replaces the span table with a file of the folder spans",
            "SPAN SET OP=user [CTL=SPECIFIC|GENERAL|GLOBAL] [NGMFVSPN=ANNN] [SPANS=(span(R),...)]",
            "SPAN REMOVE OP=user             removes the user's profile",
            "Example: SPAN SET OP=ada NGMFVSPN=RNYN SPANS=(EAST(U),WEST(R))"));
  }

  @Override
  public int run(Invocation invocation) {
    Operands operands = invocation.operands();
    Caller caller = invocation.caller();
    List<String> words = operands.positional();
    String action = words.isEmpty() ? "LIST" : words.get(0).toUpperCase(Locale.ROOT);
    switch (action) {
      case "LIST" -> {
        operands.allow(1);
        list(invocation);
      }
      case "ON", "OFF" -> {
        operands.allow(1);
        spans.setEnabled(caller, action.equals("ON"));
        list(invocation);
      }
      case "LOAD" -> invocation.say(load(caller, operands.allow(1, "FILE", "TEST")));
      case "SET" ->
          invocation.say(set(caller, operands.allow(1, "OP", "CTL", "NGMFVSPN", "SPANS")));
      case "REMOVE" -> {
        String user = operands.allow(1, "OP").required("OP");
        spans.removeProfile(caller, user);
        invocation.say("NFC643I the span profile of " + user + " is removed");
      }
      case "START", "STOP" ->
          invocation.say(start(caller, operands.allow(2, "OP"), action.equals("START")));
      default ->
          throw new InvalidInputException(
              action + " is not an action; give LIST, ON, OFF, LOAD, SET, REMOVE, START or STOP");
    }
    return 0;
  }

  private void list(Invocation invocation) {
    Spans.State state = spans.state(invocation.caller());
    ViewTables.spans(state).forEach(invocation::say);
    invocation.say("NFC640I span of control is " + (state.enabled() ? "on" : "off"));
  }

  private String load(Caller caller, Operands operands) {
    String name = operands.required("FILE");
    String test = Objects.requireNonNullElse(operands.optional("TEST"), "NO");
    if (!test.matches("(?i)YES|NO")) {
      throw new InvalidInputException("TEST is " + test + "; give YES or NO");
    }
    boolean checkOnly = test.equalsIgnoreCase("YES");
    // Nobody but an admin may learn whether a file exists, and the service refuses the others.
    try (InputStream file =
        caller.role() == Role.ADMIN
            ? Files.newInputStream(folder.readable(caller, name))
            : InputStream.nullInputStream()) {
      int count = spans.loadTable(caller, name, file, checkOnly).size();
      return "NFC641I " + count + " spans " + (checkOnly ? "checked" : "loaded") + " from " + name;
    } catch (IOException e) {
      throw new InvalidInputException(name + " cannot be read: " + e.getMessage());
    }
  }

  private String set(Caller caller, Operands operands) {
    String list = Objects.requireNonNullElse(operands.optional("SPANS"), "");
    String grants = list.replaceFirst("^\\((.*)\\)$", "$1").strip();
    SpanProfile profile =
        SpanProfile.parse(
            operands.required("OP"),
            operands.optional("CTL"),
            operands.optional("NGMFVSPN"),
            grants.isEmpty() ? List.of() : List.of(grants.split("[,\\s]+", -1)));
    spans.setProfile(caller, profile);
    return "NFC642I the span profile of " + profile.user() + " is set";
  }

  private String start(Caller caller, Operands operands, boolean started) {
    if (operands.positional().size() < 2) {
      throw new InvalidInputException("the span's name is missing");
    }
    String span = operands.positional().get(1);
    String user = Objects.requireNonNullElse(operands.optional("OP"), caller.name());
    spans.setStarted(caller, user, span, started);
    return "NFC644I span " + span + " is " + (started ? "started" : "stopped") + " for " + user;
  }
}
