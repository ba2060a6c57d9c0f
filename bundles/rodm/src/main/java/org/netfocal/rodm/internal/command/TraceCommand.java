package org.netfocal.rodm.internal.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.security.Role;
import org.netfocal.rodm.internal.log.MethodKind;
import org.netfocal.rodm.internal.model.SystemClass;
import org.netfocal.rodm.internal.model.SystemField;
import org.netfocal.rodm.internal.view.Choices;

/** The RODMTRACE command: a convenient way to the system fields that control the log. */
public record TraceCommand(Rodm rodm) implements Command {
  private static final Entity SYSTEM =
      Entity.ofObject(SystemClass.SYSTEM.label(), SystemClass.SYSTEM.label());
  private static final int LOGGING = 1;
  private static final int NOT_LOGGING = 2;

  /** The bits of EKG_MTraceType. */
  private enum Traced {
    NONE(0),
    ENTRY(MethodKind.TRACE_ENTRY),
    EXIT(MethodKind.TRACE_EXIT),
    QUERY(MethodKind.QUERY.traceBit()),
    CHANGE(MethodKind.CHANGE.traceBit()),
    NOTIFY(MethodKind.NOTIFY.traceBit()),
    NAMED(MethodKind.NAMED.traceBit()),
    INDEPENDENT(MethodKind.INDEPENDENT.traceBit());

    private final int bit;

    Traced(int bit) {
      this.bit = bit;
    }
  }

  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "RODMTRACE",
        Role.VIEWER,
        "Shows or sets what RODM logs and traces",
        List.of(
            "RODMTRACE [USER=id] [LEVEL=n] [MLEVEL=n] [TRACE='word ...'] [METHOD=name [FLAG=YES|NO]] [LOG=YES|NO]",
            "  USER    a user who is connected or has a queue; by default, the setting for all users",
            "  LEVEL   logs a user's calls whose return code reaches it; 8 at first, and 0 logs all",
            "  MLEVEL  the same for the calls that methods make",
            "  TRACE   when to trace methods, ENTRY and EXIT, and which kinds: QUERY, CHANGE, NOTIFY,",
            "          NAMED and INDEPENDENT; or NONE",
            "  METHOD  traces this method too, whatever its kind; FLAG=NO ends that",
            "  LOG     whether RODM writes its log at all",
            "Setting anything needs the operator role. RODMLOG shows the records.",
            "Example: RODMTRACE TRACE='ENTRY EXIT CHANGE'"));
  }

  @Override
  public int run(Invocation invocation) {
    Operands operands =
        invocation.operands().allow(0, "USER", "LEVEL", "MLEVEL", "TRACE", "METHOD", "FLAG", "LOG");
    String name = operands.optional("USER");
    Entity user =
        name == null ? SystemClass.USER.classId() : Entity.ofObject(SystemClass.USER.label(), name);
    boolean setting = operands.keywords().size() > (name == null ? 0 : 1);
    invocation.say(
        setting
            ? rodm.write(invocation.caller(), tx -> describe(set(tx, user, operands), user))
            : rodm.read(invocation.caller(), view -> describe(view, user)));
    return 0;
  }

  private static RodmView set(Transaction tx, Entity user, Operands operands) {
    for (String keyword : operands.keywords().keySet()) {
      switch (keyword) {
        case "LEVEL" -> change(tx, user, SystemField.LOG_LEVEL, operands.number(keyword, 0));
        case "MLEVEL" ->
            change(tx, user, SystemField.METHOD_LOG_LEVEL, operands.number(keyword, 0));
        case "TRACE" ->
            change(
                tx,
                user,
                SystemField.TRACE_TYPE,
                Lists.words(operands.required(keyword))
                    .mapToInt(word -> Choices.named(keyword, word, Traced.class).bit)
                    .distinct()
                    .sum());
        case "METHOD", "FLAG" ->
            change(
                tx,
                Entity.ofObject(SystemClass.METHOD.label(), operands.required("METHOD")),
                SystemField.TRACE_FLAG,
                Choices.yes(operands, "FLAG", true) ? 1 : 0);
        case "LOG" ->
            change(
                tx,
                SYSTEM,
                SystemField.EXTERNAL_LOG_STATE,
                Choices.yes(operands, keyword, true) ? LOGGING : NOT_LOGGING);
        default -> {}
      }
    }
    return tx;
  }

  private static void change(Transaction tx, Entity entity, SystemField field, int value) {
    tx.changeField(entity, field.fieldId(), Value.of(value));
  }

  private static String describe(RodmView view, Entity user) {
    int bits = view.intValue(user, SystemField.TRACE_TYPE.fieldId());
    List<String> traced =
        Arrays.stream(Traced.values())
            .filter(word -> (bits & word.bit) != 0)
            .map(Traced::name)
            .toList();
    List<String> flagged = new ArrayList<>();
    for (ObjectId method : view.objects(SystemClass.METHOD.classId())) {
      if (view.intValue(method, SystemField.TRACE_FLAG.fieldId()) == 1) {
        flagged.add(view.name(method));
      }
    }
    return "NFC706I LOG=%s LEVEL=%d MLEVEL=%d TRACE='%s'%s"
        .formatted(
            view.intValue(SYSTEM, SystemField.EXTERNAL_LOG_STATE.fieldId()) == LOGGING
                ? "YES"
                : "NO",
            view.intValue(user, SystemField.LOG_LEVEL.fieldId()),
            view.intValue(user, SystemField.METHOD_LOG_LEVEL.fieldId()),
            traced.isEmpty() ? Traced.NONE : String.join(" ", traced),
            flagged.isEmpty() ? "" : "; flagged methods: " + String.join(" ", flagged));
  }
}
