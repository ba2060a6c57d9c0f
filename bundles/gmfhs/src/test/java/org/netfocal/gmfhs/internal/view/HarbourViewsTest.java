package org.netfocal.gmfhs.internal.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.api.view.ViewKind.BACKBONE;
import static org.netfocal.api.view.ViewKind.CHILDREN;
import static org.netfocal.api.view.ViewKind.CHILDREN_II;
import static org.netfocal.api.view.ViewKind.CHILDREN_III;
import static org.netfocal.api.view.ViewKind.DETAIL_LOGICAL;
import static org.netfocal.api.view.ViewKind.DETAIL_PHYSICAL;
import static org.netfocal.api.view.ViewKind.EXCEPTION;
import static org.netfocal.api.view.ViewKind.FAILING;
import static org.netfocal.api.view.ViewKind.LOGICAL;
import static org.netfocal.api.view.ViewKind.LOGICAL_PHYSICAL;
import static org.netfocal.api.view.ViewKind.NETWORK;
import static org.netfocal.api.view.ViewKind.PARENTS;
import static org.netfocal.api.view.ViewKind.PEER;
import static org.netfocal.api.view.ViewKind.PHYSICAL;
import static org.netfocal.gmfhs.internal.view.Harbour.lines;
import static org.netfocal.gmfhs.internal.view.Harbour.names;
import static org.netfocal.gmfhs.internal.view.Harbour.statuses;
import static org.netfocal.testkit.TestAuthority.VIEWER;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.LimitExceededException;
import org.netfocal.api.layout.ObjectParameters;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.view.NoSuchViewException;
import org.netfocal.api.view.View;
import org.netfocal.api.view.ViewId;
import org.netfocal.api.view.ViewKind;
import org.netfocal.api.view.ViewList;
import org.netfocal.api.view.ViewResource;
import org.netfocal.api.view.ViewSummary;
import org.netfocal.api.view.Views;
import org.netfocal.testkit.TestInvocation;

/** A whole network, defined as a site would, gives the views and statuses that it should. */
class HarbourViewsTest {
  private final Harbour harbour = new Harbour();

  @AfterEach
  void stop() {
    harbour.close();
  }

  @Test
  void aNetworkViewHasItsMembersInOrderWithNullLinksBetweenNodes() {
    View view = harbour.view(NETWORK, "OVERVIEW");

    assertThat(statuses(view.resources()))
        .containsExactly("HOST1=132", "TG1=132", "NCP1=132", "QUAY=129", "GATE=129");
    assertThat(view.resources().get(0).nature()).isEqualTo(ViewResource.Nature.SHADOW);
    assertThat(lines(view))
        .containsExactlyInAnyOrder("HOST1 TG1 NCP1", "NCP1 ? QUAY", "NCP1 ? GATE");
    assertThat(view.nodes()).extracting(node -> node.position().y()).isSorted();
    assertThat(view.messages()).isEmpty();
  }

  @Test
  void failuresRollUpThroughEachAggregatesOwnThresholds() {
    harbour.fail("QUAY.CRANE1");
    assertThat(statuses(harbour.view(DETAIL_LOGICAL, "PORT").resources()))
        .containsExactly("QUAY=133", "GATE=129");
    assertThat(portStatus()).isEqualTo(129);

    harbour.fail("QUAY.CRANE2", "QUAY.LINE", "GATE.DESK");
    assertThat(statuses(harbour.view(DETAIL_LOGICAL, "PORT").resources()))
        .containsExactly("QUAY=130", "GATE=133");
    assertThat(portStatus()).isEqualTo(134);
  }

  @Test
  void aMultipointLinkFansOutFromUpstreamAndALooseEndGetsANullNode() {
    assertThat(lines(harbour.view(NETWORK, "QUAYSIDE")))
        .containsExactlyInAnyOrder("Server Line Crane1", "Server Line Crane2", "Server Spare ?");
    assertThat(lines(harbour.view(PHYSICAL, "CRANE_LINE"))).containsExactly("Crane1 Line ?");
  }

