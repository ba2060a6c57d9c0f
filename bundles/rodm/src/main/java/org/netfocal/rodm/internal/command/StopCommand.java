package org.netfocal.rodm.internal.command;

import java.util.List;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.security.Role;
import org.netfocal.rodm.internal.view.Choices;

/** The RODMSTOP command. */
public record StopCommand(Rodm rodm) implements Command {
  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "RODMSTOP",
        Role.ADMIN,
        "Stops RODM and frees its memory",
        List.of(
            "RODMSTOP [CHKPT=YES|NO]",
            "  CHKPT  whether to take a checkpoint first; YES by default. Nothing is lost either way.",
            "RODMSTART, or a restart of NetFocal, starts it again."));
  }

  @Override
  public int run(Invocation invocation) {
    rodm.stop(
        invocation.caller(), Choices.yes(invocation.operands().allow(0, "CHKPT"), "CHKPT", true));
    invocation.say("NFC702I RODM is stopped");
    return 0;
  }
}
