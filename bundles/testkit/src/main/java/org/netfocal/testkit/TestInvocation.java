package org.netfocal.testkit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.security.Caller;

/** Runs a command without the command facility, on operands that are already split. */
public final class TestInvocation implements Invocation {
  private final Caller caller;
  private final List<String> words;
  private final List<String> lines = new ArrayList<>();

  /** Each operand is a value or {@code KEY=value}, with no quotes. */
  public TestInvocation(Caller caller, String... operands) {
    this.caller = caller;
    this.words = List.of(operands);
  }

  /** Runs the command, and returns all that it said. */
  public static List<String> linesOf(Command command, Caller caller, String... operands) {
    TestInvocation invocation = new TestInvocation(caller, operands);
    command.run(invocation);
    return invocation.lines();
  }

  public List<String> lines() {
    return List.copyOf(lines);
  }

  @Override
  public Caller caller() {
    return caller;
  }

  @Override
  public String operandText() {
    return String.join(" ", words);
  }

  @Override
  public Operands operands() {
    List<String> positional = new ArrayList<>();
    Map<String, String> keywords = new LinkedHashMap<>();
    for (String word : words) {
      int equals = word.indexOf('=');
      if (equals < 0) {
        positional.add(word);
      } else {
        keywords.put(word.substring(0, equals), word.substring(equals + 1));
      }
    }
    return new Operands(positional, keywords);
  }

  @Override
  public void say(String line) {
    lines.add(line);
  }
}