  @Test
  void twoLinksMeetAtOneNullNode() {
    harbour.load(
        "OP REAL.'QUAY.LINE'.PhysicalConnPP IS_LINKED_TO REAL.'QUAY.SPARE'.PhysicalConnPP;");

    View view = harbour.view(NETWORK, "QUAYSIDE");

    assertThat(view.nodes()).filteredOn(node -> node.resource() == null).hasSize(1);
    assertThat(lines(view)).contains("Server Line ?", "Server Spare ?");
  }

  @Test
  void connTypeCanForbidLinesBetweenNodes() {
    harbour.load("OP Network_View_Class.OVERVIEW.ConnType HAS_VALUE (ANONYMOUSVAR) X'00';");

    assertThat(lines(harbour.view(NETWORK, "OVERVIEW"))).containsExactly("HOST1 TG1 NCP1");
  }

  @Test
  void eachClosureFollowsItsOwnFieldsAndSurvivesACycle() {
    assertThat(harbour.members(PHYSICAL, "Desk")).containsExactly("Desk", "Scale", "Camera");
    assertThat(harbour.view(PHYSICAL, "Desk").links()).hasSize(3);
    assertThat(harbour.members(LOGICAL, "Desk")).containsExactly("Desk", "Server");
    assertThat(harbour.members(LOGICAL_PHYSICAL, "Desk")).hasSize(8);
    assertThat(harbour.members(BACKBONE, "NCP1")).containsExactly("NCP1", "TG1", "HOST1");
    assertThat(harbour.members(CHILDREN, "NCP1"))
        .containsExactly("NCP1", "Server", "Crane1", "Crane2");
    assertThat(harbour.members(PARENTS, "Crane2"))
        .containsExactly("Crane2", "Server", "NCP1", "HOST1");
    assertThat(harbour.parametersOf("HOST1").hierarchicalPriority()).isEqualTo(1);
  }

  @Test
  void hopCountEndsAClosure() {
    harbour.load("OP View_Information_Object_Class.Base_CHILDREN.HopCount HAS_VALUE (INTEGER) 2;");

    assertThat(harbour.members(CHILDREN, "HOST1")).containsExactly("HOST1", "NCP1", "Server");
  }

  @Test
  void failingResourcesLeaveOutWhatDoesNotCount() {
    harbour.fail("QUAY.CRANE1", "QUAY.CRANE2", "GATE.DESK", "GATE.SCALE");
    harbour.flag("QUAY.CRANE2", "20000000");
    harbour.set("GATE.SCALE", "AggregationPriorityValue", Value.of(-1));

    assertThat(harbour.members(FAILING, "PORT")).containsExactly("Crane1", "Desk");
    assertThatThrownBy(() -> harbour.view(FAILING, "Desk")).hasMessageContaining("not enabled");
  }

  @Test
  void moreDetailFollowsTheFieldThatTheResourceNames() {
    assertThatThrownBy(() -> harbour.view(DETAIL_LOGICAL, "Server"))
        .isInstanceOf(NoSuchViewException.class);

    harbour.set("QUAY.SERVER", "ContainsLogical", Value.of("ChildAccess"));

    assertThat(harbour.members(DETAIL_LOGICAL, "Server")).containsExactly("Crane1", "Crane2");
  }

  @Test
  void aTypesOwnViewInformationReplacesTheBase() {
    harbour.load(
        """
        CREATE OBJCLASS ::= View_Information_Object_Class;
          OBJINST ::= MyName = (CHARVAR) 'SERVED';
          ATTRLIST ViewKinds ::= (CHARVAR) 'children-ii, children-iii',
          RelFieldNamesA ::= (SELFDEFINING) ((CHARVAR) 'ChildAccess'),
          UsedBy ::= (OBJECTLINKLIST)
            (Display_Resource_Type_Class.DUIXC_RTN_HOST.ViewInformation)
            (Display_Resource_Type_Class.DUIXC_RTN_MINI.ViewInformation);
        END;
        """);

    assertThat(harbour.members(CHILDREN_II, "Server"))
        .containsExactly("Server", "Crane1", "Crane2");
    assertThat(harbour.view(CHILDREN_III, "Crane1").layoutType()).isEqualTo(6);
    assertThat(harbour.members(CHILDREN, "HOST1")).containsExactly("HOST1", "NCP1");
    assertThatThrownBy(() -> harbour.view(CHILDREN, "Server")).hasMessageContaining("not enabled");
    assertThatThrownBy(() -> harbour.view(CHILDREN_II, "Desk")).hasMessageContaining("not enabled");
  }

