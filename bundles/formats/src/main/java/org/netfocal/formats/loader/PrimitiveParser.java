package org.netfocal.formats.loader;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netfocal.formats.loader.Repetition.Role;
import org.netfocal.formats.loader.Token.Kind;

/** Reads what follows {@code OP}. */
final class PrimitiveParser {
  private static final int MOST_PARTS = 4;
  private static final List<Role> CLASS = List.of(Role.CLASS);
  private static final List<Role> OBJECT = List.of(Role.CLASS, Role.OBJECT);
  private static final List<Role> CLASS_FIELD = List.of(Role.CLASS, Role.FIELD);
  private static final List<Role> OBJECT_FIELD = List.of(Role.CLASS, Role.OBJECT, Role.FIELD);
  private static final List<Role> CLASS_SUBFIELD = List.of(Role.CLASS, Role.FIELD, Role.SUBFIELD);
  private static final List<Role> OBJECT_SUBFIELD =
      List.of(Role.CLASS, Role.OBJECT, Role.FIELD, Role.SUBFIELD);
  private static final List<Role> OTHER_END =
      List.of(Role.OTHER_CLASS, Role.OTHER_OBJECT, Role.OTHER_FIELD);

  /** One name of a dotted path; null is {@code *}. */
  private record Part(Token token, @Nullable String name) {}

  /** Names with periods between them; {@code classLevel} if two follow the first. */
  private record Dotted(List<Part> parts, boolean classLevel) {}

  private final Tokens tokens;
  private final ValueParser values;
  private final NameRules names;
  private final Repetition repetition;

  PrimitiveParser(Tokens tokens, ValueParser values, NameRules names, Repetition repetition) {
    this.tokens = tokens;
    this.values = values;
    this.names = names;
    this.repetition = repetition;
  }

  Primitive primitive() {
    Dotted path = null;
    Verb verb;
    Address subject;
    try {
      path = dotted();
      verb = verb();
      subject = subject(verb, path);
    } catch (SyntaxError e) {
      if (path == null || path.parts().stream().anyMatch(part -> part.name() != null)) {
        repetition.forget();
      }
      throw e;
    }
    Primitive primitive = rest(verb, subject);
    tokens.expect(Kind.SEMICOLON);
    return primitive;
  }

  private Verb verb() {
    // The manual also prints this one verb with a blank.
    if (tokens.peek().is("INVOKED") && tokens.peek(1).is("WITH")) {
      tokens.take();
      tokens.take();
      return Verb.INVOKED_WITH;
    }
    Verb verb = tokens.at(Kind.WORD) ? Verb.named(tokens.peek().text()) : null;
    if (verb == null) {
      throw tokens.expected("a primitive, such as HAS_VALUE, HAS_INSTANCE or IS_LINKED_TO");
    }
    tokens.take();
    return verb;
  }

  private Address subject(Verb verb, Dotted path) {
    return switch (verb) {
      case HAS_SUBFIELD, HAS_NO_SUBFIELD -> address(path, "class.field", CLASS_FIELD, CLASS_FIELD);
      case INHERITS -> address(path, "class or class.object", CLASS, OBJECT);
      case INVOKED_WITH -> path.parts().size() == 1 ? method(path.parts().get(0)) : field(path);
      case HAS_VALUE, SUBFIELD_INHERITS -> field(path);
      case SUBFIELD_HAS_VALUE ->
          address(
              path,
              "class.object.field.subfield or class..field.subfield",
              CLASS_SUBFIELD,
              OBJECT_SUBFIELD);
      case IS_LINKED_TO, IS_NOT_LINKED_TO ->
          address(path, "class.object.field", OBJECT_FIELD, OBJECT_FIELD);
      default -> address(path, "a class alone", CLASS, CLASS);
    };
  }

  private Primitive rest(Verb verb, Address subject) {
    return switch (verb) {
      case HAS_PARENT -> Primitive.parent(subject.className(), name(Role.PARENT));
      case NOT_A_CLASS, FORCE_NOT_A_CLASS -> new Primitive(verb, subject);
      case HAS_FIELD, HAS_PRV_FIELD, HAS_INDEXED_FIELD -> definition(verb, subject);
      case HAS_NO_FIELD, INHERITS -> new Primitive(verb, subject.withField(name(Role.FIELD)));
      case HAS_SUBFIELD, HAS_NO_SUBFIELD, SUBFIELD_INHERITS ->
          new Primitive(verb, subject.withSubfield(name(Role.SUBFIELD)));
      case HAS_INSTANCE, HAS_NO_INSTANCE, FORCE_HAS_NO_INSTANCE ->
          new Primitive(verb, Address.of(subject.className(), name(Role.OBJECT), ""));
      case HAS_VALUE, SUBFIELD_HAS_VALUE ->
          new Primitive(verb, subject, values.value(values.fieldTag()));
      case IS_LINKED_TO, IS_NOT_LINKED_TO ->
          Primitive.link(
              verb, subject, address(dotted(), "class.object.field", OTHER_END, OTHER_END));
      case INVOKED_WITH -> new Primitive(verb, subject, parameters());
    };
  }

