package org.netfocal.shell.internal.view;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.view.SpanProfile;
import org.netfocal.api.view.Spans;
import org.netfocal.shell.internal.action.ShellAction;
import org.netfocal.shell.internal.user.UserNames;

@Service
@Command(scope = "span", name = "profile", description = "Sets or removes a user's span profile")
public final class SetSpanProfile extends ShellAction {
  @Argument(index = 0, name = "user", required = true, description = "The user's name")
  @Completion(UserNames.class)
  private String user = "";

  @Argument(
      index = 1,
      name = "spans",
      multiValued = true,
      description = "Each as EAST, or with its access level as EAST:R, :U, :C or :A")
  @Completion(SpanNames.class)
  private @Nullable List<String> spans;

  @Option(name = "--ctl", description = "specific, which is the default, general or global")
  @Completion(
      value = StringsCompleter.class,
      values = {"specific", "general", "global"})
  private @Nullable String control;

  @Option(name = "--ngmfvspn", description = "What is checked and told; ANNN by default")
  private @Nullable String ngmfvspn;

  @Option(name = "--remove", description = "Removes the profile")
  private boolean remove;

  @Override
  protected int run() {
    Spans service = service(Spans.class, "gmfhs");
    if (remove) {
      service.removeProfile(caller(), user);
    } else {
      List<String> grants = spans == null ? List.of() : spans;
      service.setProfile(caller(), SpanProfile.parse(user, control, ngmfvspn, grants));
    }
    print("The span profile of " + user + " is " + (remove ? "removed" : "set"));
    return 0;
  }
}
