package org.netfocal.rodm.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.netfocal.api.rodm.Answer;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldChange;
import org.netfocal.api.rodm.FieldInfo;
import org.netfocal.api.rodm.FieldScope;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reply;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.SubfieldRef;
import org.netfocal.api.rodm.Value;
import org.netfocal.rodm.internal.function.RodmSettings;

class ModelTest extends RodmFixture {
  @Test
  void theNearestLocalValueWins() {
    assertThat(set(DEVICE, STATUS, 1)).isEqualTo("0/0");
    assertThat((Object) read(view -> view.queryField(CORE, STATUS)))
        .isEqualTo(new Answer<Value>(Value.of(1), new Outcome(0, 143)));

    assertThat(set(ROUTER, STATUS, 2)).isEqualTo("0/142");
    assertThat(set(CORE, STATUS, 2)).isEqualTo("0/26");
    assertThat(set(ROUTER, STATUS, 3)).isEqualTo("0/0");

    assertThat(List.of(number(DEVICE, STATUS), number(CORE, STATUS), number(EDGE, STATUS)))
        .containsExactly(1, 2, 3);
  }

  @Test
  void revertingDropsTheLocalValueWithItsHistory() {
    set(DEVICE, STATUS, 1);
    set(CORE, STATUS, 2);

    assertThat(codes(tx -> tx.revertToInherited(CORE, STATUS, Subfield.VALUE))).isEqualTo("0/0");

    assertThat(number(CORE, STATUS)).isEqualTo(1);
    assertThat(subfield(CORE, STATUS, Subfield.PREV_VAL)).isEqualTo(Value.of(0));
    assertThat(codes(tx -> tx.revertToInherited(CORE, STATUS, Subfield.VALUE))).isEqualTo("4/40");
    assertThat(codes(tx -> tx.revertToInherited(DEVICE, STATUS, Subfield.VALUE))).isEqualTo("4/41");
    assertThat(codes(tx -> tx.revertToInherited(CORE, PEERS, Subfield.VALUE))).isEqualTo("8/65");
    assertThat(codes(tx -> tx.revertToInherited(CORE, STATUS, Subfield.NOTIFY))).isEqualTo("8/70");
    assertThat(codes(tx -> tx.revertToInherited(CORE, STATUS, Subfield.TIMESTAMP)))
        .isEqualTo("8/71");
  }

  @Test
  void onlyAFieldChangeKeepsHistory() {
    set(CORE, STATUS, 1);
    set(CORE, STATUS, 2);
    Instant changed = clock.instant();
    clock.advance(Duration.ofMinutes(1));

    write(tx -> tx.changeSubfield(CORE, STATUS, Subfield.VALUE, Value.of(3)));

    assertThat(number(CORE, STATUS)).isEqualTo(3);
    assertThat(subfield(CORE, STATUS, Subfield.PREV_VAL)).isEqualTo(Value.of(1));
    assertThat(subfield(CORE, STATUS, Subfield.TIMESTAMP))
        .isEqualTo(new Value.TimeStamp(changed.toEpochMilli() + 12_219_379_200_000L));
  }

  @Test
  void somethingMissingIsAWarningInAQueryAndAnErrorInAnAction() {
    Entity noClass = Entity.ofObject("Switch", "a");
    Entity noObject = Entity.ofObject("Router", "a");

    assertThat(codes(tx -> tx.queryField(noClass, STATUS))).isEqualTo("4/52");
    assertThat(codes(tx -> tx.queryField(noObject, STATUS))).isEqualTo("4/54");
    assertThat(codes(tx -> tx.queryField(CORE, Field.named("status")))).isEqualTo("4/56");
    assertThat(codes(tx -> tx.querySubfield(CORE, LIMIT, Subfield.PREV_VAL))).isEqualTo("4/62");
    assertThat(set(noClass, STATUS, 1)).isEqualTo("8/52");
    assertThatThrownBy(() -> write(tx -> tx.changeField(noObject, STATUS, Value.of(1))))
        .hasMessage("class Router has no object a (RODM 8/54)");
  }