  private Primitive definition(Verb verb, Address owner) {
    Token tag = tokens.peek();
    LoaderType type = values.fieldTag();
    Address field = owner.withField(name(Role.FIELD));
    return definition(verb, field, type, tokens, tag);
  }

  /** The primitive that defines a field, unless it would index a type that has no index. */
  static Primitive definition(
      Verb verb, Address field, LoaderType type, Tokens tokens, Token where) {
    if (verb == Verb.HAS_INDEXED_FIELD
        && type != LoaderType.CHARVAR
        && type != LoaderType.INDEXLIST) {
      throw tokens.error(where, "expected CHARVAR or INDEXLIST for an indexed field, not " + type);
    }
    return new Primitive(verb, field, new Literal.Bare(type));
  }

  private Literal parameters() {
    if (tokens.at(Kind.SEMICOLON)) {
      return Literal.NOTHING;
    }
    if (!tokens.accept(Kind.OPEN)) {
      throw tokens.expected("';' or (SELFDEFINING) and the parameters");
    }
    tokens.expect("SELFDEFINING");
    tokens.expect(Kind.CLOSE);
    Token first = tokens.peek();
    Literal parameters = values.value(LoaderType.SELFDEFINING);
    int count = ((Literal.Items) parameters).items().size();
    if (count > Limits.PARAMETERS) {
      throw tokens.error(
          first, "expected at most " + Limits.PARAMETERS + " parameters, not " + count);
    }
    return parameters;
  }

  private Address method(Part part) {
    String name = part.name();
    if (name == null) {
      throw tokens.error(part.token(), "expected a method name, for which * cannot stand");
    }
    return Address.of(
        Address.METHODS, names.checked(NameRules.Kind.METHOD, name, tokens, part.token()), "");
  }

  private Address field(Dotted path) {
    return address(path, "class.object.field or class..field", CLASS_FIELD, OBJECT_FIELD);
  }

  /** Gives each name of a path its role, by the form for a class or the form for an object. */
  private Address address(Dotted path, String form, List<Role> ofClass, List<Role> ofObject) {
    List<Part> parts = path.parts();
    List<Role> roles = parts.size() == ofClass.size() || path.classLevel() ? ofClass : ofObject;
    if (parts.size() != roles.size() || (path.classLevel() && roles.get(1) != Role.FIELD)) {
      throw tokens.error(
          parts.get(0).token(), "expected " + form + "; a name with a period needs quotes");
    }
    Address address = Address.NOWHERE;
    for (int i = 0; i < parts.size(); i++) {
      String name = resolve(parts.get(i), roles.get(i));
      address =
          switch (roles.get(i).kind) {
            case OBJECT -> Address.of(address.className(), name, "");
            case FIELD -> address.withField(name);
            case SUBFIELD -> address.withSubfield(name);
            default -> Address.of(name);
          };
    }
    return address;
  }

  private Dotted dotted() {
    List<Part> parts = new ArrayList<>(MOST_PARTS);
    parts.add(part("a name"));
    boolean classLevel = false;
    while (parts.size() < MOST_PARTS && tokens.accept(Kind.DOT)) {
      classLevel |= parts.size() == 1 && !tokens.atName() && tokens.accept(Kind.DOT);
      parts.add(part("a name"));
    }
    return new Dotted(parts, classLevel);
  }

  private String name(Role role) {
    return resolve(part(role.kind.description), role);
  }

  private Part part(String what) {
    Token first = tokens.peek();
    return new Part(first, tokens.accept(Kind.STAR) ? null : tokens.name(what));
  }

  private String resolve(Part part, Role role) {
    String name = part.name();
    if (name != null) {
      // Even a bad name is remembered, so that a later * fails too and acts on nothing else.
      repetition.remember(role, name);
    } else {
      name = repetition.recall(role);
    }
    if (name == null) {
      throw tokens.error(
          part.token(),
          "expected " + role.kind.description + ", as there is none before for * to repeat");
    }
    return names.checked(role.kind, name, tokens, part.token());
  }
}
