package org.netfocal.formats.loader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;

/** All that the parser reports of a text. */
final class Parsed implements StatementListener {
  final List<Primitive> primitives = new ArrayList<>();
  final List<String> errors = new ArrayList<>();
  final List<String> slips = new ArrayList<>();

  static Parsed of(String text) {
    Parsed parsed = new Parsed();
    Parser parser = new Parser("f", new StringReader(text), NameRules.STRICT, parsed);
    boolean more = true;
    while (more) {
      more = parser.next();
    }
    return parsed;
  }

  /** The primitives of a text that has no error, each as its verb, subject and operand. */
  static List<String> clean(String text) {
    Parsed parsed = of(text);
    assertThat(parsed.errors).isEmpty();
    return parsed.brief();
  }

  List<String> brief() {
    return primitives.stream().map(Parsed::brief).toList();
  }

  private static String brief(Primitive primitive) {
    Literal operand = primitive.operand();
    String shown =
        operand.equals(Literal.NOTHING)
            ? ""
            : operand instanceof Literal.Reference reference
                ? reference.address().toString()
                : operand.type() + " " + StatementWriter.text(operand);
    return (primitive.verb() + " " + primitive.subject() + " " + shown).strip();
  }

  @Override
  public void primitive(Primitive primitive, Place place) {
    primitives.add(primitive);
  }

  @Override
  public void tolerated(Problem slip) {
    slips.add(slip.toString());
  }

  @Override
  public void syntaxError(Problem error) {
    errors.add(error.toString());
  }

  @Override
  public void endOfStatement(String text) {}
}
