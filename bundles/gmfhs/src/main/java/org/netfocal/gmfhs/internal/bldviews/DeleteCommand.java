package org.netfocal.gmfhs.internal.bldviews;

import java.util.List;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.collection.BuildResult;
import org.netfocal.api.collection.ViewBuilder;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.security.Role;

/** The DELVIEWS command. */
public final class DeleteCommand implements Command {
  private final ViewBuilder builder;

  public DeleteCommand(ViewBuilder builder) {
    this.builder = builder;
  }

  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "DELVIEWS",
        Role.OPERATOR,
        "Deletes a view, or all whose names begin alike",
        List.of(
            "DELVIEWS name|prefix* [TYPE=NETWORK|PEER|EXCP|BACKBONE|LC|PC|MDL|MDP]",
            "  TYPE  the kind of view; NETWORK by default",
            "The resources in the views stay. RODM= is accepted, and changes nothing.",
            "Example: DELVIEWS RTP_*"));
  }

  @Override
  public int run(Invocation invocation) {
    Operands operands = invocation.operands().allow(1, "TYPE", "RODM");
    String name =
        operands.positional().stream()
            .findFirst()
            .orElseThrow(() -> new InvalidInputException("name a view, or a prefix and then *"));
    BuildResult result = builder.deleteViews(invocation.caller(), name, operands.optional("TYPE"));
    result.listing().forEach(invocation::say);
    return result.returnCode();
  }
}