  @Test
  void aValueIsNeverConverted() {
    assertThatThrownBy(
            () -> write(tx -> tx.changeField(CORE, STATUS, new Value.Smallint((short) 1))))
        .hasMessage(
            "the value of field Status of Router.core-1 is of type Integer, not Smallint (RODM 8/66)");
  }

  @Test
  void aSwapNeedsTheExpectedValue() {
    assertThat(
            codes(tx -> tx.swapField(CORE, STATUS, Value.of(9), Value.of(1), SelfDefining.EMPTY)))
        .isEqualTo("8/39");
    assertThat(
            codes(tx -> tx.swapField(CORE, STATUS, Value.of(0), Value.of(1), SelfDefining.EMPTY)))
        .isEqualTo("0/142");
    assertThat(codes(tx -> tx.swapSubfield(CORE, STATUS, Subfield.VALUE, Value.of(1), Value.of(2))))
        .isEqualTo("0/0");
    assertThat(number(CORE, STATUS)).isEqualTo(2);
  }

  @Test
  void aPrivateFieldIsHiddenFromSubclassesAndObjects() {
    Field secret = Field.named("Secret");
    write(tx -> tx.createField(ROUTER, "Secret", DataType.INTEGER, FieldScope.PRIVATE, Set.of()));

    assertThat(set(ROUTER, secret, 1)).isEqualTo("0/0");
    assertThat(set(CORE, secret, 1)).isEqualTo("8/56");
    assertThat(codes(tx -> tx.createField(DEVICE, "Secret", DataType.INTEGER))).isEqualTo("8/94");
    assertThat(codes(tx -> tx.deleteField(ROUTER, secret))).isEqualTo("0/0");
  }

  @Test
  void aFieldDefinedAboveItsTwinTakesItOver() {
    Field ports = Field.named("Ports");
    write(tx -> tx.createField(ROUTER, "Ports", DataType.INTEGER));

    assertThat(codes(tx -> tx.createField(DEVICE, "Ports", DataType.SMALLINT))).isEqualTo("8/93");
    assertThat(codes(tx -> tx.createField(DEVICE, "Ports", DataType.INTEGER, Subfield.NOTIFY)))
        .isEqualTo("8/93");
    assertThat(codes(tx -> tx.createField(DEVICE, "Ports", DataType.INTEGER))).isEqualTo("4/97");
    set(DEVICE, ports, 48);

    assertThat(number(CORE, ports)).isZero();
    assertThat(readList(view -> view.definedFields(ROUTER))).isEmpty();
    assertThat(codes(tx -> tx.createField(ROUTER, "Ports", DataType.INTEGER))).isEqualTo("4/92");
  }

  @Test
  void structureInUseCannotBeDeleted() {
    write(tx -> tx.link(end(CORE, PEERS), end(EDGE, UPLINK)));

    assertThat(codes(tx -> tx.deleteClass(ROUTER))).isEqualTo("8/90");
    assertThat(codes(tx -> tx.deleteField(DEVICE, LIMIT))).isEqualTo("8/60");
    assertThat(codes(tx -> tx.deleteField(ROUTER, LIMIT))).isEqualTo("8/103");
    assertThat(codes(tx -> tx.deleteSubfields(DEVICE, STATUS, Set.of(Subfield.QUERY))))
        .isEqualTo("8/60");
    assertThat(codes(tx -> tx.deleteSubfields(DEVICE, STATUS, Set.of(Subfield.VALUE))))
        .isEqualTo("8/106");
    assertThat(codes(tx -> tx.deleteObject(CORE))).isEqualTo("8/111");
  }

