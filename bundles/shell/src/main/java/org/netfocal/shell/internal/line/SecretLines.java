package org.netfocal.shell.internal.line;

import java.time.Instant;
import java.util.regex.Pattern;
import org.apache.karaf.shell.api.console.CommandLoggingFilter;
import org.jline.reader.History;
import org.jline.reader.impl.history.DefaultHistory;

/** Keeps lines that may hold a secret out of the history and out of Karaf's debug log. */
public final class SecretLines implements CommandLoggingFilter {
  /** Errs on the safe side: Karaf also takes a bare {@code add} for {@code user:add}. */
  private static final Pattern SUSPECT =
      Pattern.compile(
          "pass|secret|token|community|snmpuser|(?<![\\w-])add\\b|property-(set|append)|://[^/\\s]*@",
          Pattern.CASE_INSENSITIVE);

  /** A history in memory that takes no such line. */
  public static History history() {
    return new DefaultHistory() {
      @Override
      public void add(Instant time, String line) {
        if (!SUSPECT.matcher(line).find()) {
          super.add(time, line);
        }
      }
    };
  }

  @Override
  public CharSequence filter(CharSequence line) {
    return SUSPECT.matcher(line).find() ? "(a line that may hold a secret)" : line;
  }
}
