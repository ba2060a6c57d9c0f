package org.netfocal.shell.internal.view;

import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.view.Spans;
import org.netfocal.shell.internal.action.ShellAction;
import org.netfocal.shell.internal.user.UserNames;

/** Starts or stops one span of a user. */
public abstract class SpanAction extends ShellAction {
  @Argument(name = "span", required = true, description = "A span that the user has")
  @Completion(SpanNames.class)
  protected String span = "";

  @Option(name = "--user", description = "Whose; your own by default")
  @Completion(UserNames.class)
  protected @Nullable String user;

  protected final int setStarted(boolean started) {
    String whose = user == null ? caller().name() : user;
    service(Spans.class, "gmfhs").setStarted(caller(), whose, span, started);
    print("Span " + span + " is " + (started ? "started" : "stopped") + " for " + whose);
    return 0;
  }
}
