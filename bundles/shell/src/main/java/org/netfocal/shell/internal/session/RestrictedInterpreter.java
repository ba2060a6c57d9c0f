package org.netfocal.shell.internal.session;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.felix.service.command.Function;
import org.apache.karaf.shell.api.console.Command;
import org.apache.karaf.shell.api.console.Session;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.api.security.Role;
import org.netfocal.formats.display.Display;
import org.netfocal.formats.display.TextTable;
import org.netfocal.shell.internal.action.Services;
import org.netfocal.shell.internal.line.Words;
import org.netfocal.shell.internal.login.Subjects;

/**
 * Runs NetFocal's own commands, and nothing else. What the user types never reaches Karaf's command
 * language, whose variables, expressions and method calls no ACL fully covers.
 */
final class RestrictedInterpreter extends Interpreter {
  private static final String JOB = "netfocalJob";

  private final Set<String> allowed;
  private final Services services;

  RestrictedInterpreter(Session session, Streams streams, Set<String> allowed, Services services) {
    super(session, streams);
    this.allowed = allowed;
    this.services = services;
  }

  @Override
  @Nullable Object evaluate(String line) throws Exception {
    List<String> words = new ArrayList<>();
    for (Words.Word word : Words.split(line.strip())) {
      if (word.operator()) {
        refuse(
            "use Karaf's command language (put "
                + Display.printable(word.text())
                + " in quotes to make it text)");
      }
      words.add(word.text());
    }
    if (words.get(0).equals("help")) {
      if (words.size() == 1) {
        listCommands();
        return null;
      }
      words = List.of(words.get(1), "--help");
    }
    Command command = find(words.get(0));
    if (command == null) {
      if (installed(words.get(0)) != null) {
        refuse("run " + words.get(0));
      }
      throw new InvalidInputException(
          "there is no such command; help lists those that you can use");
    }
    List<Object> arguments = new ArrayList<>(words.subList(1, words.size()));
    // Only a job of Karaf's has System.out and Ctrl-C, so the call is wrapped in one.
    gogo.put(JOB, (Function) (unused, none) -> command.execute(session, arguments));
    return gogo.execute(JOB);
  }

  /** The command, if it is one of those allowed. */
  @Nullable Command find(String name) {
    return allowed.contains(name) ? installed(name) : null;
  }

  List<String> names() {
    return allowed.stream().filter(name -> installed(name) != null).sorted().toList();
  }

  private @Nullable Command installed(String name) {
    int colon = name.indexOf(':');
    return colon < 0
        ? null
        : session.getRegistry().getCommand(name.substring(0, colon), name.substring(colon + 1));
  }

  private void listCommands() {
    TextTable table = new TextTable("COMMAND", "PURPOSE");
    names().forEach(name -> table.row(name, requireNonNull(find(name)).getDescription()));
    table.row("help COMMAND", "Explains a command").row("logout", "Ends the session");
    table.lines().forEach(streams.out()::println);
  }

  /** Has the refusal audited, and never returns. */
  private void refuse(String action) {
    Caller caller = Subjects.currentCaller();
    services.get(Authority.class, "security").require(caller, Role.ADMIN, action);
    throw new NotAuthorizedException(caller, Role.ADMIN, action);
  }
}
