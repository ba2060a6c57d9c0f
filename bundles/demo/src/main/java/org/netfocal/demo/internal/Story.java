package org.netfocal.demo.internal;

import static org.netfocal.demo.internal.Device.ACCESS_1;
import static org.netfocal.demo.internal.Device.CORE_1;
import static org.netfocal.demo.internal.Device.CORE_2;
import static org.netfocal.demo.internal.Device.DIST_1;
import static org.netfocal.demo.internal.Device.EDGE_1;
import static org.netfocal.demo.internal.Device.HOST_1;
import static org.netfocal.demo.internal.Stage.CRITICAL;
import static org.netfocal.demo.internal.Stage.ERROR;
import static org.netfocal.demo.internal.Stage.INFORMATION;
import static org.netfocal.demo.internal.Stage.NOTICE;
import static org.netfocal.demo.internal.Stage.WARNING;

import java.io.IOException;
import java.util.List;

/** What happens in the demo network. To show another component, add a scene to {@link #SCENES}. */
final class Story {
  /** Played in turn, for ever. */
  static final List<Scene> SCENES =
      List.of(Story::carrierOutage, Story::looseCable, Story::hostLine, Story::failedLineCard);

  private Story() {}

  /** Every device comes up, and one fault stays, so that there is always an alert to look at. */
  static void opening(Stage stage) throws IOException, InterruptedException {
    for (Device device : Device.ALL) {
      stage.boot(device);
    }
    stage.down(ACCESS_1, 2);
  }

  private static void carrierOutage(Stage stage) throws IOException, InterruptedException {
    stage.waitSeconds(10);
    stage.down(EDGE_1, 3);
    stage.say(EDGE_1, WARNING, "bgpd", "Session with the carrier lost");
    stage.waitSeconds(25);
    stage.up(EDGE_1, 3);
    stage.waitSeconds(3);
    stage.say(EDGE_1, NOTICE, "bgpd", "Session with the carrier established");
  }

  private static void looseCable(Stage stage) throws IOException, InterruptedException {
    stage.waitSeconds(10);
    for (int flap = 0; flap < 3; flap++) {
      stage.down(ACCESS_1, 3);
      stage.waitSeconds(4);
      stage.up(ACCESS_1, 3);
      stage.waitSeconds(3);
    }
    stage.say(
        ACCESS_1, INFORMATION, "cable-test", "Ethernet0/3 passes after its plug was reseated");
  }

  private static void hostLine(Stage stage) throws IOException, InterruptedException {
    stage.waitSeconds(10);
    stage.down(HOST_1, 2);
    stage.down(CORE_2, 4);
    stage.say(HOST_1, ERROR, "vtam", "IST105I SIMPU02 NODE NOW INACTIVE");
    stage.waitSeconds(20);
    stage.up(CORE_2, 4);
    stage.up(HOST_1, 2);
    stage.say(HOST_1, INFORMATION, "vtam", "IST093I SIMPU02 ACTIVE");
  }

  /** One cause, with alerts on both ends of every link that it takes down. */
  private static void failedLineCard(Stage stage) throws IOException, InterruptedException {
    stage.waitSeconds(10);
    stage.say(CORE_1, WARNING, "environment", "Line card 0 is at 78 \u00b0C and rising");
    stage.waitSeconds(8);
    stage.say(CORE_1, CRITICAL, "environment", "Line card 0 has shut down two ports to cool");
    stage.down(CORE_1, 2);
    stage.down(DIST_1, 1);
    stage.down(CORE_1, 3);
    stage.down(EDGE_1, 1);
    stage.waitSeconds(30);
    stage.say(CORE_1, NOTICE, "environment", "Fan tray replaced; line card 0 is at 45 \u00b0C");
    stage.up(CORE_1, 2);
    stage.up(DIST_1, 1);
    stage.up(CORE_1, 3);
    stage.up(EDGE_1, 1);
  }
}
