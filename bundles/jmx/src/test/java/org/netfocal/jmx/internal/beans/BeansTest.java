package org.netfocal.jmx.internal.beans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.management.MBeanServer;
import javax.management.MBeanServerFactory;
import javax.management.ObjectName;
import javax.management.openmbean.CompositeData;
import javax.management.openmbean.TabularData;
import org.junit.jupiter.api.Test;
import org.netfocal.api.Page;
import org.netfocal.api.appliance.ComponentState;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.appliance.Monitor;
import org.netfocal.api.appliance.ServiceSlot;
import org.netfocal.api.command.CommandFacility;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.CommandResult;
import org.netfocal.api.command.CommandResult.Outcome;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.message.Canzlog;
import org.netfocal.api.message.Message;
import org.netfocal.api.message.MessageFilter;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.api.status.Resource;
import org.netfocal.api.status.Resources;
import org.netfocal.jmx.internal.FixedMonitor;
import org.netfocal.testkit.TestAuthority;

class BeansTest {
  private static final Instant NOON = Instant.parse("2026-03-02T12:00:00Z");

  private final MBeanServer server = MBeanServerFactory.newMBeanServer();
  private final OwnMBeans beans = new OwnMBeans(server);
  private final List<List<Object>> calls = new ArrayList<>();

  @Test
  void aComponentsMBeanComesAndGoesWithIt() throws Exception {
    ObjectName name = new ObjectName("org.netfocal:type=Component,name=hardware-monitor");
    Monitor monitor =
        new FixedMonitor(
            List.of(new ComponentState("hardware-monitor", "the disk is full")),
            Map.of("hardware-monitor", List.of(Figure.dropped("full", 3))));

    beans.componentStarted("hardware-monitor", () -> monitor);
    assertThat(server.getAttribute(name, "Ready")).isEqualTo(false);
    assertThat(server.getAttribute(name, "Problem")).isEqualTo("the disk is full");
    TabularData figures = (TabularData) server.getAttribute(name, "Figures");
    assertThat(figures.get(new Object[] {"dropped.reason=full"}).get("value")).isEqualTo(3L);

    beans.componentStarted("hardware-monitor", () -> monitor);
    beans.componentStopped("hardware-monitor");
    assertThat(server.isRegistered(name)).isTrue();
    beans.componentStopped("hardware-monitor");
    assertThat(server.isRegistered(name)).isFalse();
  }

  @Test
  void closingRemovesEveryMBeanWhateverItsName() throws Exception {
    beans.add("Appliance", new ApplianceBean(new ServiceSlot<>("appliance")));
    beans.componentStarted("odd,name=*", new ServiceSlot<>("appliance"));
    assertThat(server.queryNames(new ObjectName("org.netfocal:*"), null)).hasSize(2);

    beans.close();

    assertThat(server.queryNames(new ObjectName("org.netfocal:*"), null)).isEmpty();
  }

  @Test
  void theApplianceIsUnhealthyWhileAnInstalledComponentIsStopped() {
    List<ComponentState> states =
        List.of(new ComponentState("a", null), new ComponentState("b", "stopped"));
    ApplianceBean appliance = new ApplianceBean(() -> new FixedMonitor(states, Map.of()));

    assertThat(appliance.isHealthy()).isFalse();
    assertThat(appliance.getProblems()).isEqualTo(Map.of("b", "stopped"));
  }

  @Test
  void resourcesAreListedForTheCallerAndAfterwardsForALocalViewer() throws Exception {
    Resources resources =
        (caller, text, aggregate, limit) -> {
          calls.add(Arrays.asList(caller, text, aggregate, limit));
          return new Page<>(7, List.of(new Resource("192.0.2.9", "Agg", "o", true, 133)));
        };
    ResourcesBean bean = new ResourcesBean(() -> resources);

    ResourcesMXBean.Listing listing =
        CurrentCaller.callAs(TestAuthority.OPERATOR, () -> bean.list("192", "Aggregate", 5));

    assertThat(listing.items())
        .containsExactly(new ResourcesMXBean.Item("192.0.2.9", "Agg", "o", true, 133, "degraded"));
    assertThat(bean.getRealCount()).isEqualTo(7);
    assertThat(calls)
        .containsExactly(
            List.of(TestAuthority.OPERATOR, "192", true, 5),
            Arrays.asList(new Caller("local-jmx", Role.VIEWER, "jmx local"), null, false, 0));
  }

  @Test
  void aMessageIsOpenDataEvenWhereItLacksValues() throws Exception {
    beans.add("Canzlog", new CanzlogBean(OneMessage::new));

    CompositeData[] messages =
        (CompositeData[])
            server.getAttribute(new ObjectName("org.netfocal:type=Canzlog"), "Messages");

    assertThat(messages[0].getAll(new String[] {"id", "time", "messageId", "host", "severity"}))
        .containsExactly(4L, "2026-03-02T12:00:00Z", "IST105I", null, null);
  }

  @Test
  void anEmptyFilterMatchesAll() {
    new CanzlogBean(OneMessage::new).list("IST", "", "1.3.6", null, 9);

    assertThat(calls).containsExactly(List.of(new MessageFilter("IST", null, "1.3.6", null), 9));
  }

  @Test
  void failuresAreClearAndNeedOnlyTheJdksClasses() {
    AlertsBean alerts = new AlertsBean(new ServiceSlot<>("hardware-monitor"));

    assertThatThrownBy(alerts::getOpenCount)
        .isExactlyInstanceOf(IllegalStateException.class)
        .hasMessageContaining("the hardware-monitor component is not running")
        .hasNoCause();
    assertThatThrownBy(() -> alerts.list("", "shut", 1))
        .isExactlyInstanceOf(IllegalArgumentException.class)
        .hasMessage("state is 'shut'; give open, resolved or nothing");
  }

  @Test
  void aRefusedCommandIsASecurityException() throws Exception {
    CommandsBean commands = new CommandsBean(AdminCommands::new);

    assertThatThrownBy(() -> commands.run("USER LIST"))
        .isInstanceOf(SecurityException.class)
        .hasMessage("no");
    assertThat(CurrentCaller.callAs(TestAuthority.ADMIN, () -> commands.run("USER LIST")))
        .isEqualTo(new CommandsMXBean.Result("completed", 4, List.of("ran USER LIST")));
    assertThat(commands.getCommands()).containsExactly("HELP");
  }

  private static final class AdminCommands implements CommandFacility {
    @Override
    public CommandResult run(Caller caller, String line) {
      return caller.role() == Role.ADMIN
          ? new CommandResult(Outcome.COMPLETED, 4, List.of("ran " + line))
          : new CommandResult(Outcome.NOT_AUTHORIZED, 8, List.of("no"));
    }

    @Override
    public List<CommandHelp> commands(Caller caller) {
      return List.of(new CommandHelp("HELP", Role.VIEWER, "Helps", List.of()));
    }
  }

  private final class OneMessage implements Canzlog {
    @Override
    public Page<Entry<Message>> browse(
        Caller caller, MessageFilter filter, long beforeId, int limit) {
      calls.add(List.of(filter, limit));
      return new Page<>(
          1, List.of(new Entry<>(4, NOON, Message.ofText(Message.Source.IMPORT, "IST105I X"))));
    }

    @Override
    public Tail follow(
        Caller caller, MessageFilter filter, long afterId, int limit, Duration wait) {
      throw new AssertionError("an MBean must not wait");
    }
  }
}
