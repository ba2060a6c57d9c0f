package org.netfocal.rodm.internal.command;

import java.util.List;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.security.Role;

/** The RODMCHKPT command. */
public record CheckpointCommand(Rodm rodm) implements Command {
  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "RODMCHKPT",
        Role.OPERATOR,
        "Forces RODM's changes to the disk",
        List.of(
            "RODMCHKPT",
            "  Every change is stored as it is made, and survives the death of the process.",
            "  A checkpoint also waits for the disk, and sets EKG_LastCheckpointID."));
  }

  @Override
  public int run(Invocation invocation) {
    invocation.operands().allow(0);
    invocation.say(
        "NFC701I RODM's checkpoint is complete, at transaction "
            + rodm.checkpoint(invocation.caller()).value());
    return 0;
  }
}
