package org.netfocal.gmfhs.internal.bldviews;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.gmfhs.internal.collection.Site.AGGREGATES;
import static org.netfocal.gmfhs.internal.collection.Site.REALS;
import static org.netfocal.gmfhs.internal.collection.Site.VIEWS;
import static org.netfocal.testkit.TestAuthority.OPERATOR;
import static org.netfocal.testkit.TestAuthority.VIEWER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netfocal.api.appliance.ServerFolder;
import org.netfocal.api.collection.BuildOptions;
import org.netfocal.api.collection.BuildResult;
import org.netfocal.api.command.Command;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.loader.LoadSource;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.gmfhs.internal.collection.Site;
import org.netfocal.testkit.Prerequisites;
import org.netfocal.testkit.TestAuthority;
import org.netfocal.testkit.TestInvocation;

class BuildServiceTest {
  private static final String PARAMETERS = "Layout_Parameters_For_Object_Class";
  private static final String EXCEPTIONS = "Exception_View_Class";
  private static final String CAMPUS =
      """
      * The campus
      VIEW=Campus,ANNOTATION='Core, and the edge',
        LAYOUT=9
      AGG=Edge,TYPE=USER,CREATE=YES,AGGTHRESH=(1#,50%,9#),ROW=2,COLUMN=3
      AGGCHILD=sw-*,TYPE=NONSNA
      NONSNA=core,CREATE=YES,TYPE=DUIXC_RTN_HOST,ROW=1,
        DISPLAY='ping %NAME% from domain()',CONSOLE="ssh %name%",AGGPRI=2
      SNA=neta.host1,CREATE=BUILD,TYPE=HOST
      EVIEW=Trouble,MF=ON,AIPF=OFF
      NONSNA=ALL
      """;

  private final Site site = new Site();
  private final BuildService service =
      new BuildService(() -> site.rodm, () -> site.authority, caller -> Map.of("DOMAIN", "CNM01"));

  BuildServiceTest() {
    site.create(REALS, "sw-1", "sw-2", "sw-3");
  }

  @AfterEach
  @AfterProperty
  void stop() {
    site.close();
  }

  @Test
  void buildsViewsAggregatesAndResourcesAndCanBeRunAgain() {
    succeeds(CAMPUS);
    succeeds(CAMPUS);

    assertThat(site.inView("Campus")).containsExactly("Edge", "core", "NETA.HOST1");
    assertThat(site.get(VIEWS, "Campus", "Annotation")).isEqualTo(Value.of("Core, and the edge"));
    assertThat(site.children("Edge")).containsExactly("sw-1", "sw-2", "sw-3");
    assertThat(site.linked(AGGREGATES, "Edge", "DisplayResourceType"))
        .containsExactly("DUIXC_RTN_NODE_AGG_USER1");
    assertThat(Stream.of("Degraded", "SeverelyDegraded", "Unsatisfactory"))
        .map(level -> site.get(AGGREGATES, "Edge", "Threshold" + level))
        .containsExactly(Value.of(1), Value.of(2), Value.of(3));
    assertThat(site.get(REALS, "core", "DisplayStatusCommandText"))
        .isEqualTo(Value.of("ping core from CNM01"));
    assertThat(site.get(REALS, "core", "DisplayResourceUserData"))
        .isEqualTo(Value.of("RemoteConsole=#ssh core#"));
    assertThat(site.get(REALS, "core", "AggregationPriorityValue")).isEqualTo(Value.of(2));
    String place = site.linked(AGGREGATES, "Edge", "LayoutParmList").get(0);
    assertThat(site.get(PARAMETERS, place, "HierarchicalPriority")).isEqualTo(Value.of(2));
    assertThat(site.get(PARAMETERS, place, "LayoutSequence")).isEqualTo(Value.of(3));
    assertThat(site.objects(PARAMETERS)).hasSize(2);
    assertThat(site.get(EXCEPTIONS, "Trouble", "ExceptionViewFilter")).isEqualTo(hex("5080"));
    assertThat(site.get(REALS, "sw-1", "ExceptionViewList"))
        .isEqualTo(new ListValue.IndexList(List.of(Bytes.ofText("BLDV0001"))));
    assertThat(site.authority.changes())
        .contains("oper1 ran BLDVIEWS on cards: 7 statements, return code 0");
  }

