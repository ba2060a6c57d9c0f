package org.netfocal.formats.loader;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.netfocal.formats.loader.Repetition.Role;
import org.netfocal.formats.loader.Token.Kind;

/**
 * Reads MANAGED OBJECT CLASS, CREATE, SET and DELETE. Each part gives its primitives as soon as the
 * mark that ends it has been seen, so that what precedes an error stands.
 */
final class HighLevelParser {
  private static final String NAME_FIELD = "MyName";

  private enum Modifier {
    NONE,
    REPLACE,
    SET_TO_DEFAULT,
    ADD_VALUE,
    REMOVE_VALUE
  }

  private final Tokens tokens;
  private final ValueParser values;
  private final NameRules names;
  private final Repetition repetition;
  private final StatementListener listener;

  HighLevelParser(
      Tokens tokens,
      ValueParser values,
      NameRules names,
      Repetition repetition,
      StatementListener listener) {
    this.tokens = tokens;
    this.values = values;
    this.names = names;
    this.repetition = repetition;
    this.listener = listener;
  }

  void managedObjectClass() {
    Token first = tokens.peek();
    String child = values.name(NameRules.Kind.CLASS);
    tokens.expect("MANAGED");
    tokens.expect("OBJECT");
    tokens.expect("CLASS");
    tokens.expect(Kind.SEMICOLON);
    tokens.expect("PARENT");
    tokens.expect("IS");
    String parent = values.name(NameRules.Kind.CLASS);
    tokens.expect(Kind.SEMICOLON);
    repetition.remember(Role.PARENT, parent);
    emit(Primitive.parent(child, parent), first);
    list("ATTRLIST", () -> fieldDefinition(Address.of(child)));
  }

  void create() {
    tokens.take();
    String className = heading();
    Token first = tokens.peek();
    Address named = instance(className);
    Address object = named.withField("");
    emit(new Primitive(Verb.HAS_INSTANCE, object), first);
    if (!named.field().equals(NAME_FIELD)) {
      Literal name = new Literal.Text(LoaderType.CHARVAR, named.object());
      emit(new Primitive(Verb.HAS_VALUE, named, name), first);
    }
    list("ATTRLIST", () -> assignment(object, false));
  }

  void set() {
    tokens.take();
    Address object = instance(heading()).withField("");
    list("MODLIST", () -> assignment(object, true));
  }

  void delete() {
    Token first = tokens.take();
    Address object = instance(heading()).withField("");
    end("END");
    emit(new Primitive(Verb.HAS_NO_INSTANCE, object), first);
  }

  /** Reads up to the class, and returns it. */
  private String heading() {
    tokens.accept(Kind.SEMICOLON);
    while (tokens.accept("INVOKER") || tokens.accept("MODE")) {
      tokens.expect(Kind.DEFINES);
      if (tokens.at(Kind.STRING)) {
        tokens.take();
      } else {
        tokens.run("a value");
      }
      tokens.accept(Kind.SEMICOLON);
    }
    tokens.expect("OBJCLASS");
    tokens.expect(Kind.DEFINES);
    String className = values.name(NameRules.Kind.CLASS);
    tokens.expect(Kind.SEMICOLON);
    return className;
  }

  /** Reads OBJINST, and returns the object with the field that names it. */
  private Address instance(String className) {
    tokens.expect("OBJINST");
    tokens.expect(Kind.DEFINES);
    String field = NAME_FIELD;
    if (tokens.peek(1).kind() != Kind.DOT && tokens.peek(1).kind() != Kind.SEMICOLON) {
      field = values.name(NameRules.Kind.FIELD);
      tokens.expect(Kind.EQUALS);
      tokens.expect(Kind.OPEN);
      tokens.expect("CHARVAR");
      tokens.expect(Kind.CLOSE);
    }
    Token first = tokens.peek();
    String what = NameRules.Kind.OBJECT.description;
    String object = tokens.at(Kind.WORD) ? tokens.run(what).text() : tokens.name(what);
    names.checked(NameRules.Kind.OBJECT, object, tokens, first);
    tokens.expect(Kind.SEMICOLON);
    return Address.of(className, object, field);
  }

  /** Reads a list, if there is one, and END. An item says whether a comma followed it. */
  private void list(String keyword, BooleanSupplier item) {
    if (!tokens.accept(keyword)) {
      end(keyword + " or END");
      return;
    }
    boolean more = !tokens.accept(Kind.SEMICOLON) && !atEnd();
    while (more) {
      more = item.getAsBoolean();
      if (more && atEnd()) {
        tolerate("the list ends with ',' instead of ';'");
        more = false;
      }
    }
    end("END, as the ';' before has ended the list");
  }

  private boolean atEnd() {
    return tokens.peek().is("END") && tokens.peek(1).kind() == Kind.SEMICOLON;
  }

  private void end(String expected) {
    if (!tokens.accept("END")) {
      throw tokens.expected(expected);
    }
    tokens.expect(Kind.SEMICOLON);
  }

