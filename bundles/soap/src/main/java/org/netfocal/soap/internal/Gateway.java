package org.netfocal.soap.internal;

import java.util.List;
import java.util.function.Supplier;
import org.netfocal.api.command.CommandFacility;
import org.netfocal.api.command.CommandResult;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.LoginFailedException;
import org.netfocal.api.security.Logins;
import org.netfocal.soap.internal.envelope.CommandRequest;
import org.netfocal.soap.internal.envelope.GatewayFault;
import org.netfocal.soap.internal.envelope.GatewayFault.Reason;

/** Logs the operator of a request in, and runs its command. */
public final class Gateway {
  private final Supplier<Logins> logins;
  private final Supplier<CommandFacility> commands;

  public Gateway(Supplier<Logins> logins, Supplier<CommandFacility> commands) {
    this.logins = logins;
    this.commands = commands;
  }

  /**
   * The output of a command that ran to its end, whatever its return code.
   *
   * @throws GatewayFault if it did not
   * @throws LoginFailedException if the name or the password is wrong
   */
  public List<String> run(CommandRequest request, String clientAddress) {
    Logins.Client client = new Logins.Client("soap", clientAddress);
    Caller caller = logins.get().withPassword(request.operator(), request.password(), client);
    CommandResult result = commands.get().run(caller, request.commandLine());
    return switch (result.outcome()) {
      case COMPLETED -> result.lines();
      case UNKNOWN_COMMAND -> throw notRun(Reason.UNKNOWN_COMMAND, result);
      case NOT_AUTHORIZED -> throw notRun(Reason.NOT_AUTHORIZED, result);
      case TIMED_OUT -> throw notRun(Reason.TIMED_OUT, result);
    };
  }

  private static GatewayFault notRun(Reason reason, CommandResult result) {
    return new GatewayFault(
        reason, String.join("\n", result.lines()), "Error cnmcmd. Hlbrc=" + result.returnCode());
  }
}