  @Test
  void updatesAndUnlinksWithoutRebuilding() {
    succeeds(CAMPUS);
    site.create("Non_SNA_Domain_Class", "Lab");

    succeeds(
        """
        VIEW=Campus,CREATE=NO
        NONSNA=core,UNLINK,DOMAIN=Lab,DISPLAY_NAME=The %NAME%,DISPLAY_STATUS=130,MARK
        AGG=Edge
        AGGCHILD=sw-2,UNLINK=YES,SUSPEND_WITH_AUTO_CLEAR=YES
        AGGCHILD=core,QUERYFIELD=MYNAME,DETAIL_LINK=PHYSICAL,PARENT_CHILD_LINK=YES
        """);

    assertThat(site.inView("Campus")).containsExactly("Edge", "NETA.HOST1");
    assertThat(site.get(VIEWS, "Campus", "LayoutType")).isEqualTo(Value.of(9));
    assertThat(site.objects(PARAMETERS)).hasSize(1);
    assertThat(site.children("Edge")).containsExactly("sw-1", "sw-3", "core");
    assertThat(site.linked(AGGREGATES, "Edge", "ComposedOfPhysical")).containsExactly("core");
    assertThat(site.linked(AGGREGATES, "Edge", "ChildAccess")).containsExactly("core");
    assertThat(site.linked(REALS, "core", "Domain")).containsExactly("Lab");
    assertThat(site.get(REALS, "core", "DisplayResourceName")).isEqualTo(Value.of("The core"));
    assertThat(site.get(REALS, "core", "UserStatus")).isEqualTo(hex("80000000"));
    assertThat(site.get(REALS, "sw-2", "UserStatus")).isEqualTo(hex("60000000"));
    assertThat(site.get(AGGREGATES, "Edge", "XCPTCount")).isEqualTo(Value.of(1));
  }

  @Test
  void aBadStatementIsNamedAndTheRestGoesOn() {
    BuildResult result =
        run(
            """
            VIEW=Good
            NONSNA=sw-9
            NONSNA=sw-1,CREATE=YES,TYPE=Nothing
            NONSNA=sw-2
            VIEW=Bad,
              LAYOUT=12
            NONSNA=sw-3
            AGG=Top,CREATE=BUILD
            AGGCHILD=Top,TYPE=AGG
            """);

    assertThat(result.returnCode()).isEqualTo(8);
    assertThat(result.listing())
        .filteredOn(line -> line.startsWith("NFC673E"))
        .containsExactly(
            "NFC673E line 2: NONSNA=sw-9: there is no such resource",
            "NFC673E line 3: NONSNA=sw-1: there is no resource type Nothing",
            "NFC673E line 6: LAYOUT: give a whole number from 1 to 9",
            "NFC673E line 9: AGGCHILD=Top: it would close the aggregation loop Top -> Top");
    assertThat(site.inView("Good")).containsExactly("sw-2");
    assertThat(site.objects(REALS)).containsExactly("sw-1", "sw-2", "sw-3");
  }

  @Test
  void otherProductsSelectFromTheirClassesOrSayWhyNot() {
    site.load(
        """
        OP '1.3.18.0.0.1822' HAS_PARENT GMFHS_Real_Objects_Class;
        OP '1.3.18.0.0.3330' HAS_PARENT GMFHS_Aggregate_Objects_Class;
        OP Printer HAS_PARENT GMFHS_Real_Objects_Class;
        """);
    site.create("1.3.18.0.0.1822", "NETA.NN1");
    site.create("1.3.18.0.0.3330", "sp=ONE,r=a", "sp=TWO,r=b");
    site.create("Printer", "p1", "p2");
    site.set("Printer", "p1", "DisplayResourceName", Value.of("Lobby"));

    BuildResult result =
        run(
            """
            VIEW=Mixed
            NNODE=neta.*
            IPSP=two
            IP_ROUTER=ALL
            CLASS=Printer
            OTHER=p1
            BRIDGE=ALL,TYPE=AGG
            ENODE=ALL
            NNODE=ALL,TYPE=GWS
            """);

    assertThat(site.inView("Mixed")).containsExactly("NETA.NN1", "sp=TWO,r=b", "p1");
    assertThat(result.returnCode()).isEqualTo(4);
    assertThat(result.listing())
        .filteredOn(line -> line.startsWith("NFC672W"))
        .map(line -> line.replaceFirst(".*it selects nothing: ", ""))
        .containsExactly(
            "LAN Network Manager is a retired product",
            "RODM has no class 1.3.18.0.0.1821 or appnEN from the SNA topology manager",
            "resources of that TYPE cannot be told from the others of their class");
    assertThat(run("GENERIC==p1,CLASS=Printer").returnCode()).isEqualTo(8);
  }

  @Test
  void suspendingAnAggregateSuspendsTheResourcesBelowIt() {
    succeeds(CAMPUS + "AGG=Edge,SUSPEND\n");
    assertThat(site.get(AGGREGATES, "Edge", "SuspendedCount")).isEqualTo(Value.of(3));

    succeeds("AGG=Edge,SUSPEND=NO");
    assertThat(site.get(AGGREGATES, "Edge", "SuspendedCount")).isEqualTo(Value.of(0));
  }

