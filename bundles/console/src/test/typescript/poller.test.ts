import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";
import { Poller } from "../../main/typescript/live/poller.js";

/** A poller on the test's own clock, whose refreshes end when the test says so. */
function setUp(context: TestContext) {
  context.mock.timers.enable({ apis: ["setTimeout", "Date"] });
  const rounds: { finish: () => void; fail: (error: Error) => void }[] = [];
  const failures: unknown[] = [];
  const part = {
    refresh: (signal: AbortSignal) =>
      new Promise<void>((finish, fail) => {
        signal.addEventListener("abort", () => {
          fail(new Error("given up"));
        });
        rounds.push({ finish, fail });
      }),
    failed: (error: unknown) => failures.push((error as Error).message),
  };
  const settle = () => new Promise((resolve) => setImmediate(resolve));
  const pass = async (milliseconds: number) => {
    await settle();
    context.mock.timers.tick(milliseconds);
    await settle();
  };
  const poller = new Poller(part, 4000);
  poller.start();
  return { poller, rounds, failures, pass };
}

test("a failure is reported, and the next refresh follows a second later", async (context) => {
  const { rounds, failures, pass } = setUp(context);
  await pass(1);

  rounds[0]?.fail(new Error("down"));
  await pass(999);
  assert.deepEqual([rounds.length, failures], [1, ["down"]]);
  await pass(1);
  assert.equal(rounds.length, 2);
});

test("a refresh that never ends counts as a failure", async (context) => {
  const { failures, pass } = setUp(context);
  await pass(1);

  await pass(4000);

  assert.deepEqual(failures, ["given up"]);
});

test("a slow answer earns a pause of twice its time", async (context) => {
  const { rounds, pass } = setUp(context);
  await pass(1);
  await pass(3000);

  rounds[0]?.finish();
  await pass(5999);
  assert.equal(rounds.length, 1);
  await pass(1);
  assert.equal(rounds.length, 2);
});

test("typing gives up the old refresh quietly, and makes one new one", async (context) => {
  const { poller, rounds, failures, pass } = setUp(context);
  await pass(1);

  poller.afterTyping();
  await pass(200);
  poller.afterTyping();
  await pass(200);
  await pass(50);

  assert.deepEqual([rounds.length, failures], [2, []]);
});

test("a stopped poller asks for nothing more", async (context) => {
  const { poller, rounds, failures, pass } = setUp(context);
  await pass(1);

  poller.stop();
  await pass(60_000);

  assert.deepEqual([rounds.length, failures], [1, []]);
});
