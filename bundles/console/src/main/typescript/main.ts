import { currentSession, isLoginRefusal, logOut } from "./api/client.js";
import type { Session } from "./api/types.js";
import { Poller } from "./live/poller.js";
import { formatError } from "./model/format.js";
import { AlertPanel } from "./view/alerts.js";
import { Connection } from "./view/connection.js";
import { DevicePanel } from "./view/devices.js";
import { byId, setNote, setText } from "./view/dom.js";
import { askForLogin } from "./view/login.js";
import { MessagePanel } from "./view/messages.js";
import { SESSION_ENDED } from "./view/panel.js";
import { totals } from "./view/totals.js";

const pollers = [
  ...[new Connection(), new DevicePanel(), new AlertPanel(), new MessagePanel()].map(
    (part) => part.poller,
  ),
  ...totals().map((part) => new Poller(part)),
];

/** Shows the live page until the session ends. */
async function showOverview(session: Session): Promise<void> {
  const overview = byId("overview", HTMLElement);
  setText(byId("user", HTMLElement), `${session.user} (${session.role})`);
  setText(byId("version", HTMLElement), session.version);
  byId("demo-notice", HTMLElement).hidden = !session.demo;
  overview.hidden = false;
  for (const poller of pollers) {
    poller.start();
  }
  await new Promise((resolve) => {
    window.addEventListener(SESSION_ENDED, resolve, { once: true });
  });
  for (const poller of pollers) {
    poller.stop();
  }
  overview.hidden = true;
}

async function leave(): Promise<void> {
  try {
    await logOut();
  } catch (error) {
    if (!isLoginRefusal(error)) {
      setNote(byId("logout-notice", HTMLElement), `You are still logged in. ${formatError(error)}`);
      return;
    }
  }
  // A fresh page keeps nothing of what this user saw.
  location.reload();
}

byId("logout", HTMLButtonElement).addEventListener("click", () => void leave());

let session = await currentSession().catch((error: unknown) =>
  askForLogin(isLoginRefusal(error) ? "" : formatError(error)),
);
for (;;) {
  await showOverview(session);
  session = await askForLogin("Your session has ended. Log in again.");
}
