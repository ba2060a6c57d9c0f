import { isLoginRefusal, NoAnswer } from "../api/client.js";
import type { Listing } from "../api/types.js";
import { type Live, Poller } from "../live/poller.js";
import { formatError, formatShare } from "../model/format.js";
import { byId, setNote, setText } from "./dom.js";
import { Rows } from "./rows.js";

export const SESSION_ENDED = "netfocal:session-ended";

/** Marks a part of the page as out of date, and has the user log in again if that is why. */
export function showFailure(part: HTMLElement, error: unknown): void {
  part.classList.add("stale");
  if (isLoginRefusal(error)) {
    window.dispatchEvent(new Event(SESSION_ENDED));
  }
}

/** A live list. Its section of index.html has the ids NAME, NAME-rows, -count, -note and -error. */
export abstract class Panel<T> implements Live {
  readonly poller = new Poller(this);
  readonly #rows: Rows<T>;

  protected constructor(private readonly name: string) {
    this.#rows = new Rows(this.#part("-rows"), (item) => this.row(item));
  }

  protected abstract load(signal: AbortSignal): Promise<Listing<T>>;

  protected abstract row(item: T): HTMLElement;

  /** What to say when the list is empty. */
  protected abstract emptyNote(): string;

  /** What to say under a list that has more than it shows. */
  protected abstract readonly cutNote: string;

  /** A text field that narrows the list as the user types. */
  protected filterField(id: string): HTMLInputElement {
    const field = byId(id, HTMLInputElement);
    field.addEventListener("input", () => {
      this.poller.afterTyping();
    });
    return field;
  }

  async refresh(signal: AbortSignal): Promise<void> {
    const { total, items } = await this.load(signal);
    this.#rows.show(items);
    setText(this.#part("-count"), formatShare(items.length, total));
    const cutNote = items.length < total ? this.cutNote : "";
    setNote(this.#part("-note"), total === 0 ? this.emptyNote() : cutNote);
    setNote(this.#part("-error"), "");
    this.#part("").classList.remove("stale");
  }

  failed(error: unknown): void {
    // A lost connection has one notice, for the whole page.
    setNote(this.#part("-error"), error instanceof NoAnswer ? "" : formatError(error));
    showFailure(this.#part(""), error);
  }

  #part(suffix: string): HTMLElement {
    return byId(this.name + suffix, HTMLElement);
  }
}
