package org.netfocal.shell.internal.rodm;

import org.jspecify.annotations.Nullable;
import org.netfocal.api.command.CommandFacility;
import org.netfocal.api.command.CommandResult;
import org.netfocal.shell.internal.action.ShellAction;

/** A shell command that is one function of RODMVIEW. */
public abstract class ViewAction extends ShellAction {
  /** Runs the function with pairs of a keyword and its value, leaving out those with no value. */
  protected final int view(String function, @Nullable String... pairs) {
    return command("RODMVIEW " + function, pairs);
  }

  /** As {@link #view}, for any NetView command. */
  protected final int command(String start, @Nullable String... pairs) {
    StringBuilder line = new StringBuilder(start);
    for (int i = 0; i < pairs.length; i += 2) {
      String value = pairs[i + 1];
      if (value != null) {
        line.append(' ')
            .append(pairs[i])
            .append("='")
            .append(value.replace("'", "''"))
            .append('\'');
      }
    }
    CommandResult result =
        service(CommandFacility.class, "command-facility").run(caller(), line.toString());
    print(result.lines());
    return result.returnCode();
  }

  /** A word that is to stand as one positional operand. */
  protected static String quoted(String word) {
    return "'" + word.replace("'", "''") + "'";
  }
}
