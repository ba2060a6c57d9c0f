package org.netfocal.rodm.internal.loader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.loader.LoadProgress;
import org.netfocal.api.rodm.loader.LoadRequest;
import org.netfocal.api.rodm.loader.LoadResult;
import org.netfocal.api.rodm.loader.LoadSource;
import org.netfocal.api.rodm.loader.UnloadRequest;
import org.netfocal.api.rodm.method.MethodContext;
import org.netfocal.api.rodm.method.ObjectIndependentMethod;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.testkit.TestAuthority;

class LoaderServiceTest {
  private final Appliance appliance = new Appliance().with(Appliance.SITE);

  @AfterEach
  void stop() {
    appliance.close();
  }

  @Test
  void aFailureKeepsWhatCameBeforeAndSkipsTheRestOfItsStatement() {
    LoadResult result =
        appliance.load(
            """
            CREATE OBJCLASS ::= Router; OBJINST ::= MyName = (CHARVAR) 'r';
              ATTRLIST Site ::= (CHARVAR) 'Oslo',
                Status ::= (SMALLINT) 1, Tags ::= (INDEXLIST) ((CHARVAR) 'skipped'); END;
            OP Router HAS_INSTANCE next;
            """);

    assertThat(result.returnCode()).isEqualTo(4);
    assertThat(result.listing())
        .anyMatch(line -> line.matches("NFC751E f, line 3, column 5: .*8/66.*"));
    assertThat(appliance.value("Router", "r", "Site")).isEqualTo(Value.of("Oslo"));
    assertThat(appliance.value("Router", "r", "Tags")).isEqualTo(DataType.INDEX_LIST.nullValue());
    assertThat(exists("next")).isTrue();
  }

  @Test
  void severityErrorStopsAtAStatementThatRodmRefuses() {
    String text = "OP Router HAS_INSTANCE a; OP Absent HAS_INSTANCE b; OP Router HAS_INSTANCE c;";

    assertThat(appliance.load(text, "SEVERITY", "ERROR").returnCode()).isEqualTo(8);
    assertThat(exists("a")).isTrue();
    assertThat(exists("c")).isFalse();
  }

  @Test
  void warningsAndDeletingWhatIsAbsentAreListedButAreNoErrors() {
    LoadResult result =
        appliance.load(
            """
            OP Router HAS_INSTANCE core1; OP Device HAS_FIELD (INTEGER) Status;
            OP Router HAS_NO_INSTANCE absent; OP Router FORCE_HAS_NO_INSTANCE absent;
            OP Absent NOT_A_CLASS; OP Absent FORCE_NOT_A_CLASS; OP Router HAS_NO_FIELD Absent;
            OP Router.core1 INHERITS Site;
            OP New HAS_PARENT Device; OP * HAS_FIELD (INTEGER) F; OP *.* HAS_NO_SUBFIELD QUERY;
            """);

    assertThat(result.returnCode()).as(result.listing().toString()).isZero();
    assertThat(result.listing()).filteredOn(line -> line.startsWith("NFC752W")).hasSize(9);
  }

  @Test
  void aClassThatExistsIsAnErrorUnlessTheLoadIsAMerge() {
    LoadRequest again = LoadRequest.of(LoadSource.of("f", Appliance.SITE));

    assertThat(appliance.loader.load(TestAuthority.ADMIN, again).listing())
        .anyMatch(line -> line.contains("8/87"));
    assertThat(appliance.loader.load(TestAuthority.ADMIN, again.merging()))
        .extracting(LoadResult::returnCode, LoadResult::warnings)
        .containsExactly(0, 0L);
  }

  @Test
  void hasValueRunsTheChangeMethodAndSubfieldHasValueDoesNot() {
    appliance
        .with(new Doubler())
        .with(
            """
            OP Device..Status.CHANGE SUBFIELD_HAS_VALUE (METHODSPEC) ('DOUBLER' ());
            OP Router.core1.Status HAS_VALUE (INTEGER) 4;
            OP Router.core2.Status.VALUE SUBFIELD_HAS_VALUE (INTEGER) 4;
            """);

    assertThat(appliance.value("Router", "core1", "Status")).isEqualTo(Value.of(8));
    assertThat(appliance.value("Router", "core2", "Status")).isEqualTo(Value.of(4));
  }

