package org.netfocal.intake.internal.snmp;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.Page;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.intake.SnmpUser;
import org.netfocal.api.intake.SnmpUsers;
import org.netfocal.api.security.Role;
import org.netfocal.formats.display.Display;
import org.netfocal.formats.display.TextTable;

/** SNMPUSER, which lists, adds and deletes SNMPv3 users. */
public final class SnmpUserCommand implements Command {
  private final SnmpUsers users;
  private final LocalEngine engine;

  public SnmpUserCommand(SnmpUsers users, LocalEngine engine) {
    this.users = users;
    this.engine = engine;
  }

  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "SNMPUSER",
        Role.ADMIN,
        "Lists, adds and deletes SNMPv3 users",
        List.of(
            "SNMPUSER [LIST] [LIMIT=n]",
            "SNMPUSER ADD name [AUTH=protocol AUTHPASS=phrase [PRIV=protocol PRIVPASS=phrase]]",
            "SNMPUSER DELETE name",
            "AUTH is MD5, SHA, SHA-224, SHA-256, SHA-384 or SHA-512.",
            "PRIV is DES, 3DES, AES, AES-192, AES-256, AES-192-C or AES-256-C.",
            "A user serves every device. ADD replaces a user of the same name.",
            "LIST also shows the engine id to which devices send informs.",
            "Example: SNMPUSER ADD fleet AUTH=SHA-256 AUTHPASS='first phrase' PRIV=AES PRIVPASS='second phrase'"));
  }

  @Override
  public int run(Invocation invocation) {
    Operands operands = invocation.operands();
    String action = operands.positional().isEmpty() ? "LIST" : operands.positional().get(0);
    switch (action.toUpperCase(Locale.ROOT)) {
      case "LIST" -> list(invocation, operands.allow(1, "LIMIT"));
      case "ADD" -> add(invocation, operands.allow(2, "AUTH", "AUTHPASS", "PRIV", "PRIVPASS"));
      case "DELETE" -> delete(invocation, name(operands.allow(2)));
      default -> throw new InvalidInputException("the first operand must be LIST, ADD or DELETE");
    }
    return 0;
  }

  private void list(Invocation invocation, Operands operands) {
    int limit = Page.checkLimit(operands.number("LIMIT", 100));
    List<SnmpUser> all = users.list(invocation.caller());
    TextTable table = new TextTable("NAME", "AUTH", "PRIV");
    all.stream().limit(limit).forEach(user -> table.row(user.name(), user.auth(), user.priv()));
    if (!all.isEmpty()) {
      table.lines().forEach(invocation::say);
    }
    invocation.say(
        "NFC400I %d of %d SNMP users; the local engine id is 0x%s"
            .formatted(
                Math.min(limit, all.size()), all.size(), HexFormat.of().formatHex(engine.id())));
  }

  private void add(Invocation invocation, Operands operands) {
    String name = name(operands);
    users.put(
        invocation.caller(),
        new SnmpUser(
            name,
            operands.optional("AUTH"),
            operands.optional("AUTHPASS"),
            operands.optional("PRIV"),
            operands.optional("PRIVPASS")));
    invocation.say("NFC401I SNMP user " + name + " is in effect");
  }

  private void delete(Invocation invocation, String name) {
    if (!users.remove(invocation.caller(), name)) {
      throw new InvalidInputException("there is no SNMP user " + Display.printable(name));
    }
    invocation.say("NFC402I SNMP user " + name + " is deleted");
  }

  private static String name(Operands operands) {
    if (operands.positional().size() < 2) {
      throw new InvalidInputException("the user's name is missing");
    }
    return operands.positional().get(1);
  }
}