  @Test
  void aFileWithoutStatementsIsWarnedOf() {
    assertThat(run("* nothing yet\n").listing()).startsWith("NFC672W cards holds no statements");
  }

  @Test
  void aViewerMayOnlyTestAndThatNeedsNoRodm() {
    site.rodm.stop(TestAuthority.ADMIN, false);
    LoadSource cards = LoadSource.of("cards", "VIEW=A\nVUE=B\n");
    BuildOptions options = BuildOptions.of(Map.of("TEST", "y", "QUIET", "YES")::get);

    assertThat(service.build(VIEWER, cards, options).listing())
        .containsExactly("NFC673E line 2: 'VUE' is not a statement");
    assertThatThrownBy(() -> service.build(VIEWER, cards, BuildOptions.DEFAULTS))
        .isInstanceOf(NotAuthorizedException.class);
    assertThatThrownBy(() -> service.deleteViews(VIEWER, "*", null))
        .isInstanceOf(NotAuthorizedException.class);
  }

  @Test
  void delviewsDeletesByNameOrPrefixAndType() {
    succeeds(CAMPUS + "VIEW=Camp\nVIEW=Other\nPVIEW=Campus\n");
    Command command = new DeleteCommand(service);

    TestInvocation.linesOf(command, OPERATOR, "Camp*");
    TestInvocation.linesOf(command, OPERATOR, "Trouble", "TYPE=excp");

    assertThat(site.objects(VIEWS)).containsExactly("Other");
    assertThat(site.objects("Configuration_Peer_View_Class")).containsExactly("Campus");
    assertThat(site.objects(PARAMETERS)).isEmpty();
    assertThat(site.get(REALS, "sw-1", "ExceptionViewList"))
        .isEqualTo(new ListValue.IndexList(List.of()));
    assertThat(service.deleteViews(OPERATOR, "Oth", null).returnCode()).isEqualTo(4);
  }

  @Test
  void anOperatorsCommandReadsOnlyItsFolder(@TempDir Path data) throws IOException {
    ServerFolder folder = new ServerFolder("bldviews", () -> data, () -> site.authority);
    Files.writeString(Files.createDirectory(folder.path().resolve("A.B")).resolve("M"), "VIEW=M");
    Files.writeString(data.resolve("secret"), "VIEW=Secret");
    Command command = new BuildCommand(service, folder);

    assertThat(TestInvocation.linesOf(command, OPERATOR, "A.B(M)", "ECHO=YES", "OPTIMIZE=STOR"))
        .startsWith("NFC670I line 1: VIEW=M", "NFC671I line 1: VIEW=M: created");
    assertThatThrownBy(() -> TestInvocation.linesOf(command, OPERATOR, "../secret"))
        .isInstanceOf(NotAuthorizedException.class);
  }

  @Test
  void theManualsExamplesLackOnlyTheirResources() throws IOException {
    List<String> manual =
        Files.readAllLines(Prerequisites.sample("../manuals/005_8cc3577382faddfe.txt"));
    String pages =
        Stream.of(manual.subList(24162, 24257), manual.subList(26928, 27158))
            .flatMap(List::stream)
            .collect(Collectors.joining("\n"));
    String deck =
        Pattern.compile("(?s)```\n(.*?)```")
            .matcher(pages)
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());

    BuildResult result = run(deck);

    assertThat(result.statements()).isGreaterThan(80);
    assertThat(result.listing())
        .filteredOn(line -> line.startsWith("NFC673E"))
        .allMatch(line -> line.matches(".*there is no (such resource|class My_Object_Class)"));
  }

  @Property(seed = "5", tries = 400)
  void aDamagedFileGivesErrorsThatNameALine(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(CAMPUS);
    String marks = ",='\"()|*%#&\n 0-\u00E9";
    for (int edits = 1 + random.nextInt(5); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      int mark = random.nextInt(marks.length());
      text.replace(at, at + random.nextInt(4), marks.substring(mark, mark + random.nextInt(2)));
    }

    BuildResult result = run(text.toString());

    assertThat(result.returnCode()).isLessThanOrEqualTo(8);
    assertThat(result.listing())
        .filteredOn(line -> line.matches("NFC673E line \\d+: .+"))
        .hasSize((int) result.errors());
  }

  private static Value hex(String digits) {
    return Value.of(Bytes.ofHex(digits));
  }

  private void succeeds(String cards) {
    BuildResult result = run(cards);
    assertThat(result.returnCode()).as(String.join("\n", result.listing())).isZero();
  }

  private BuildResult run(String cards) {
    return service.build(OPERATOR, LoadSource.of("cards", cards), BuildOptions.DEFAULTS);
  }
}