  @Test
  void namesBecomeIdsWhenTheyAreLoaded() {
    appliance.with(
        """
        Ref MANAGED OBJECT CLASS; PARENT IS UNIVERSALCLASS;
          ATTRLIST C CLASSID INIT(Router), O OBJECTID INIT(Router.core1), F FIELDID INIT(Router.Site);
        END;
        """);

    ObjectId core = (ObjectId) appliance.value("Router", "core1", "MyID");
    assertThat(appliance.value("Ref", "", "C")).isEqualTo(Value.of(core.classId().value()));
    assertThat(appliance.value("Ref", "", "O"))
        .isEqualTo(Value.of(Bytes.ofHex("%016X".formatted(core.value()))));
    FieldId site = appliance.read(view -> view.queryFieldId("Site"));
    assertThat(appliance.value("Ref", "", "F")).isEqualTo(site);
    assertThat(appliance.load("OP Ref..O HAS_VALUE (OBJECTID) Router.absent;").returnCode())
        .isEqualTo(4);
  }

  @Test
  void theMethodTableInstallsWhatInvokedWithThenRuns() {
    List<SelfDefining> calls = new ArrayList<>();
    appliance.rodm.addMethod(
        new ObjectIndependentMethod() {
          @Override
          public String name() {
            return "RECORD";
          }

          @Override
          public void run(MethodContext context) {
            calls.add(context.shortLivedParameters());
          }
        });

    LoadResult result =
        appliance.loader.load(
            TestAuthority.ADMIN,
            LoadRequest.of(
                    LoadSource.of("f", "OP RECORD INVOKED_WITH (SELFDEFINING) ((INTEGER) 7);"))
                .withMethodTable(LoadSource.of("m", "RECORD    mine\nRECORD\n")));

    assertThat(result.returnCode()).isZero();
    assertThat(result.listing()).anyMatch(line -> line.startsWith("EKG8568W m, line 2"));
    assertThat(calls).containsExactly(SelfDefining.of(Value.of(7)));
  }

  @Test
  void verifyTestsEachPrimitiveAndChangesNothing() {
    String before = appliance.unload(UnloadRequest.ALL);
    List<String> untrue =
        List.of(
            "OP Router HAS_PARENT UniversalClass;",
            "OP Router NOT_A_CLASS;",
            "OP Router HAS_FIELD (CHARVAR) Site;",
            "OP Device HAS_FIELD (SMALLINT) Status;",
            "OP Device HAS_PRV_FIELD (INTEGER) Status;",
            "OP Device HAS_NO_FIELD Status;",
            "OP Device.Site HAS_SUBFIELD QUERY;",
            "OP Device.Status HAS_NO_SUBFIELD QUERY;",
            "OP Router HAS_INSTANCE absent;",
            "OP Router FORCE_HAS_NO_INSTANCE core1;",
            "OP Router.core2.Status HAS_VALUE (INTEGER) 129;",
            "OP Router.core2.Status.PREV_VALUE SUBFIELD_HAS_VALUE (INTEGER) 130;",
            "OP Router.core2 INHERITS Status;",
            "OP Router.core2.Peers IS_LINKED_TO Device.'edge.1'.Uplink;",
            "OP Router.core2.Peers IS_NOT_LINKED_TO Router.core1.Peers;");
    String alsoTrue =
        """
        OP Absent NOT_A_CLASS; OP Router HAS_NO_INSTANCE absent; OP Router HAS_NO_FIELD Site;
        OP Router.core1 INHERITS Status; OP Router.core1.Site HAS_VALUE (CHARVAR) 'Paris';
        OP Router.core2.Peers IS_NOT_LINKED_TO Device.'edge.1'.Uplink; OP ABSENT INVOKED_WITH;
        """;

    assertThat(appliance.load(Appliance.SITE + alsoTrue, "OP", "VERIFY").errors()).isZero();
    assertThat(untrue).allMatch(text -> appliance.load(text, "OP", "VERIFY").returnCode() == 4);
    assertThat(appliance.unload(UnloadRequest.ALL)).isEqualTo(before);
  }

