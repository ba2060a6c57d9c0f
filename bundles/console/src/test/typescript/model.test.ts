import assert from "node:assert/strict";
import { test } from "node:test";
import { formatError, formatShare, formatTime } from "../../main/typescript/model/format.js";
import { statusTone, worstFirst } from "../../main/typescript/model/status.js";

test("each kind of status has its tone, and an unknown one is never shown as good", () => {
  assert.deepEqual([129, 144, 130, 134, 160, 133, 132, 0].map(statusTone), [
    "good",
    "good",
    "bad",
    "bad",
    "bad",
    "warning",
    "neutral",
    "neutral",
  ]);
});

test("counts are ordered worst first", () => {
  const counts = [129, 132, 133, 130].map((status) => ({ status, statusText: "", count: 1 }));

  assert.deepEqual(
    worstFirst(counts).map(({ status }) => status),
    [130, 133, 132, 129],
  );
});

test("a time has its date unless it is today's", () => {
  const now = new Date(2026, 2, 5, 12);

  assert.equal(formatTime(new Date(2026, 2, 5, 9, 4, 7), now), "09:04:07");
  assert.equal(formatTime(new Date(2025, 2, 5, 23, 0, 0), now), "2025-03-05 23:00:00");
});

test("a list that is cut says so", () => {
  assert.deepEqual([formatShare(100, 100_000), formatShare(3, 3)], ["100 of 100,000", "3"]);
});

test("an error of the API reads as a sentence", () => {
  assert.equal(formatError(new Error("wrong user or password")), "Wrong user or password.");
});
