package org.netfocal.rest.internal.command;

import java.util.List;
import java.util.function.Supplier;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import javax.ws.rs.core.Context;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.command.CommandFacility;
import org.netfocal.api.command.CommandResult;
import org.netfocal.api.security.Caller;
import org.netfocal.rest.internal.http.Parameters;
import org.netfocal.rest.internal.http.Routes;

/** Runs NetView commands. */
@Path("/commands")
public final class CommandRoutes implements Routes {
  public record Request(@Nullable String command) {}

  public record Reply(int returnCode, List<String> lines) {}

  private final Supplier<CommandFacility> commands;

  public CommandRoutes(Supplier<CommandFacility> commands) {
    this.commands = commands;
  }

  @POST
  public Reply run(@Context Caller caller, Request request) {
    CommandResult result =
        commands.get().run(caller, Parameters.required("command", request.command()));
    return new Reply(result.returnCode(), result.lines());
  }
}
