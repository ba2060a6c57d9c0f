import { get, NoAnswer, Refusal } from "../api/client.js";
import type { Health } from "../api/types.js";
import { type Live, Poller } from "../live/poller.js";
import { formatError, formatTime } from "../model/format.js";
import { byId, setNote, setText } from "./dom.js";

const PATIENCE_MS = 4000;

/** Says whether the page is live, and which components are not ready. */
export class Connection implements Live {
  readonly poller = new Poller(this, PATIENCE_MS);
  #lastAnswer = new Date();

  async refresh(signal: AbortSignal): Promise<void> {
    const health = await get<Health>("/health", {}, signal).catch((error: unknown) => {
      if (error instanceof Refusal && isHealth(error.body)) {
        return error.body;
      }
      throw error;
    });
    this.#lastAnswer = new Date();
    const problems = health.components.flatMap(({ name, problem }) =>
      problem === undefined ? [] : [`${name} (${problem})`],
    );
    this.#show("", problems.length === 0 ? "" : `Not ready: ${problems.join(", ")}.`);
  }

  failed(error: unknown): void {
    const cause = error instanceof NoAnswer ? "Connection lost." : formatError(error);
    const since = formatTime(this.#lastAnswer, new Date());
    this.#show(`${cause} This page shows the state at ${since}, and keeps trying.`, "");
  }

  #show(lost: string, unready: string): void {
    setNote(byId("connection-notice", HTMLElement), lost);
    setNote(byId("health-notice", HTMLElement), unready);
    byId("overview", HTMLElement).classList.toggle("offline", lost !== "");
    const state = byId("connection", HTMLElement);
    state.className = `badge ${lost === "" ? "good" : "bad"}`;
    setText(state, lost === "" ? "live" : "not live");
  }
}

function isHealth(body: unknown): body is Health {
  return typeof body === "object" && body !== null && "components" in body;
}
