const PAUSE_MS = 1000;
const TYPING_MS = 250;

/** One part of the page that is kept up to date. */
export interface Live {
  /** Fetches and shows the present state. Its requests take the signal. */
  refresh(signal: AbortSignal): Promise<void>;
  failed(error: unknown): void;
}

/** Refreshes a part of the page again and again, one request at a time. */
export class Poller {
  #timer: ReturnType<typeof setTimeout> | undefined;
  #round: AbortController | undefined;

  constructor(
    private readonly part: Live,
    private readonly patienceMs = 30_000,
  ) {}

  /** Refreshes at once, and gives up any refresh that is under way. */
  start(): void {
    this.#schedule(0);
  }

  /** Refreshes once the user has stopped typing. */
  afterTyping(): void {
    this.#schedule(TYPING_MS);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#round?.abort();
    this.#round = undefined;
  }

  #schedule(delayMs: number): void {
    this.stop();
    this.#timer = setTimeout(() => void this.#refresh(), delayMs);
  }

  async #refresh(): Promise<void> {
    const round = new AbortController();
    this.#round = round;
    const began = Date.now();
    this.#timer = setTimeout(() => {
      round.abort();
    }, this.patienceMs);
    // A slow answer earns a longer pause, so that open consoles cannot keep an appliance busy.
    let pauseMs = PAUSE_MS;
    try {
      await this.part.refresh(round.signal);
      pauseMs = Math.max(PAUSE_MS, Math.min(2 * (Date.now() - began), 10 * PAUSE_MS));
    } catch (error) {
      if (this.#round === round) {
        this.part.failed(error);
      }
    }
    if (this.#round === round) {
      this.#schedule(pauseMs);
    }
  }
}