  @Test
  void forceDeletesLinksObjectsAndSubclassesOverSeveralTransactions() {
    appliance.with(
        IntStream.range(0, ForcedDeletion.CHANGES_PER_TRANSACTION + 5)
            .mapToObj(
                i ->
                    "OP Router HAS_INSTANCE r%d; OP *.*.Uplink IS_LINKED_TO Router.core1.Peers;\n"
                        .formatted(i))
            .collect(Collectors.joining()));
    assertThat(appliance.load("OP Router HAS_NO_INSTANCE core1;").returnCode()).isEqualTo(4);

    appliance.with("OP Router FORCE_HAS_NO_INSTANCE core1;");
    assertThat(appliance.value("Device", "edge.1", "Uplink")).isEqualTo(ObjectLink.NULL);
    appliance.with("OP Device FORCE_NOT_A_CLASS;");
    assertThat(appliance.<Optional<ClassId>>read(view -> view.findClass("Router"))).isEmpty();
    assertThat(appliance.<Optional<ClassId>>read(view -> view.findClass("Device"))).isEmpty();
  }

  @Test
  void aForcedDeletionThatIsRefusedDeletesNothing() {
    String before = appliance.unload(UnloadRequest.ALL);

    assertThat(appliance.load("OP UniversalClass FORCE_NOT_A_CLASS;").returnCode()).isEqualTo(4);
    assertThat(as(TestAuthority.OPERATOR, "OP Device FORCE_NOT_A_CLASS;").listing())
        .anyMatch(line -> line.contains("8/9)"));
    assertThat(appliance.unload(UnloadRequest.ALL)).isEqualTo(before);
  }

  @Test
  void aViewerMayNotLoadAndAnOperatorsLoadIsAuditedOnce() {
    String text = "OP Router HAS_INSTANCE a; OP Router HAS_INSTANCE b;";

    assertThatThrownBy(() -> as(TestAuthority.VIEWER, text))
        .isInstanceOf(NotAuthorizedException.class);
    assertThat(exists("a")).isFalse();
    as(TestAuthority.OPERATOR, text);
    assertThat(appliance.authority.changes())
        .filteredOn(change -> change.startsWith("oper1"))
        .containsExactly("oper1 loaded f into RODM: 2 statements, 0 failed, return code 0");
  }

  @Test
  void aFullStoreEndsTheLoadWith12AndSaysFromWhereNothingWasDone() {
    appliance.store.setFull(true);

    LoadResult result = appliance.load("\nOP Router HAS_INSTANCE a;");

    assertThat(result.returnCode()).isEqualTo(12);
    assertThat(result.statements()).isZero();
    assertThat(result.listing())
        .anyMatch(line -> line.startsWith("NFC756E Nothing was done from f, line 2"));
    assertThat(exists("a")).isFalse();
  }

  @Test
  void aRunningLoadShowsItsProgress() {
    List<LoadProgress> seen = new ArrayList<>();

    appliance.loader.load(
        TestAuthority.ADMIN,
        LoadRequest.of(LoadSource.of("f", "OP Router HAS_INSTANCE a;"))
            .withProgress(progress -> seen.addAll(appliance.loader.running(TestAuthority.VIEWER))));

    assertThat(seen).containsExactly(new LoadProgress("f", 1, 1, 0));
    assertThat(appliance.loader.running(TestAuthority.VIEWER)).isEmpty();
  }

  private LoadResult as(Caller caller, String text) {
    return appliance.loader.load(caller, LoadRequest.of(LoadSource.of("f", text)));
  }

  private boolean exists(String router) {
    return appliance.read(view -> view.exists(Entity.ofObject("Router", router)));
  }
}
