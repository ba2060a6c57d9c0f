package org.netfocal.shell.internal.rodm;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.netfocal.api.InvalidInputException;

@Service
@Command(scope = "rodm", name = "link", description = "Links or unlinks the fields of two objects")
public final class LinkObjects extends ViewAction {
  private static final int NAMES = 6;

  @Argument(
      name = "ends",
      required = true,
      multiValued = true,
      description = "Six names: the class, object and field of one end, then of the other")
  @Completion(ClassNames.class)
  private List<String> ends = List.of();

  @Option(name = "--unlink", aliases = "-u", description = "Removes the link")
  private boolean unlink;

  @Option(name = "--no-trigger", description = "Runs no method")
  private boolean noTrigger;

  @Override
  protected int run() {
    if (ends.size() != NAMES) {
      throw new InvalidInputException("give six names: class object field class object field");
    }
    return view(
        unlink ? "UNLINK" : "LINK",
        "CLASS",
        ends.get(0),
        "OBJECT",
        ends.get(1),
        "FIELD",
        ends.get(2),
        "CLASS2",
        ends.get(3),
        "OBJECT2",
        ends.get(4),
        "FIELD2",
        ends.get(5),
        "TRIGGER",
        noTrigger ? "NO" : "YES");
  }
}