  @Test
  void aClassGivesItsObjectsATypeAndViewInformationByReference() {
    harbour.load(
        """
        OP View_Information_Reference_Class HAS_INSTANCE REF;
        OP View_Information_Reference_Class.REF.DisplayResourceType
          IS_LINKED_TO Display_Resource_Type_Class.PORT_CABLE.ResourceClasses;
        OP View_Information_Reference_Class.REF.ViewInformation
          IS_LINKED_TO View_Information_Object_Class.Base_LOGICAL.UsedBy;
        OP REAL..ViewInfoRefObjDRT HAS_VALUE (OBJECTID) View_Information_Reference_Class.REF;
        OP REAL..ViewInfoRefObjVIO HAS_VALUE (OBJECTID) View_Information_Reference_Class.REF;
        OP GMFHS_Managed_Real_Objects_Class HAS_INSTANCE Untyped;
        """);

    assertThat(lines(harbour.view(LOGICAL, "Untyped"))).containsExactly("? Untyped ?");
    assertThat(harbour.view(LOGICAL, "Desk").resources().get(0).type()).endsWith("LAN_ADAPTER");
    assertThatThrownBy(() -> harbour.view(PHYSICAL, "Desk")).hasMessageContaining("not enabled");
  }

  @Test
  void layoutParametersComeFromTheViewOrFromTheSelectedResource() {
    assertThat(harbour.view(PEER, "GATE_RING").layoutType()).isEqualTo(4);
    assertThat(harbour.lastRequest().view().firstNode()).endsWith("/GATE.SCALE");

    assertThat(harbour.view(DETAIL_PHYSICAL, "GATE").layoutType()).isEqualTo(7);
    assertThat(harbour.lastRequest().view().ellipseAspectRatioWidth()).isEqualTo(3);
    assertThat(harbour.parametersOf("Camera").layoutSequence()).isEqualTo(5);

    harbour.load("OP AGG.GATE.ComposedOfLogical IS_LINKED_TO REAL.'GATE.CAMERA'.IsPartOf;");
    assertThat(harbour.view(DETAIL_LOGICAL, "GATE").layoutType()).isEqualTo(1);
    assertThat(harbour.parametersOf("Camera").layoutSequence()).isZero();
  }

  @Test
  void aResourceWithTwoPlacesInAViewHasNone() {
    harbour.load(
        "OP Layout_Parameters_For_Object_Class.ROW1.Object IS_LINKED_TO AGG.GATE.LayoutParmList;");

    assertThat(harbour.view(NETWORK, "OVERVIEW").messages()).anyMatch(m -> m.startsWith("NFC636W"));
    assertThat(harbour.parametersOf("GATE")).isEqualTo(ObjectParameters.NONE);
    assertThat(harbour.parametersOf("QUAY").hierarchicalPriority()).isEqualTo(3);
  }

  @Test
  void anExceptionViewFiltersByStatusAndFlags() {
    harbour.fail("QUAY.SERVER", "QUAY.LINE", "QUAY.CRANE1", "QUAY.CRANE2", "GATE.DESK");
    harbour.flag("QUAY.SERVER", "80000000");
    harbour.flag("QUAY.CRANE1", "04000000");
    harbour.flag("QUAY.CRANE2", "20000000");
    harbour.flag("GATE.DESK", "02000000");
    harbour.load("OP SHADOW..ExceptionViewList HAS_VALUE (INDEXLIST) ((CHARVAR) 'TROUBLE ');");

    assertThat(filtered("4000")).containsExactly("Server", "Line", "Crane1");
    assertThat(harbour.lastRequest().links()).isEmpty();
    assertThat(harbour.lastRequest().view().layoutWidth()).isEqualTo(4);
    assertThat(filtered("5000")).containsExactly("Line", "Crane1");
    assertThat(filtered("6000")).containsExactly("Server");
    assertThat(filtered("5040")).containsExactly("Line");
    assertThat(filtered("0000")).hasSize(9).contains("Camera", "HOST1");
  }

