package org.netfocal.rodm.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.Recipient;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Subscription;
import org.netfocal.api.rodm.Value;

class ValueTest extends RodmFixture {
  private static final Recipient RECIPIENT = new Recipient("ada", "Q", Bytes.ofHex("01"));
  private static final Subscription SUBSCRIPTION =
      new Subscription(MethodSpec.of("M", Value.of(1)), RECIPIENT);
  private static final ObjectLink LINK = new ObjectLink(new ObjectId(-2), new FieldId(3));

  @Test
  void everyTypeSurvivesARestart() throws InterruptedException {
    List<Value> samples =
        List.of(
            new ClassId(7),
            new ListValue.ClassIds(List.of(new ClassId(1))),
            new Value.Name(DataType.APPLICATION_ID, "ADA"),
            Value.of("naïve \0 😀"),
            new Value.GraphicVar("東京"),
            new ListValue.ClassLinks(
                List.of(new ListValue.ClassLink(new ClassId(1), new FieldId(2)))),
            new Value.Address(DataType.CHAR_VAR_ADDR, -1),
            new Value.Address(DataType.ECB_ADDRESS, 8),
            new Value.Floating(-1.5e-300),
            Value.of(Integer.MIN_VALUE),
            new Value.Name(DataType.METHOD_NAME, "M"),
            new Value.MethodParameters(SelfDefining.of(Value.of(2))),
            SUBSCRIPTION.method(),
            new ObjectId(Long.MIN_VALUE),
            new ListValue.ObjectIds(List.of(new ObjectId(5))),
            LINK,
            new ListValue.ObjectLinks(List.of(LINK)),
            new Value.Name(DataType.OBJECT_NAME, "a.b"),
            SelfDefining.of(SelfDefining.EMPTY),
            RECIPIENT,
            new Value.Smallint(Short.MIN_VALUE),
            new Value.Name(DataType.SUBSCRIBE_ID, "Q"),
            new Value.Name(DataType.SHORT_NAME, "S"),
            SUBSCRIPTION,
            new ListValue.Subscriptions(List.of(SUBSCRIPTION)),
            new FieldId(9),
            Value.TimeStamp.of(clock.instant()),
            new Value.TransId(Long.MAX_VALUE),
            Value.of(Bytes.ofHex("00FF")),
            new Value.BerVar(Bytes.ofHex("020105")),
            new ListValue.IndexList(List.of(Bytes.EMPTY, Bytes.ofText("a"))));
    assertThat(samples).extracting(Value::type).containsExactly(DataType.values());

    assertThat(store(new SelfDefining(samples))).isEqualTo("0/142");
    restart();

    assertThat(subfield(CORE, Field.named("SelfDefining"), Subfield.VALUE))
        .isEqualTo(new SelfDefining(samples));
  }

  @Test
  void aNewFieldHoldsItsTypesNull() {
    List<DataType> types =
        Arrays.stream(DataType.values()).filter(type -> !type.reserved()).toList();

    List<Value> values =
        write(
            tx ->
                types.stream()
                    .map(type -> tx.value(CORE, tx.createField(DEVICE, type.label(), type).value()))
                    .toList());

    assertThat(values).hasSize(14).extracting(Value::type).isEqualTo(types);
    assertThat(values)
        .contains(
            Value.of(""),
            Value.of(0),
            MethodSpec.of("NullMeth"),
            new Value.TimeStamp(0),
            SelfDefining.of());
  }

  @Test
  void lengthsAreLimited() {
    assertThat(store(Value.of("x".repeat(32_767)))).isEqualTo("0/142");
    assertThat(store(Value.of("x".repeat(32_768)))).isEqualTo("8/147");
    assertThat(store(new Value.GraphicVar("東".repeat(16_384)))).isEqualTo("8/147");
    assertThat(store(Value.of(Bytes.of(new byte[32_768])))).isEqualTo("8/147");
    assertThat(store(new SelfDefining(Collections.nCopies(5461, Value.of(1))))).isEqualTo("0/142");
    assertThat(store(new SelfDefining(Collections.nCopies(5462, Value.of(1))))).isEqualTo("8/147");
  }

  @Test
  void nestingIsLimited() {
    assertThat(store(nested(64))).isEqualTo("0/142");
    assertThat(store(nested(65))).isEqualTo("8/23");
    assertThat(store(nested(100_000))).isEqualTo("8/23");
  }

  @Test
  void anIndexListHasDistinctShortItems() {
    assertThat(store(new ListValue.IndexList(List.of(Bytes.ofText("a"), Bytes.ofText("a")))))
        .isEqualTo("8/231");
    assertThat(store(new ListValue.IndexList(List.of(Bytes.of(new byte[255]))))).isEqualTo("8/232");
  }

  @Test
  void aBerHeaderMustMatchItsContent() {
    assertThat(store(ber("1F8105" + "01AA"))).isEqualTo("0/142");
    assertThat(store(ber("04820165" + "00".repeat(357)))).isEqualTo("0/0");
    assertThat(store(ber("0482FF66" + "00".repeat(357)))).isEqualTo("0/0");
    assertThat(List.of("04", "1F81", "0402AA", "0484FFFF"))
        .extracting(hex -> store(ber(hex)))
        .containsOnly("8/23");
  }

  @Test
  void whatCannotBeStoredFaithfullyIsRefused() {
    assertThatThrownBy(() -> write(tx -> tx.changeField(CORE, SITE, Value.of("a\uD800"))))
        .hasMessage(
            "field Site of Router.core-1: the CharVar holds half a surrogate pair (RODM 8/23)");
    assertThat(store(new Value.Floating(Double.NaN))).isEqualTo("8/23");
    assertThat(store(new Value.TimeStamp(-1))).isEqualTo("8/23");
  }

  @Test
  void textAsBytesIsEbcdicAndComesBackWhole() {
    assertThat(Bytes.ofText("RODM").hex()).isEqualTo("D9D6C4D4");
    assertThat(IntStream.range(0, 0x200).mapToObj(c -> (char) c + "a"))
        .allSatisfy(text -> assertThat(Bytes.ofText(text).text()).isEqualTo(text));
  }

  private String store(Value value) {
    return codes(
        tx ->
            tx.changeField(
                CORE, tx.createField(DEVICE, value.type().label(), value.type()).value(), value));
  }

  private static Value ber(String hex) {
    return new Value.BerVar(Bytes.ofHex(hex));
  }

  private static SelfDefining nested(int levels) {
    return Stream.iterate(SelfDefining.EMPTY, inner -> SelfDefining.of(inner))
        .skip(levels - 1L)
        .findFirst()
        .orElseThrow();
  }
}
