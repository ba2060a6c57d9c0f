import { get } from "../api/client.js";
import type { Alert, Listing } from "../api/types.js";
import { formatCount } from "../model/format.js";
import { badge, byId, element, timeCell } from "./dom.js";
import { Panel } from "./panel.js";

const MOST_ALERTS = 100;

/** The alerts, newest first. */
export class AlertPanel extends Panel<Alert> {
  protected readonly cutNote = "The newest are listed. Filter by resource to find the others.";
  readonly #filter = this.filterField("alert-filter");
  readonly #state = byId("alert-state", HTMLSelectElement);

  constructor() {
    super("alerts");
    this.#state.addEventListener("change", () => {
      this.poller.start();
    });
  }

  protected load(signal: AbortSignal): Promise<Listing<Alert>> {
    const resource = this.#filter.value.trim();
    return get("/alerts", { resource, state: this.#state.value, limit: MOST_ALERTS }, signal);
  }

  protected row(alert: Alert): HTMLElement {
    const row = element(
      "tr",
      "alert",
      timeCell(alert.updated),
      element("td", "", badge(alert.state === "open" ? "bad" : "good", alert.state)),
      element("td", "name", alert.resource),
      element("td", "description", alert.description ?? ""),
      element("td", "number", formatCount(alert.count)),
    );
    row.dataset.resource = alert.resource;
    row.dataset.state = alert.state;
    return row;
  }

  protected emptyNote(): string {
    return this.#filter.value.trim() === ""
      ? `No ${this.#state.value} alerts.`
      : "No alert matches. Case matters.";
  }
}
