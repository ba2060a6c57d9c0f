package org.netfocal.rodm.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.netfocal.api.rodm.Answer;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.Notification;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Recipient;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Subscription;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.security.Caller;
import org.netfocal.testkit.MemoryStore;
import org.netfocal.testkit.TestAuthority;
import org.netfocal.testkit.TestClock;

/** The example that docs/rodm.md begins with. */
class WorkedExampleTest {
  @Test
  void aRouterInheritsItsStatusUntilItChangesAndTheSubscriberHears() {
    Caller caller = TestAuthority.ADMIN;
    try (RodmEngine rodm =
        RodmEngine.started(new MemoryStore(), new TestAuthority(), new TestClock())) {
      Entity routers = Entity.ofClass("Router");
      Entity core = Entity.ofObject("Router", "core-1");
      Field status = Field.named("Status");

      rodm.write(
          caller,
          tx -> {
            tx.createClass(Entity.UNIVERSAL_CLASS, "Router");
            tx.createField(routers, "Status", DataType.INTEGER, Subfield.NOTIFY, Subfield.PREV_VAL);
            tx.changeField(routers, status, Value.of(129));
            tx.createObject(routers, "core-1");
            tx.createObject(Entity.ofClass("EKG_Method"), "EKGNOTF");
            return tx.addNotifySubscription(
                routers,
                status,
                new Subscription(MethodSpec.of("EKGNOTF"), Recipient.ofQueue("STATUS")));
          });

      Answer<Value> inherited = rodm.read(caller, view -> view.queryField(core, status));
      Outcome changed = rodm.write(caller, tx -> tx.changeField(core, status, Value.of(130)));
      Notification block = rodm.queue(caller, "STATUS").take().orElseThrow().notification();

      assertThat(inherited).isEqualTo(new Answer<Value>(Value.of(129), new Outcome(0, 143)));
      assertThat(changed).hasToString("0/142");
      assertThat(block.data().items()).containsSubsequence(Value.of(130), Value.of(129));
    }
  }
}
