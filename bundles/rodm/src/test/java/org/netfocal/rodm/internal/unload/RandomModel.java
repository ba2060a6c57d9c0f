package org.netfocal.rodm.internal.unload;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldInfo;
import org.netfocal.api.rodm.FieldScope;
import org.netfocal.api.rodm.LinkEnd;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.Recipient;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Subscription;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;

/** Builds a model at random through the API, with awkward names and values. */
final class RandomModel {
  private static final String NAME_CHARACTERS = "aZ09#@.,:;?()'\"-_&+%*=<>/";
  private static final List<String> TEXT =
      List.of(
          "'",
          "--",
          " ",
          "\n",
          "\r",
          "\0",
          "\016",
          "\u0085",
          "\u001A",
          "é",
          "😀",
          "END;",
          "0001",
          "x".repeat(70));
  private static final List<DataType> FIELD_TYPES =
      Stream.of(DataType.values()).filter(type -> !type.reserved()).toList();

  private final Transaction tx;
  private final Random random;
  private final List<ClassId> classes = new ArrayList<>();
  private final List<ObjectId> objects = new ArrayList<>();

  RandomModel(Transaction tx, Random random) {
    this.tx = tx;
    this.random = random;
  }

  void build() {
    ClassId root = tx.createClass(Entity.UNIVERSAL_CLASS, "Root").value();
    classes.add(root);
    tx.createField(root, "Many", DataType.OBJECT_LINK_LIST);
    tx.createField(root, "More", DataType.OBJECT_LINK_LIST, Subfield.NOTIFY);
    tx.createField(root, "One", DataType.OBJECT_LINK);
    tx.createField(Entity.UNIVERSAL_CLASS, "Everywhere", DataType.CHAR_VAR);
    tx.createObject(Entity.ofClass("EKG_Method"), "EKGCTIM");
    objects.add(tx.createObject(root, null).value());
    for (int i = 0; i < 400; i++) {
      try {
        step(i);
      } catch (RodmException refused) {
        // Many random steps break a rule; the model is what the others make.
      }
    }
  }

  private void step(int number) {
    switch (number < 40 ? random.nextInt(4) : 3 + random.nextInt(9)) {
      case 0 ->
          classes.add(
              tx.createClass(pick(classes), pick(List.of("OP", "END", "1.3.", "C")) + number)
                  .value());
      case 1, 2 -> field(pick(List.of("INIT", "F.", "SET@")) + random.nextInt(12));
      case 3 -> {
        if (objects.size() < 12) {
          objects.add(tx.createObject(pick(classes), objectName()).value());
        }
      }
      case 4, 5, 6 -> tx.linkNoTrigger(end(), end());
      case 7 -> tx.unlinkNoTrigger(end(), end());
      default -> change(random.nextInt(4) == 0 ? pick(classes) : pick(objects));
    }
  }

  private void field(String name) {
    Set<Subfield> subfields = EnumSet.allOf(Subfield.class);
    subfields.removeIf(subfield -> random.nextBoolean());
    FieldScope scope =
        random.nextInt(3) > 0 ? FieldScope.PUBLIC : pick(List.of(FieldScope.values()));
    tx.createField(pick(classes), name, pick(FIELD_TYPES), scope, subfields);
  }

  private void change(EntityId entity) {
    FieldInfo field =
        pick(tx.queryEntityStructure(entity).stream().filter(each -> !each.system()).toList());
    switch (random.nextInt(8)) {
      case 0 -> tx.revertToInherited(entity, field.id(), Subfield.VALUE);
      case 1 ->
          tx.changeSubfield(
              entity,
              field.id(),
              pick(List.of(Subfield.QUERY, Subfield.CHANGE)),
              value(DataType.METHOD_SPEC, 0));
      default -> tx.changeSubfield(entity, field.id(), Subfield.VALUE, value(field.type(), 0));
    }
  }

