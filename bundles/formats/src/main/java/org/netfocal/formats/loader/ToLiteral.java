package org.netfocal.formats.loader;

import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.Recipient;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Subscription;
import org.netfocal.api.rodm.Value;

/** Turns RODM's values into literals, with names in place of IDs. It is valid for one read. */
public final class ToLiteral {
  private final RodmView view;
  private final Map<FieldId, Address> fields = new HashMap<>();
  private final Set<String> methods = new LinkedHashSet<>();
  private long staleIds;

  public ToLiteral(RodmView view) {
    this.view = view;
  }

  /** How many IDs named nothing, and so became null. */
  public long staleIds() {
    return staleIds;
  }

  /** The methods that the values so far have named. */
  public Set<String> methods() {
    return Collections.unmodifiableSet(methods);
  }

  /** The names of a class or an object. */
  public Address address(EntityId id) {
    String className = view.name(id.classId());
    return id instanceof ObjectId
        ? Address.of(className, view.name(id), "")
        : Address.of(className);
  }

  public Address address(ObjectLink link) {
    return address(link.object()).withField(view.queryFieldName(link.field()));
  }

  public Literal literal(Value value) {
    LoaderType type = LoaderType.of(value.type());
    return switch (value.type()) {
      case CHAR_VAR -> new Literal.Text(type, ((Value.CharVar) value).text());
      case GRAPHIC_VAR -> new Literal.Text(type, ((Value.GraphicVar) value).text());
      case APPLICATION_ID, METHOD_NAME, OBJECT_NAME, SHORT_NAME, SUBSCRIBE_ID ->
          new Literal.Text(type, ((Value.Name) value).text());
      case INTEGER -> new Literal.Whole(type, ((Value.Int) value).value());
      case SMALLINT -> new Literal.Whole(type, ((Value.Smallint) value).value());
      case FLOATING -> new Literal.Floating(((Value.Floating) value).value());
      case ANONYMOUS_VAR -> new Literal.Hex(type, ((Value.AnonymousVar) value).bytes().hex());
      case BER_VAR -> new Literal.Hex(type, ((Value.BerVar) value).bytes().hex());
      case CHAR_VAR_ADDR, ECB_ADDRESS ->
          new Literal.Hex(type, "%08X".formatted(((Value.Address) value).value()));
      case TRANS_ID -> doubleWord(type, ((Value.TransId) value).value());
      case TIME_STAMP ->
          doubleWord(type, HexFloat.fromWhole(((Value.TimeStamp) value).lilianMillis()));
      case CLASS_ID, OBJECT_ID, FIELD_ID, OBJECT_LINK -> reference(value, target(value));
      case METHOD_SPEC -> method((MethodSpec) value);
      case METHOD_PARAMETER_LIST ->
          list(type, ((Value.MethodParameters) value).parameters().items());
      case RECIPIENT_SPEC -> recipient((Recipient) value);
      case SUBSCRIPT_SPEC ->
          list(type, List.of(((Subscription) value).method(), ((Subscription) value).recipient()));
      case SELF_DEFINING,
          INDEX_LIST,
          OBJECT_LINK_LIST,
          OBJECT_ID_LIST,
          CLASS_ID_LIST,
          CLASS_LINK_LIST,
          SUBSCRIPT_SPEC_LIST ->
          list(type, ((ListValue<?>) value).items());
    };
  }

  /** An item of an IndexList: text if its bytes read as plain text, or else the bytes. */
  public static Literal indexItem(Bytes bytes) {
    String text = bytes.text();
    return text.chars().allMatch(c -> c >= ' ' && c <= '~') && Bytes.ofText(text).equals(bytes)
        ? new Literal.Text(LoaderType.CHARVAR, text)
        : new Literal.Hex(LoaderType.ANONYMOUSVAR, bytes.hex());
  }

  private Literal list(LoaderType type, List<?> items) {
    return new Literal.Items(type, items.stream().map(this::item).toList());
  }

  private Literal item(Object item) {
    if (item instanceof Bytes bytes) {
      return indexItem(bytes);
    }
    if (item instanceof ListValue.ClassLink link) {
      return reference(link.field(), fieldOf(link.classId(), link.field()));
    }
    return literal((Value) item);
  }

  private Literal method(MethodSpec spec) {
    if (!spec.isNull()) {
      methods.add(spec.method());
    }
    return new Literal.Items(
        LoaderType.METHODSPEC,
        List.of(
            new Literal.Text(LoaderType.METHODNAME, spec.method()),
            list(LoaderType.METHODPARAMETERLIST, spec.parameters().items())));
  }

  private static Literal recipient(Recipient recipient) {

    return new Literal.Items(
        LoaderType.RECIPIENTSPEC,
        List.of(
            new Literal.Text(LoaderType.APPLICATIONID, recipient.user()),
            new Literal.Text(LoaderType.SUBSCRIBEID, recipient.queue()),
            new Literal.Hex(LoaderType.ANONYMOUSVAR, recipient.userWord().hex())));
  }

  private Literal reference(Value id, Address address) {
    if (address.equals(Address.NOWHERE) && !id.equals(id.type().nullValue())) {
      staleIds++;
    }
    return new Literal.Reference(LoaderType.of(id.type()), address);
  }

  private Address target(Value id) {
    if (id.equals(id.type().nullValue())) {
      return Address.NOWHERE;
    } else if (id instanceof EntityId entity) {
      return view.exists(entity) ? address(entity) : Address.NOWHERE;
    } else if (id instanceof ObjectLink link) {
      return fieldOf(link.object(), link.field());
    }
    return fields.computeIfAbsent((FieldId) id, this::anyClassWith);
  }

  /** A field's ID belongs to its name, so any class that has the field will do. */
  private Address anyClassWith(FieldId field) {
    return view.classTree(Entity.UNIVERSAL_CLASS).stream()
        .filter(id -> view.hasField(id, field))
        .findFirst()
        .map(id -> fieldOf(id, field))
        .orElse(Address.NOWHERE);
  }

  private Address fieldOf(EntityId entity, FieldId field) {
    return view.exists(entity) && view.hasField(entity, field)
        ? address(entity).withField(view.queryFieldName(field))
        : Address.NOWHERE;
  }

  private static Literal doubleWord(LoaderType type, long bits) {
    return new Literal.Hex(type, HexFormat.of().withUpperCase().toHexDigits(bits));
  }
}