  @Test
  void theListLeavesOutLongNamesAndRepeatedExceptionViewNames() {
    harbour.load(
        """
        OP Network_View_Class HAS_INSTANCE %s;
        OP Exception_View_Class HAS_INSTANCE AGAIN;
        OP *.AGAIN.ExceptionViewName HAS_VALUE (CHARVAR) 'TROUBLE';
        """
            .formatted("X".repeat(33)));

    ViewList list = harbour.views.list(VIEWER);

    assertThat(list.views()).extracting("name").containsExactly("FAULTS", "OVERVIEW", "QUAYSIDE");
    assertThat(list.messages()).hasSize(2).last().asString().contains("AGAIN", "TROUBLE");
  }

  @Test
  void locateFindsAnAliasOrADisplayNameInAnyCaseWithItsViews() {
    harbour.fail("GATE.SCALE");

    assertThat(located("weighbridge", null))
        .containsExactly("FAULTS", "GATE_RING", "Scale-PHY", "Scale-LP");
    assertThat(located("GATE", "detail,failing"))
        .containsExactly("GATE-FP", "GATE_SERVICES", "GATE-MDP");
    assertThat(located("sCaLe", "peer")).containsExactly("GATE_RING");
    assertThat(located("nothing", null)).isEmpty();
  }

  @Test
  void aDynamicViewsNameIsCutBeforeItsSuffix() {
    harbour.set("GATE.DESK", "DisplayResourceName", Value.of("D".repeat(40)));

    assertThat(harbour.view(LOGICAL, "GATE.DESK").summary().name())
        .isEqualTo("D".repeat(28) + "-LOG");
  }

  @Test
  void aNameThatTwoResourcesShareIsRefusedWithBoth() {
    harbour.set("GATE.DESK", "DisplayResourceName", Value.of("server"));

    assertThatThrownBy(() -> harbour.view(LOGICAL, "Server"))
        .hasMessageContainingAll("QUAY.SERVER", "GATE.DESK");
  }

  @Test
  void pastTheLimitAMapIsRefusedAndAListOfProblemsIsCutShort() {
    Views small = harbour.views(2, Duration.ZERO);
    harbour.fail("GATE.DESK", "GATE.SCALE", "GATE.CAMERA");

    assertThatThrownBy(() -> small.build(VIEWER, new ViewId(PHYSICAL, "Desk")))
        .isInstanceOf(LimitExceededException.class);
    View faults = small.build(VIEWER, new ViewId(EXCEPTION, "FAULTS"));
    assertThat(names(faults.resources())).containsExactly("Desk", "Scale");
    assertThat(faults.messages()).containsExactly("NFC637W only the first 2 resources are shown");
  }

  @Test
  void theCommandsShowTheSame() {
    harbour.fail("QUAY.LINE");

    assertThat(TestInvocation.linesOf(new ViewsCommand(harbour.views), VIEWER, "LIMIT=2"))
        .contains("OVERVIEW  network    The whole port")
        .endsWith("NFC630I 2 of 3 views shown");
    assertThat(TestInvocation.linesOf(new ViewCommand(harbour.views), VIEWER, "QUAYSIDE"))
        .contains("Line      real link  130 unsatisfactory  exception  Crane1, Crane2, Server");
    assertThat(TestInvocation.linesOf(new ViewCommand(harbour.views), VIEWER, "FAULTS"))
        .endsWith("NFC631I 1 of 1 resources of FAULTS shown");
    assertThat(
            TestInvocation.linesOf(
                new LocateCommand(harbour.views), VIEWER, "desk", "KINDS=(peer)"))
        .hasSize(3)
        .anyMatch(line -> line.endsWith("peer  GATE_RING"));
  }

  private int portStatus() {
    return harbour.views.viewsOf(VIEWER, Harbour.AGGREGATE, "PORT", Set.of()).resource().status();
  }

  private List<String> filtered(String filter) {
    harbour.load(
        "OP Exception_View_Class.FAULTS.ExceptionViewFilter HAS_VALUE (ANONYMOUSVAR) X'%s';"
            .formatted(filter));
    return harbour.members(EXCEPTION, "FAULTS");
  }

  private List<String> located(String name, @Nullable String kinds) {
    return harbour.views.locate(VIEWER, name, ViewKind.parseAll(kinds), 10).items().stream()
        .flatMap(found -> found.views().stream())
        .map(ViewSummary::name)
        .toList();
  }
}
