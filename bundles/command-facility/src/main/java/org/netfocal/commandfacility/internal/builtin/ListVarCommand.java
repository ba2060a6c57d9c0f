package org.netfocal.commandfacility.internal.builtin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;

/** The LISTVAR command. It leaves out NetView's variables that only z/OS and VTAM have. */
public final class ListVarCommand implements Command {
  private final Domain domain;
  private final String version;
  private final String systemName;

  public ListVarCommand(Domain domain, String version, String systemName) {
    this.domain = domain;
    this.version = version;
    this.systemName = systemName;
  }

  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "LISTVAR", Role.VIEWER, "Shows the system, the domain and who you are", List.of("LISTVAR"));
  }

  @Override
  public int run(Invocation invocation) {
    invocation.operands().allow(0);
    Caller caller = invocation.caller();
    Map<String, String> variables = new LinkedHashMap<>();
    variables.put("OPSYSTEM", System.getProperty("os.name"));
    variables.put("CURSYS", systemName);
    variables.put("NETVIEW", "NetFocal " + version);
    variables.put("NETID", domain.netid());
    variables.put("DOMAIN", domain.name());
    variables.put("OPID", caller.name().toUpperCase(Locale.ROOT));
    variables.put("LU", caller.origin());
    variables.put("TASK", "OST");
    variables.put("ROLE", caller.role().label());
    variables.forEach((name, value) -> invocation.say("CNM353I LISTVAR : " + name + " = " + value));
    return 0;
  }
}