  @Test
  void aLinkFieldTakesOnlySomeSubfields() {
    assertThat(
            codes(
                tx ->
                    tx.createField(
                        DEVICE, "Links", DataType.OBJECT_LINK, Subfield.QUERY, Subfield.NOTIFY)))
        .isEqualTo("4/100");
    assertThat(
            codes(
                tx ->
                    tx.createSubfields(
                        DEVICE, Field.named("Links"), Set.of(Subfield.PREV_VAL, Subfield.CHANGE))))
        .isEqualTo("8/100");

    assertThat(read(view -> view.queryFieldStructure(CORE, Field.named("Links"))).subfields())
        .containsExactly(Subfield.VALUE, Subfield.CHANGE, Subfield.NOTIFY);
  }

  @Test
  void whatRodmCreatedIsProtected() {
    assertThat(codes(tx -> tx.changeField(CORE, Field.named("MyName"), Value.of("x"))))
        .isEqualTo("8/67");
    assertThat(codes(tx -> tx.changeField(SYSTEM, Field.named("EKG_Name"), Value.of("x"))))
        .isEqualTo("8/145");
    assertThat(set(SYSTEM, Field.named("EKG_ExternalLogState"), 3)).isEqualTo("8/176");
    assertThat(codes(tx -> tx.createField(DEVICE, "MyName", DataType.CHAR_VAR))).isEqualTo("8/91");
    assertThat(codes(tx -> tx.createField(DEVICE, "Id", DataType.OBJECT_ID))).isEqualTo("8/96");
    assertThat(codes(tx -> tx.createClass(METHODS, "Mine"))).isEqualTo("8/186");
    assertThat(codes(tx -> tx.deleteClass(METHODS))).isEqualTo("8/89");
    assertThat(codes(tx -> tx.createObject(Entity.ofClass("EKG_User"), "me"))).isEqualTo("8/170");
    assertThat(codes(tx -> tx.deleteObject(SYSTEM))).isEqualTo("8/170");
  }

  @Test
  void everyEntityDescribesItself() {
    Field whatIAm = Field.named("WhatIAm");

    assertThat(List.of(number(CORE, whatIAm), number(ROUTER, whatIAm), number(DEVICE, whatIAm)))
        .containsExactly(1, 3, 4);
    assertThat(
            readList(
                view ->
                    List.of(
                        view.text(EDGE, Field.named("MyName")),
                        view.text(EDGE, Field.named("MyPrimaryParentName")))))
        .containsExactly("edge.1", "Router");
    assertThat(subfield(ROUTER, Field.named("MyObjectChildren"), Subfield.VALUE))
        .isEqualTo(
            read(
                view ->
                    new ListValue.ObjectIds(
                        List.of((ObjectId) view.id(CORE), (ObjectId) view.id(EDGE)))));
    assertThat(readList(view -> view.queryEntityStructure(CORE)))
        .extracting(FieldInfo::name)
        .containsExactly(
            "MyPrimaryParentID",
            "MyPrimaryParentName",
            "MyID",
            "MyName",
            "WhatIAm",
            "Status",
            "Limit",
            "Site",
            "Peers",
            "Uplink",
            "Action");
  }

  @Test
  void namesAreChecked() throws InterruptedException {
    assertThatThrownBy(() -> write(tx -> tx.createObject(ROUTER, "a b")))
        .hasMessage("object name 'a b' cannot have ' ' as character 2 (RODM 8/109)");
    assertThat(codes(tx -> tx.createObject(ROUTER, "a".repeat(254)))).isEqualTo("0/0");
    assertThat(codes(tx -> tx.createObject(ROUTER, "a".repeat(255)))).isEqualTo("8/109");
    assertThat(codes(tx -> tx.createObject(ROUTER, "Zürich"))).isEqualTo("8/109");
    assertThat(codes(tx -> tx.createClass(DEVICE, "EKG_Mine"))).isEqualTo("8/86");
    assertThat(codes(tx -> tx.createClass(ROUTER, "Device"))).isEqualTo("8/87");

    settings = RodmSettings.parse("RODM", "false", "1", "1");
    restart();

    assertThat(codes(tx -> tx.createObject(ROUTER, "Zürich"))).isEqualTo("0/0");
    assertThat(codes(tx -> tx.createObject(ROUTER, "#1"))).isEqualTo("8/109");
  }

