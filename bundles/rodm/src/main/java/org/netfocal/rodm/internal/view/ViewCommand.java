package org.netfocal.rodm.internal.view;

import java.util.ArrayList;
import java.util.List;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.rodm.Answer;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reply;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.security.Role;
import org.netfocal.formats.display.Display;

/** RODMVIEW: the queries and actions of RODMView's panels, as one command. */
public final class ViewCommand implements Command {
  private enum Panel {
    QUERY,
    LOCATE,
    LINK,
    UNLINK,
    CHANGE,
    SUBFIELD,
    CREATE,
    DELETE,
    METHOD
  }

  private final Rodm rodm;

  public ViewCommand(Rodm rodm) {
    this.rodm = rodm;
  }

  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "RODMVIEW",
        Role.VIEWER,
        "Queries and changes RODM's classes, objects, fields and methods",
        """
        RODMVIEW QUERY [CLASS=pattern] [OBJECT=pattern] [FIELD=pattern] [WILDCARD=*]
                 [WHERE=(condition)] [TRAVERSE=field [HAVING=(condition)]] [LIMIT=5000]
                 [DETAIL=DATA|STRUCT|HEX] [SUBFIELDS=NONE|STRUCT|DATA|HEX] [IDS=NO|YES]
        RODMVIEW LOCATE FIELD=name VALUE=text [TYPE=CHARVAR|INDEXLIST|INDEXHEX]
                 [DETAIL=YES|NO] [LIMIT=5000]
        RODMVIEW LINK|UNLINK CLASS= OBJECT= FIELD= CLASS2= OBJECT2= FIELD2=
                 [TRIGGER=YES|NO|GMFHS]
        RODMVIEW CHANGE CLASS= [OBJECT=] FIELD= VALUE= [SUBFIELD=] [TRIGGER=YES|NO]
                 [UPDATE=ADD|DELETE|REPLACE] [DATA=CHARVAR|ANONYMOUSVAR]
        RODMVIEW SUBFIELD CREATE|DELETE|REVERT CLASS= [OBJECT=] FIELD= SUBFIELD=
        RODMVIEW CREATE CLASS= CHILD=|OBJECT=|FIELD= [TYPE=] [SCOPE=PUBLIC|PRIVATE|INDEXED]
        RODMVIEW DELETE CLASS= [OBJECT=|FIELD=]
        RODMVIEW METHOD INSTALL|DELETE|REPLACE NAME=
        RODMVIEW METHOD TRIGGER NAME=|CLASS= [OBJECT=] FIELD= [PARMS=((INTEGER) 1 ...)]
          A query with no OBJECT shows classes. CLASSID, OBJECTID and FIELDID go before names.
          A condition is: field operator value, with = <> < <= > >=, joined by AND and OR.
          VALUE is text, a number or hex digits, as the field's type needs; a method or a
          SelfDefining value is written as in a loader file.
          UPDATE and DATA are for an IndexList, whose VALUE is items with blanks between them.
          TRIGGER=GMFHS links a resource to its type, or a child (first) to its aggregate.
        The return code is RODM's. Actions take an operator, and structure an admin.
        Example: RODMVIEW QUERY CLASS=Router OBJECT=core* WHERE=(Status <> 129) FIELD=Status
        """
            .lines()
            .toList());
  }

  @Override
  public int run(Invocation invocation) {
    List<String> words = invocation.operands().positional();
    Panel panel = Choices.named("the function", words.isEmpty() ? "" : words.get(0), Panel.class);
    try {
      return switch (panel) {
        case QUERY -> new Query(rodm, invocation).run();
        case LOCATE -> Locate.run(rodm, invocation);
        default -> report(invocation, act(panel, invocation));
      };
    } catch (RodmException e) {
      invocation.say("EKGV8037E " + Display.printable(e.getMessage()));
      return e.outcome().returnCode();
    }
  }

  private Outcome act(Panel panel, Invocation invocation) {
    List<String> response = new ArrayList<>();
    Outcome outcome =
        rodm.write(
            invocation.caller(),
            tx -> {
              Actions actions = new Actions(tx, invocation.operands());
              Reply reply =
                  switch (panel) {
                    case LINK, UNLINK -> actions.link(panel == Panel.LINK);
                    case CHANGE -> actions.change();
                    case SUBFIELD -> actions.subfield();
                    case CREATE -> actions.create();
                    case DELETE -> actions.delete();
                    default -> actions.method();
                  };
              if (reply instanceof Answer<?> answer
                  && answer.value() instanceof SelfDefining data) {
                response.addAll(new Shown(tx).lines(data, false));
              }
              return reply.outcome();
            });
    response.forEach(line -> invocation.say(Display.printable(line)));
    return outcome;
  }

  static int report(Invocation invocation, Outcome outcome) {
    invocation.say(
        outcome.returnCode() == 0
            ? "EKGV0000I Done (" + outcome + ")"
            : "EKGV8037E " + outcome.meaning() + " (RODM " + outcome + ")");
    return outcome.returnCode();
  }
}
