package org.netfocal.rodm.internal.command;

import java.util.List;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.security.Role;
import org.netfocal.rodm.internal.view.Choices;

/** The RODMSTART command. */
public record StartCommand(Rodm rodm) implements Command {
  private enum Type {
    WARM,
    COLD
  }

  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "RODMSTART",
        Role.ADMIN,
        "Starts RODM again, warm or cold",
        List.of(
            "RODMSTART [TYPE=WARM]",
            "RODMSTART TYPE=COLD CONFIRM=YES",
            "  WARM  loads the stored model again",
            "  COLD  deletes every class, object, queue and installed method, for good"));
  }

  @Override
  public int run(Invocation invocation) {
    Operands operands = invocation.operands().allow(0, "TYPE", "CONFIRM");
    if (Choices.of(operands, "TYPE", Type.WARM) == Type.WARM) {
      rodm.warmStart(invocation.caller());
      invocation.say("NFC703I RODM is warm-started");
    } else if (Choices.yes(operands, "CONFIRM", false)) {
      rodm.coldStart(invocation.caller());
      invocation.say("NFC704I RODM is cold-started");
    } else {
      throw new InvalidInputException(
          "a cold start deletes RODM's whole model; add CONFIRM=YES to do that");
    }
    return 0;
  }
}
