package org.netfocal.rodm.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netfocal.testkit.TestAuthority.ADMIN;

import org.junit.jupiter.api.Test;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.Recipient;
import org.netfocal.api.rodm.Session;
import org.netfocal.api.rodm.Subscription;

class ClientTest extends RodmFixture {
  @Test
  void aClientThatGoesIsDisconnectedByItsStopMode() {
    install("EKGNOTF");
    Client client = new Client(rodm);
    Session session = client.connect(ADMIN, "app");
    Subscription subscription = new Subscription(MethodSpec.of("EKGNOTF"), Recipient.ofQueue("Q"));
    session.write(tx -> tx.addNotifySubscription(CORE, STATUS, subscription));
    Entity queue = Entity.ofObject("EKG_NotificationQueue", "app.Q");
    assertThat(codes(tx -> tx.id(queue))).isEqualTo("0/0");

    client.departed();

    assertThat(codes(tx -> tx.id(queue))).isEqualTo("4/54");
    assertFails("8/14", () -> session.read(view -> view.exists(CORE)));
  }

  @Test
  void anIdThatAnotherClientHasTakenOverStaysConnected() {
    Client first = new Client(rodm);
    first.connect(ADMIN, "app").close();
    new Client(rodm).connect(ADMIN, "app");

    first.departed();

    assertFails("8/84", () -> rodm.connect(ADMIN, "app"));
  }
}
