package org.netfocal.gmfhs.internal.collection;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.Page;
import org.netfocal.api.collection.CollectionInfo;
import org.netfocal.api.collection.CollectionKind;
import org.netfocal.api.collection.CollectionManager;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.formats.display.CollectionTable;
import org.netfocal.formats.display.Display;

/** The COLLECTION command. */
public final class CollectionCommand implements Command {
  private static final int WARNING = 4;

  private final CollectionManager collections;

  public CollectionCommand(CollectionManager collections) {
    this.collections = collections;
  }

  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "COLLECTION",
        Role.VIEWER,
        "Lists and defines the views and aggregates that fill themselves",
        List.of(
            "COLLECTION [LIST] [LIMIT=n]",
            "COLLECTION PREVIEW SPEC='specification' [LIMIT=n]",
            "COLLECTION DEFINE VIEW|AGGREGATE name SPEC='specification' [field=value]...",
            "COLLECTION SHOW|TRIGGER|DELETE VIEW|AGGREGATE name",
            "  PREVIEW  lists what a specification selects now",
            "  DEFINE   replaces any view or aggregate of that name; changes take an operator",
            "  field    a field of the definition, such as Annotation or ThresholdDegraded",
            "Example: COLLECTION DEFINE VIEW Down"
                + " SPEC='|GMFHS_Managed_Real_Objects_Class|DisplayStatus|130|.EQ.'"));
  }

  @Override
  public int run(Invocation invocation) {
    List<String> words = invocation.operands().positional();
    String action = words.isEmpty() ? "LIST" : words.get(0).toUpperCase(Locale.ROOT);
    return switch (action) {
      case "LIST" -> list(invocation);
      case "PREVIEW" -> preview(invocation);
      case "DEFINE", "SHOW", "TRIGGER", "DELETE" -> {
        if (words.size() != 3) {
          throw new InvalidInputException(action + " takes VIEW or AGGREGATE, and then a name");
        }
        yield act(invocation, action, CollectionKind.parse(words.get(1)), words.get(2));
      }
      default ->
          throw new InvalidInputException(
              action + " is not one of LIST, PREVIEW, DEFINE, SHOW, TRIGGER and DELETE");
    };
  }

  private int list(Invocation invocation) {
    Operands operands = invocation.operands().allow(1, "LIMIT");
    Page<CollectionInfo> page =
        collections.list(invocation.caller(), operands.number("LIMIT", Page.DEFAULT_LIMIT));
    show(invocation, page.items());
    invocation.say("NFC660I " + page.items().size() + " of " + page.total() + " collections shown");
    return 0;
  }

  private int preview(Invocation invocation) {
    Operands operands = invocation.operands().allow(1, "SPEC", "LIMIT");
    Page<String> page =
        collections.preview(
            invocation.caller(),
            operands.required("SPEC"),
            operands.number("LIMIT", Page.DEFAULT_LIMIT));
    page.items().forEach(name -> invocation.say(Display.printable(name)));
    invocation.say("NFC663I " + page.items().size() + " of " + page.total() + " objects shown");
    return 0;
  }

  private int act(Invocation invocation, String action, CollectionKind kind, String name) {
    Caller caller = invocation.caller();
    Operands operands = invocation.operands();
    Optional<CollectionInfo> found;
    if (action.equals("DEFINE")) {
      Map<String, String> fields = new LinkedHashMap<>(operands.keywords());
      fields.remove("SPEC");
      found =
          Optional.of(collections.define(caller, kind, name, operands.required("SPEC"), fields));
    } else {
      operands.allow(3);
      if (action.equals("DELETE") && collections.delete(caller, kind, name)) {
        invocation.say("NFC664I The collection " + Display.printable(name) + " is deleted");
        return 0;
      }
      found =
          action.equals("TRIGGER")
              ? collections.trigger(caller, kind, name)
              : collections.find(caller, kind, name);
    }
    CollectionInfo info =
        found.orElseThrow(
            () -> new InvalidInputException("there is no " + kind.label() + " collection " + name));
    show(invocation, List.of(info));
    return info.problems().isEmpty() ? 0 : WARNING;
  }

  private static void show(Invocation invocation, List<CollectionInfo> all) {
    CollectionTable.lines(all).forEach(invocation::say);
  }
}