  @Test
  void anUnnamedObjectGetsTheNextFreeName() {
    write(tx -> tx.createObject(ROUTER, "EKG0000002"));

    assertThat(
            writeList(
                tx ->
                    List.of(
                        tx.name(tx.createObject(ROUTER, null).value()),
                        tx.name(tx.createObject(ROUTER, null).value()))))
        .containsExactly("EKG0000001", "EKG0000003");
  }

  @Test
  void aLinkIsSeenFromBothEndsAndNeverReplaced() {
    ObjectId spare = write(tx -> tx.createObject(ROUTER, "spare").value());

    assertThat(codes(tx -> tx.link(end(CORE, PEERS), end(EDGE, UPLINK)))).isEqualTo("0/0");

    assertThat(subfield(EDGE, UPLINK, Subfield.VALUE))
        .isEqualTo(
            read(view -> new ObjectLink((ObjectId) view.id(CORE), view.queryFieldId("Peers"))));
    assertThat(subfield(CORE, PEERS, Subfield.TIMESTAMP))
        .isEqualTo(Value.TimeStamp.of(clock.instant()));
    assertThat(codes(tx -> tx.link(end(EDGE, UPLINK), end(CORE, PEERS)))).isEqualTo("4/72");
    assertThat(codes(tx -> tx.link(end(EDGE, UPLINK), end(spare, PEERS)))).isEqualTo("8/141");
    assertThat(codes(tx -> tx.link(end(CORE, PEERS), end(CORE, UPLINK)))).isEqualTo("8/73");
    assertThat(codes(tx -> tx.link(end(CORE, PEERS), end(EDGE, STATUS)))).isEqualTo("8/74");
    assertThat(codes(tx -> tx.link(end(CORE, PEERS), end(ROUTER, PEERS)))).isEqualTo("8/214");
    assertThat(codes(tx -> tx.unlink(end(CORE, PEERS), end(spare, PEERS)))).isEqualTo("4/75");
  }

  @Test
  void aFullMeshKeepsItsLinksInOrder() throws InterruptedException {
    List<ObjectId> mesh =
        write(
            tx ->
                IntStream.range(0, 60)
                    .mapToObj(i -> tx.createObject(ROUTER, "m" + i).value())
                    .toList());
    List<Outcome> outcomes =
        write(
            tx ->
                mesh.stream()
                    .flatMap(
                        a ->
                            mesh.stream()
                                .filter(b -> !a.equals(b))
                                .map(b -> tx.linkNoTrigger(end(a, PEERS), end(b, PEERS))))
                    .toList());
    write(tx -> tx.unlinkNoTrigger(end(mesh.get(30), PEERS), end(mesh.get(59), PEERS)));
    write(tx -> tx.linkNoTrigger(end(mesh.get(59), PEERS), end(mesh.get(30), PEERS)));
    restart();

    List<ObjectId> expected = new ArrayList<>(mesh.subList(0, 59));
    expected.add(expected.remove(30));
    assertThat(outcomes).filteredOn(Outcome.OK::equals).hasSize(60 * 59 / 2);
    assertThat(((ListValue.ObjectLinks) subfield(mesh.get(59), PEERS, Subfield.VALUE)).items())
        .extracting(ObjectLink::object)
        .isEqualTo(expected);
  }

