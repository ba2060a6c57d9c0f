package org.netfocal.gmfhs.internal.collection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.api.collection.CollectionKind.AGGREGATE;
import static org.netfocal.api.collection.CollectionKind.VIEW;
import static org.netfocal.gmfhs.internal.collection.Site.AGGREGATES;
import static org.netfocal.gmfhs.internal.collection.Site.REALS;
import static org.netfocal.gmfhs.internal.collection.Site.VIEWS;
import static org.netfocal.testkit.TestAuthority.OPERATOR;
import static org.netfocal.testkit.TestAuthority.VIEWER;

import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.collection.CollectionInfo;
import org.netfocal.api.collection.CollectionInfo.State;
import org.netfocal.api.collection.CollectionKind;
import org.netfocal.api.command.Command;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.testkit.TestInvocation;

class CollectorTest {
  private static final String DEFINITIONS = "Network_View_Collection_Class";
  private static final String DOWN = "|" + REALS + "|DisplayStatus|130|.EQ.";
  private static final String ALL_REALS = "|" + REALS + "|MyName|*|.EQ.";

  private final Site site = new Site();

  @BeforeEach
  void twoRoutersOfWhichOneIsDown() {
    site.create(REALS, "r1", "r2");
    status("r1", 130);
    status("r2", 129);
  }

  @AfterEach
  void stop() {
    site.close();
  }

  @Test
  void aLoadedDefinitionWaitsForItsTrigger() {
    loadDown();
    assertThat(site.objects(VIEWS)).isEmpty();
    assertThat(info(VIEW, "Down").state()).isEqualTo(State.WAITING);

    site.set(DEFINITIONS, "Down", "Trigger", Value.of(0));

    assertThat(site.inView("Down")).containsExactly("r1");
    assertThat(site.get(VIEWS, "Down", "Annotation")).isEqualTo(Value.of("In trouble"));
    assertThat(site.get(VIEWS, "Down", "LayoutType")).isEqualTo(Value.of(9));
  }

  @Test
  void aRestartTakesUpWaitingDefinitionsAndKeepsWhatOthersLinkedToAResult() {
    loadDown();
    define(AGGREGATE, "All", ALL_REALS);
    site.create(VIEWS, "Top");
    site.load(
        "OP %s.Top.ContainsObjects IS_LINKED_TO %s.All.ContainedInView;"
            .formatted(VIEWS, AGGREGATES));
    site.rodm.removeObserver(site.collector);
    site.create(REALS, "r3");

    site.restart();
    status("r2", 130);

    assertThat(site.inView("Down")).containsExactly("r1", "r2");
    assertThat(site.inView("Top")).containsExactly("All");
    assertThat(site.children("All")).containsExactly("r1", "r2", "r3");
  }

  @Test
  void anAggregateHasItsStatusInTheTransactionThatFillsIt() {
    site.collections.define(
        OPERATOR,
        AGGREGATE,
        "All",
        ALL_REALS,
        Map.of(
            "displayresourcetype", "DUIXC_RTN_HOST_AGG",
            "UnsatisfactoryThreshold", "1",
            "LayoutType", "7"));

    assertThat(site.get(AGGREGATES, "All", "DisplayStatus")).isEqualTo(Value.of(130));
    assertThat(site.linked(REALS, "r2", "IsPartOf")).containsExactly("All");
    assertThat(site.linked(AGGREGATES, "All", "DetailViewLayoutForSelectedResource"))
        .containsExactly("RCMLayoutParmViewType7");
    assertThat(site.authority.changes())
        .containsExactly("oper1 defined the aggregate collection All");
  }

  @Test
  void aViewFollowsTheStatusOfACollectedAggregate() {
    define(VIEW, "Sick", "|" + AGGREGATES + "|DisplayStatus|133|.EQ.");
    site.collections.define(
        OPERATOR, AGGREGATE, "All", ALL_REALS, Map.of("DisplayResourceType", "DUIXC_RTN_HOST_AGG"));
    assertThat(site.inView("Sick")).containsExactly("All");

    status("r1", 129);

    assertThat(site.inView("Sick")).isEmpty();
  }

  @Test
  void aNewCollectionReplacesAViewOfItsNameAndTakesItsOwnAlongWhenDeleted() {
    site.create(VIEWS, "Down");
    site.set(VIEWS, "Down", "LayoutWidth", Value.of(4));

    define(VIEW, "Down", DOWN);
    assertThat(site.get(VIEWS, "Down", "LayoutWidth")).isEqualTo(Value.of(0));

    site.load("OP " + DEFINITIONS + " HAS_NO_INSTANCE Down;");
    assertThat(site.objects(VIEWS)).isEmpty();
    assertThat(site.linked(REALS, "r1", "ContainedInView")).isEmpty();
  }

