import { get } from "../api/client.js";
import type { Listing, Message } from "../api/types.js";
import { MessageFeed } from "../live/message-feed.js";
import { SEVERITIES } from "../model/status.js";
import { badge, byId, element, setText, timeCell } from "./dom.js";
import { Panel } from "./panel.js";

const MOST_MESSAGES = 100;

/** The newest messages of Canzlog. The user can hold them still to read. */
export class MessagePanel extends Panel<Message> {
  protected readonly cutNote = "The newest are listed. Filter to find older ones.";
  readonly #text = this.filterField("message-filter");
  readonly #host = this.filterField("message-host");
  #feed: MessageFeed | undefined;
  #latest: Listing<Message> | undefined;
  #paused = false;

  constructor() {
    super("messages");
    const pause = byId("message-pause", HTMLButtonElement);
    pause.addEventListener("click", () => {
      this.#paused = !this.#paused;
      setText(pause, this.#paused ? "Resume" : "Pause");
      byId("messages-paused", HTMLElement).hidden = !this.#paused;
      this.poller.start();
    });
  }

  protected async load(signal: AbortSignal): Promise<Listing<Message>> {
    const filter = { text: this.#text.value, host: this.#host.value.trim() };
    if (this.#feed?.filter.text !== filter.text || this.#feed.filter.host !== filter.host) {
      this.#feed = new MessageFeed(get, filter, MOST_MESSAGES);
      this.#latest = undefined;
    }
    if (!this.#paused || this.#latest === undefined) {
      this.#latest = await this.#feed.latest(signal);
    }
    return this.#latest;
  }

  protected row(message: Message): HTMLElement {
    const severity = message.severity === undefined ? undefined : SEVERITIES[message.severity];
    return element(
      "tr",
      "message",
      timeCell(message.time),
      element("td", "", severity ? badge(severity.tone, severity.label) : ""),
      element("td", "name", message.host ?? ""),
      element("td", "app", message.app ?? ""),
      element("td", "text", element("div", "", message.text ?? "")),
    );
  }

  protected emptyNote(): string {
    return this.#text.value === "" && this.#host.value.trim() === ""
      ? "No messages yet. Syslog messages, traps and imported logs appear here."
      : "No message matches. Case matters, and a host must be whole.";
  }
}
