import assert from "node:assert/strict";
import { test } from "node:test";
import type { Get, Query } from "../../main/typescript/api/client.js";
import type { Message } from "../../main/typescript/api/types.js";
import { MessageFeed } from "../../main/typescript/live/message-feed.js";

const { signal } = new AbortController();

/** The two routes that a feed uses, over a list of messages. */
class Log {
  readonly messages: Message[] = [];
  searches = 0;
  afterEachCall = () => undefined;

  add(text: string): undefined {
    this.messages.push({ id: this.messages.length + 1, time: "2026-01-01T00:00:00Z", text });
  }

  readonly get: Get = <T>(path: string, query: Query) => {
    const { text = "", limit = 100, before = Infinity, after = Infinity } = query;
    const matches = this.messages.filter((message) => message.text?.includes(String(text)));
    let reply: unknown;
    if (path === "/messages") {
      this.searches++;
      const older = matches.filter(({ id }) => id < Number(before)).reverse();
      reply = { total: older.length, items: older.slice(0, Number(limit)) };
    } else {
      const items = matches.filter(({ id }) => id > Number(after)).slice(0, Number(limit));
      reply = { items, cursor: items.length === limit ? items.at(-1)?.id : this.messages.length };
    }
    this.afterEachCall();
    return Promise.resolve(reply as T);
  };
}

test("a filter searches the log once, and then only follows", async () => {
  const log = new Log();
  const feed = new MessageFeed(log.get, { text: "down", host: "" }, 3);
  log.add("down 1");
  await feed.latest(signal);

  log.add("up");
  log.add("down 2");
  const { total, items } = await feed.latest(signal);

  assert.deepEqual([total, items.map(({ text }) => text)], [2, ["down 2", "down 1"]]);
  assert.equal(log.searches, 1);
});

test("a message that comes during the search is shown once", async () => {
  const log = new Log();
  const feed = new MessageFeed(log.get, { text: "down", host: "" }, 10);
  log.afterEachCall = () => {
    log.add("down");
  };
  await feed.latest(signal);
  log.afterEachCall = () => undefined;

  const { items } = await feed.latest(signal);

  assert.deepEqual(
    items.map(({ id }) => id),
    [2, 1],
  );
});

test("after bursts of any size the feed equals a fresh search", async () => {
  const log = new Log();
  const feed = new MessageFeed(log.get, { text: "down", host: "" }, 5);
  let seed = 7;
  const random = (bound: number) => (seed = (seed * 48271) % 2147483647) % bound;

  for (let round = 0; round < 200; round++) {
    for (let left = random(16); left > 0; left--) {
      log.add(random(2) === 0 ? "down" : "up");
    }
    assert.deepEqual(
      await feed.latest(signal),
      await log.get("/messages", { text: "down", limit: 5 }, signal),
    );
  }
});
