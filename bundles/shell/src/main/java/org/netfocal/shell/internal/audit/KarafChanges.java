package org.netfocal.shell.internal.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.netfocal.shell.internal.line.Words;

/**
 * Says what a line of Karaf's command language may change. A command counts as a change unless it
 * is known to only read, and its arguments are shown only where they are known to hold no secret.
 */
final class KarafChanges {
  private static final Pattern READS_ONLY =
      Pattern.compile(
          "\\*:.*|service:.*|package:.*|.*:(.*-)?(list|info|display|get|status|help)"
              + "|bundle:(capabilities|classes|diag|find-class|headers|id|requirements|services|tree-show)"
              + "|config:(exists|meta)|feature:(regions|requirements)|log:tail|system:version"
              + "|shell:(__.*|cat|cd|clear|date|each|echo|format|grep|head|history|if|jobs|less|logout|ls|more|not|printf|pwd|sleep|sort|tail|threads|ttop|wc)");

  private static final Pattern PLAIN_ARGUMENTS =
      Pattern.compile(
          "(bundle|feature|kar|log):.*|config:(edit|update|cancel|delete|property-delete)|system:(shutdown|start-level)");
  private static final Pattern NAME_THEN_VALUE =
      Pattern.compile("config:property-(set|append)|system:property");

  private final Set<String> audited;
  private final UnaryOperator<String> resolve;

  /**
   * Describes lines for one session.
   *
   * @param audited commands whose services write their own audit records
   * @param resolve gives an installed command's {@code scope:name}, and an empty text for any other
   *     word
   */
  KarafChanges(Set<String> audited, UnaryOperator<String> resolve) {
    this.audited = audited;
    this.resolve = resolve;
  }

  List<String> in(String line) {
    List<String> changes = new ArrayList<>();
    List<String> statement = new ArrayList<>();
    String before = "";
    for (Words.Word word : Words.split(line + "\n")) {
      if (!word.operator()) {
        statement.add(word.text());
        continue;
      }
      if (before.equals(">") && !statement.isEmpty()) {
        changes.add("wrote the file " + statement.get(0));
      } else if (!statement.isEmpty()) {
        describe(statement, before.equals(")")).ifPresent(changes::add);
      }
      statement.clear();
      before = word.text();
    }
    return changes;
  }

  private Optional<String> describe(List<String> statement, boolean followsResult) {
    boolean assigns = statement.size() > 2 && statement.get(1).equals("=");
    List<String> words = assigns ? statement.subList(2, statement.size()) : statement;
    if (followsResult || (words.get(0).startsWith("$") && words.size() > 1)) {
      return Optional.of("ran a script that may call Java methods");
    }
    String command = resolve.apply(words.get(0));
    if (command.isEmpty() || audited.contains(command) || READS_ONLY.matcher(command).matches()) {
      return Optional.empty();
    }
    List<String> arguments = words.subList(1, words.size());
    int shown = shownArguments(command, arguments);
    StringBuilder change = new StringBuilder("ran ").append(command);
    arguments
        .subList(0, shown)
        .forEach(argument -> change.append(' ').append(withoutCredentials(argument)));
    return Optional.of(shown < arguments.size() ? change + " ..." : change.toString());
  }

  private static int shownArguments(String command, List<String> arguments) {
    if (PLAIN_ARGUMENTS.matcher(command).matches()) {
      return arguments.size();
    }
    if (!NAME_THEN_VALUE.matcher(command).matches()) {
      return 0;
    }
    // Only in config: does -p take a value.
    int name = 0;
    while (name < arguments.size() && arguments.get(name).startsWith("-")) {
      name +=
          command.startsWith("config:") && Set.of("-p", "--pid").contains(arguments.get(name))
              ? 2
              : 1;
    }
    return Math.min(name + 1, arguments.size());
  }

  private static String withoutCredentials(String argument) {
    return argument.replaceAll("://.*@", "://...@").replaceAll("\\?.*", "?...");
  }
}