  private Value value(DataType type, int depth) {
    if (depth > 3 || random.nextInt(8) == 0) {
      return type.nullValue();
    }
    return switch (type) {
      case CHAR_VAR -> Value.of(text());
      case GRAPHIC_VAR -> new Value.GraphicVar(text());
      case INTEGER ->
          Value.of(pick(List.of(Integer.MIN_VALUE, Integer.MAX_VALUE, random.nextInt())));
      case SMALLINT -> new Value.Smallint((short) random.nextInt());
      case FLOATING ->
          new Value.Floating(
              pick(
                  List.of(
                      -0.0, Double.MIN_VALUE, 1e300, Double.longBitsToDouble(random.nextLong()))));
      case TIME_STAMP -> new Value.TimeStamp(random.nextLong(1L << random.nextInt(1, 48)));
      case ANONYMOUS_VAR -> Value.of(bytes());
      case BER_VAR -> new Value.BerVar(Bytes.ofHex("0202ABCD"));
      case INDEX_LIST ->
          new ListValue.IndexList(
              several(() -> random.nextBoolean() ? bytes() : Bytes.ofText(text())));
      case SELF_DEFINING -> items(depth);
      case METHOD_PARAMETER_LIST -> new Value.MethodParameters(items(depth));
      case METHOD_SPEC -> new MethodSpec("EKGCTIM", items(depth));
      case FIELD_ID -> tx.queryFieldId(pick(List.of("Many", "MyName", "Everywhere")));
      case CLASS_ID -> pick(classes);
      case OBJECT_ID -> pick(objects);
      case OBJECT_LINK -> link();
      case OBJECT_LINK_LIST -> new ListValue.ObjectLinks(several(this::link));
      case CLASS_ID_LIST -> new ListValue.ClassIds(several(() -> pick(classes)));
      case OBJECT_ID_LIST -> new ListValue.ObjectIds(several(() -> pick(objects)));
      case CLASS_LINK_LIST ->
          new ListValue.ClassLinks(
              several(() -> new ListValue.ClassLink(pick(classes), tx.queryFieldId("One"))));
      case APPLICATION_ID, METHOD_NAME, SHORT_NAME, SUBSCRIBE_ID, OBJECT_NAME ->
          new Value.Name(type, pick(List.of("N1", "a b", "'", "")));
      case CHAR_VAR_ADDR, ECB_ADDRESS -> new Value.Address(type, random.nextInt());
      case TRANS_ID -> new Value.TransId(random.nextLong());
      case RECIPIENT_SPEC -> recipient();
      case SUBSCRIPT_SPEC -> subscription();
      case SUBSCRIPT_SPEC_LIST -> new ListValue.Subscriptions(several(this::subscription));
    };
  }

  private SelfDefining items(int depth) {
    return new SelfDefining(several(() -> value(pick(List.of(DataType.values())), depth + 1)));
  }

  private Subscription subscription() {
    return new Subscription(MethodSpec.of("EKGCTIM", Value.of(1)), recipient());
  }

  private Recipient recipient() {
    return new Recipient(
        "a.long.user.name", "Q", Bytes.ofHex(pick(List.of("", "01", "0102030405060708"))));
  }

  private ObjectLink link() {
    return new ObjectLink(pick(objects), tx.queryFieldId("Many"));
  }

  private LinkEnd end() {
    return new LinkEnd(pick(objects), Field.named(pick(List.of("Many", "Many", "More", "One"))));
  }

  private String objectName() {
    StringBuilder name = new StringBuilder("o");
    random
        .ints(random.nextInt(5) == 0 ? 253 : 6, 0, NAME_CHARACTERS.length())
        .forEach(i -> name.append(NAME_CHARACTERS.charAt(i)));
    return name.toString();
  }

  private String text() {
    return String.join("", several(() -> pick(TEXT)));
  }

  private Bytes bytes() {
    byte[] bytes = new byte[random.nextInt(80)];
    random.nextBytes(bytes);
    return Bytes.of(bytes);
  }

  private <T> List<T> several(Supplier<T> one) {
    return Stream.generate(one).limit(random.nextInt(5)).toList();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