  @Test
  void manyObjectsAreFoundAndWalkedAfterMostAreDeleted() {
    List<ObjectId> all =
        write(
            tx ->
                IntStream.range(0, 3000)
                    .mapToObj(i -> tx.createObject(DEVICE, "d" + i).value())
                    .toList());
    Predicate<ObjectId> kept = id -> id.number() % 700 == 0;
    write(tx -> all.stream().filter(kept.negate()).map(tx::deleteObject).toList());

    List<ObjectId> later = new ArrayList<>();
    read(
        view -> {
          view.objectsAfter(all.get(1000)).forEach(later::add);
          return later;
        });
    assertThat(later).containsExactly(all.get(1399), all.get(2099), all.get(2799));
    assertThat(
            (Object)
                read(
                    view ->
                        IntStream.range(0, 3000)
                            .mapToObj(i -> view.findObject(DEVICE, "d" + i))
                            .flatMap(Optional::stream)
                            .toList()))
        .isEqualTo(all.stream().filter(kept).toList());
  }

  @Test
  void locateFindsLocalAndInheritedKeys() {
    write(tx -> tx.changeField(DEVICE, SITE, Value.of("Oslo")));
    write(tx -> tx.changeField(EDGE, SITE, Value.of("Rome")));

    assertThat(locate(SITE, "Oslo")).containsExactly("core-1");
    assertThat(locate(SITE, "Rome")).containsExactly("edge.1");
    assertThat(locate(SITE, "rome")).isEmpty();
    assertThat(codes(tx -> tx.locate(STATUS, Value.of("1")))).isEqualTo("8/225");
    assertThat(
            codes(
                tx ->
                    tx.createField(
                        DEVICE, "N", DataType.INTEGER, FieldScope.PUBLIC_INDEXED, Set.of())))
        .isEqualTo("8/224");
  }

  @Test
  void locateTakesEachItemOfAListAndIgnoresTheCaseOfADisplayName() {
    write(
        tx -> {
          tx.createField(DEVICE, "Tags", DataType.INDEX_LIST, FieldScope.PUBLIC_INDEXED, Set.of());
          tx.createField(
              DEVICE,
              "DisplayResourceName",
              DataType.CHAR_VAR,
              FieldScope.PUBLIC_INDEXED,
              Set.of());
          tx.changeField(
              CORE,
              Field.named("Tags"),
              new ListValue.IndexList(List.of(Bytes.ofHex("C1C2"), Bytes.ofText("東京"))));
          return tx.changeField(EDGE, Field.named("DisplayResourceName"), Value.of("Edge One"));
        });

    assertThat(locate(Field.named("Tags"), "AB")).containsExactly("core-1");
    assertThat(locate(Field.named("Tags"), "東京")).containsExactly("core-1");
    assertThat(locate(Field.named("DisplayResourceName"), "EDGE one")).containsExactly("edge.1");
  }

  @Test
  void listsRunEveryEntryAndReportTheFirstOfTheWorst() {
    Answer<List<Reply>> list =
        write(
            tx ->
                tx.executeFunctionList(
                    List.of(
                        t -> t.createObject(ROUTER, "core-1"),
                        t -> t.changeField(CORE, STATUS, Value.of("up")),
                        t -> t.deleteClass(DEVICE),
                        t ->
                            t.changeMultipleFields(
                                CORE,
                                List.of(
                                    new FieldChange(PEERS, Value.of(1)),
                                    new FieldChange(STATUS, Value.of(7)))),
                        t ->
                            t.queryMultipleSubfields(
                                CORE,
                                List.of(
                                    new SubfieldRef(STATUS, Subfield.VALUE),
                                    new SubfieldRef(LIMIT, Subfield.QUERY))))));

    assertThat(list.value())
        .extracting(reply -> reply.outcome().toString())
        .containsExactly("4/110", "8/66", "8/90", "8/65", "4/62");
    assertThat(list.outcome()).hasToString("8/66");
    assertThat(number(CORE, STATUS)).isEqualTo(7);
    assertThat(
            codes(
                tx ->
                    tx.changeMultipleFields(
                        CORE, Collections.nCopies(257, new FieldChange(STATUS, Value.of(1))))))
        .isEqualTo("8/223");
  }

  private List<String> locate(Field field, String key) {
    return read(view -> view.locate(field, Value.of(key)).stream().map(view::name).toList());
  }
}