  @Test
  void aBadEditIsReportedAndLeavesTheViewUntilItIsPutRight() {
    define(VIEW, "Down", DOWN);

    site.set(DEFINITIONS, "Down", "CollectionSpec2", Value.of("|Later|MyName|*|.EQ.|.OR."));
    assertThat(info(VIEW, "Down").state()).isEqualTo(State.FAILED);
    assertThat(info(VIEW, "Down").problems().get(0)).endsWith("there is no class Later");
    assertThat(site.inView("Down")).containsExactly("r1");

    site.load("OP Later HAS_PARENT " + REALS + "; OP Later HAS_INSTANCE x;");
    assertThat(site.inView("Down")).containsExactly("r1", "x");
  }

  @Test
  void aLoopIsRefusedWithItsPathUntilItIsOpened() {
    String link = "OP %s.Top.AggregationChild %s %s.Inner.AggregationParent;";
    define(AGGREGATE, "Inner", ALL_REALS);
    site.create(AGGREGATES, "Top");
    site.load(link.formatted(AGGREGATES, "IS_LINKED_TO", AGGREGATES));

    CollectionInfo looping = define(AGGREGATE, "Inner", "|" + AGGREGATES + "|MyName|*|.EQ.");

    assertThat(looping.members()).isZero();
    assertThat(looping.problems())
        .containsExactly(
            "Inner is refused: it would close the aggregation loop Inner -> Inner",
            "Top is refused: it would close the aggregation loop Top -> Inner -> Top");

    site.load(link.formatted(AGGREGATES, "IS_NOT_LINKED_TO", AGGREGATES));
    assertThat(site.children("Inner")).containsExactly("Top");
  }

  @Test
  void aDeletedResultComesBackAtTheNextTrigger() {
    define(VIEW, "Down", DOWN);
    site.load("OP " + VIEWS + " FORCE_HAS_NO_INSTANCE Down;");
    assertThat(info(VIEW, "Down").state()).isEqualTo(State.WAITING);

    site.collections.trigger(OPERATOR, VIEW, "Down");

    assertThat(site.inView("Down")).containsExactly("r1");
  }

  @Test
  void aTriggerMayComeBeforeTheSpecification() {
    site.load(
        """
        CREATE OBJCLASS ::= Network_View_Collection_Class; OBJINST ::= MyName = (CHARVAR) 'Down';
          ATTRLIST Trigger ::= (INTEGER) 0, CollectionSpec1 ::= (CHARVAR) '%s'; END;
        """
            .formatted(DOWN));

    assertThat(site.inView("Down")).containsExactly("r1");
  }

  @Test
  void aRefusedDefinitionChangesNothing() {
    site.create(VIEWS, "Mine");

    assertThatThrownBy(() -> define(VIEW, "Mine", "|Display_Resource_Type_Class|MyName|*|.EQ."))
        .hasMessageContaining("have no field ContainedInView");
    assertThatThrownBy(() -> site.collections.define(VIEWER, VIEW, "Mine", DOWN, Map.of()))
        .isInstanceOf(NotAuthorizedException.class);

    assertThat(site.objects(DEFINITIONS)).isEmpty();
    assertThat(site.objects(VIEWS)).containsExactly("Mine");
    assertThat(site.authority.changes()).isEmpty();
  }

  @Test
  void theCommandDefinesListsAndDeletes() {
    Command command = new CollectionCommand(site.collections);
    TestInvocation.linesOf(command, OPERATOR, "define", "view", "Down", "SPEC=" + DOWN);

    assertThat(TestInvocation.linesOf(command, VIEWER))
        .containsExactly(
            "COLLECTION  KIND  STATE   MEMBERS  SPECIFICATION",
            "Down        view  active  1        " + DOWN,
            "NFC660I 1 of 1 collections shown");

    TestInvocation.linesOf(command, OPERATOR, "DELETE", "VIEW", "Down");
    assertThat(site.objects(VIEWS)).isEmpty();
  }

  private void loadDown() {
    site.load(
        """
        CREATE OBJCLASS ::= Network_View_Collection_Class; OBJINST ::= MyName = (CHARVAR) 'Down';
          ATTRLIST Annotation ::= (CHARVAR) 'In trouble', LayoutType ::= (INTEGER) 9,
          CollectionSpec1 ::= (CHARVAR) '|GMFHS_Managed_Real_Objects_Class|Display',
          CollectionSpec2 ::= (CHARVAR) 'Status|130|.EQ.'; END;
        """);
  }

  private CollectionInfo define(CollectionKind kind, String name, String specification) {
    return site.collections.define(OPERATOR, kind, name, specification, Map.of());
  }

  private CollectionInfo info(CollectionKind kind, String name) {
    return site.collections.find(VIEWER, kind, name).orElseThrow();
  }

  private void status(String name, int status) {
    site.set(REALS, name, "DisplayStatus", Value.of(status));
  }
}
