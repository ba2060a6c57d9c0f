import type { Get } from "../api/client.js";
import type { Listing, Message, MessageTail } from "../api/types.js";

export interface MessageFilter {
  readonly text: string;
  readonly host: string;
}

/**
 * The newest messages that match a filter. A search reads the whole log, so it is made once, and
 * from then on only newer messages are asked for.
 */
export class MessageFeed {
  #known: { readonly cursor: number; readonly page: Listing<Message> } | undefined;

  constructor(
    private readonly get: Get,
    readonly filter: MessageFilter,
    private readonly limit: number,
  ) {}

  async latest(signal: AbortSignal): Promise<Listing<Message>> {
    const query = { ...this.filter, limit: this.limit };
    if (this.filter.text === "" && this.filter.host === "") {
      return this.get("/messages", query, signal);
    }
    if (this.#known) {
      const { cursor, page } = this.#known;
      const tail = await this.get<MessageTail>(
        "/messages/follow",
        { ...query, after: cursor },
        signal,
      );
      // A full reply may not reach the newest message, so only a new search will do.
      if (tail.items.length < this.limit) {
        const items = [...tail.items.toReversed(), ...page.items].slice(0, this.limit);
        return this.#remember(tail.cursor, { total: page.total + tail.items.length, items });
      }
    }
    const { cursor } = await this.get<MessageTail>("/messages/follow", {}, signal);
    return this.#remember(
      cursor,
      await this.get("/messages", { ...query, before: cursor + 1 }, signal),
    );
  }

  #remember(cursor: number, page: Listing<Message>): Listing<Message> {
    this.#known = { cursor, page };
    return page;
  }
}
