import { get } from "../api/client.js";
import type { Listing, ResourceSummary, StatusCount } from "../api/types.js";
import type { Live } from "../live/poller.js";
import { formatCount } from "../model/format.js";
import { type Rating, statusTone, worstFirst } from "../model/status.js";
import { badge, byId, setText } from "./dom.js";
import { showFailure } from "./panel.js";
import { Rows } from "./rows.js";

/** One figure at the top of the page. It has the ids NAME-tile, NAME-total and NAME-parts. */
class Tile {
  readonly #root: HTMLElement;
  readonly #parts: Rows<Rating>;

  constructor(private readonly name: string) {
    this.#root = byId(`${name}-tile`, HTMLElement);
    this.#parts = new Rows(byId(`${name}-parts`, HTMLElement), (part) =>
      badge(part.tone, part.label),
    );
  }

  show(total: number, parts: readonly Rating[]): void {
    setText(byId(`${this.name}-total`, HTMLElement), formatCount(total));
    this.#parts.show(parts);
    this.#root.classList.remove("stale");
  }

  showStatuses(counts: readonly StatusCount[]): void {
    this.show(
      counts.reduce((sum, { count }) => sum + count, 0),
      worstFirst(counts).map(({ status, statusText, count }) => ({
        tone: statusTone(status),
        label: `${formatCount(count)} ${statusText}`,
      })),
    );
  }

  failed(error: unknown): void {
    showFailure(this.#root, error);
  }
}

/** The totals, whatever the lists' filters. Those of each component refresh and fail alone. */
export function totals(): Live[] {
  const devices = new Tile("devices");
  const interfaces = new Tile("interfaces");
  const alerts = new Tile("alerts");
  const messages = new Tile("messages");
  const live = (tiles: Tile[], refresh: Live["refresh"]): Live => ({
    refresh,
    failed(error) {
      for (const tile of tiles) {
        tile.failed(error);
      }
    },
  });
  return [
    live([devices, interfaces], async (signal) => {
      const summary = await get<ResourceSummary>("/resources/summary", {}, signal);
      devices.showStatuses(summary.aggregate);
      interfaces.showStatuses(summary.real);
    }),
    live([alerts], async (signal) => {
      const { total } = await get<Listing<never>>("/alerts", { state: "open", limit: 0 }, signal);
      alerts.show(total, [
        total === 0
          ? { tone: "good", label: "all clear" }
          : { tone: "bad", label: "attention needed" },
      ]);
    }),
    live([messages], async (signal) => {
      const { total } = await get<Listing<never>>("/messages", { limit: 0 }, signal);
      messages.show(total, []);
    }),
  ];
}