  private boolean fieldDefinition(Address owner) {
    Token first = tokens.peek();
    Address field = owner.withField(values.name(NameRules.Kind.FIELD));
    LoaderType type = values.fieldType();
    Verb scope = scope();
    Literal initial = null;
    if (tokens.accept("INIT") || tokens.accept("INITIAL")) {
      initial = values.initialValue(type);
    }
    scope = scope == null ? scope() : scope;
    Primitive definition =
        PrimitiveParser.definition(
            scope == null ? Verb.HAS_FIELD : scope, field, type, tokens, first);
    boolean more = separator("',', ';', INIT, PUBLIC, PRIVATE or PUBLIC_INDEXED");
    emit(definition, first);
    if (initial != null) {
      emit(new Primitive(Verb.HAS_VALUE, field, initial), first);
    }
    return more;
  }

  private @Nullable Verb scope() {
    if (tokens.accept("PUBLIC")) {
      return Verb.HAS_FIELD;
    }
    if (tokens.accept("PRIVATE")) {
      return Verb.HAS_PRV_FIELD;
    }
    return tokens.accept("PUBLIC_INDEXED") ? Verb.HAS_INDEXED_FIELD : null;
  }

  private boolean assignment(Address object, boolean modifiable) {
    Token first = tokens.peek();
    Address field = object.withField(values.name(NameRules.Kind.FIELD));
    tokens.expect(Kind.DEFINES);
    LoaderType type = values.fieldTag();
    if (type.isLink()) {
      return links(field, type, modifiable, first);
    }
    boolean valueless = modifiable && tokens.at(Kind.COMMA) && tokens.peek(1).is("SET");
    Literal value = valueless ? new Literal.Bare(type) : values.value(type);
    Modifier modifier = modifiable ? modifier() : Modifier.NONE;
    if (modifier == Modifier.ADD_VALUE || modifier == Modifier.REMOVE_VALUE) {
      throw tokens.error(first, "expected REPLACE or SET TO DEFAULT for a value that is no link");
    }
    if (valueless && modifier != Modifier.SET_TO_DEFAULT) {
      throw tokens.expected("a value for " + type);
    }
    boolean more = separator("',' or ';'");
    emit(
        modifier == Modifier.SET_TO_DEFAULT
            ? new Primitive(Verb.INHERITS, field)
            : new Primitive(Verb.HAS_VALUE, field, value),
        first);
    return more;
  }

  private boolean links(Address field, LoaderType type, boolean modifiable, Token first) {
    List<Literal> links = values.links();
    if (type == LoaderType.OBJECTLINK && links.size() > 1) {
      throw tokens.error(first, "expected one link for OBJECTLINK, not " + links.size());
    }
    Modifier modifier = modifiable ? modifier() : Modifier.NONE;
    if (modifier == Modifier.REPLACE || modifier == Modifier.SET_TO_DEFAULT) {
      throw tokens.error(first, "expected ADD VALUE or REMOVE VALUE for a link");
    }
    boolean more = separator("',', ';' or another link");
    Verb verb = modifier == Modifier.REMOVE_VALUE ? Verb.IS_NOT_LINKED_TO : Verb.IS_LINKED_TO;
    links.forEach(link -> emit(new Primitive(verb, field, link), first));
    if (!more && !modifiable && type == LoaderType.OBJECTLINKLIST && tokens.at(Kind.OPEN)) {
      tolerate("the list of links goes on after its ';'");
      values.links().forEach(link -> emit(new Primitive(verb, field, link), first));
      more = !atEnd() && separator("',', ';' or another link");
    }
    return more;
  }

  /** What follows a comma is a modifier unless it is the name of the next field. */
  private Modifier modifier() {
    if (!tokens.at(Kind.COMMA)
        || tokens.peek(1).kind() != Kind.WORD
        || tokens.peek(1).is("END")
        || tokens.peek(2).kind() == Kind.DEFINES) {
      return Modifier.NONE;
    }
    tokens.take();
    if (tokens.accept("REPLACE")) {
      return Modifier.REPLACE;
    }
    if (tokens.accept("SET")) {
      tokens.expect("TO");
      tokens.expect("DEFAULT");
      return Modifier.SET_TO_DEFAULT;
    }
    boolean add = tokens.accept("ADD");
    if (!add && !tokens.accept("REMOVE")) {
      throw tokens.expected(
          "REPLACE, SET TO DEFAULT, ADD VALUE, REMOVE VALUE, or a field and '::='");
    }
    tokens.expect("VALUE");
    return add ? Modifier.ADD_VALUE : Modifier.REMOVE_VALUE;
  }

  private boolean separator(String expected) {
    boolean comma = tokens.accept(Kind.COMMA);
    if (!comma && !tokens.accept(Kind.SEMICOLON)) {
      throw tokens.expected(expected);
    }
    return comma;
  }

  private void tolerate(String slip) {
    listener.tolerated(new Problem(tokens.place(tokens.last()), slip));
  }

  private void emit(Primitive primitive, Token where) {
    Address subject = primitive.subject();
    repetition.remember(Role.CLASS, subject.className());
    if (!subject.object().isEmpty()) {
      repetition.remember(Role.OBJECT, subject.object());
    }
    if (!subject.field().isEmpty()) {
      repetition.remember(Role.FIELD, subject.field());
    }
    listener.primitive(primitive, tokens.place(where));
  }
}
