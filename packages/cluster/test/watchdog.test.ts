// The tests against a real Redis server drive the command line, and live with it.
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { redisBackend } from "../src/index.js";
import { watch } from "../src/watchdog.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function watched(check) {
  const host = { notify: vi.fn(), fail: vi.fn() };
  watch({ name: "here", trouble: "Cannot reach Redis" }, host, check);
  return host;
}

test.each([
  ["Cannot reach Redis", () => new Promise(() => {})],
  ["No workers", async () => "No workers"],
])("%s is said once, and is fatal after 60 s", async (trouble, check) => {
  const { notify, fail } = watched(check);
  await vi.advanceTimersByTimeAsync(59000);
  expect(notify.mock.calls).toEqual([[`${trouble}. Waiting up to 60 s.`]]);
  expect(fail).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(3000);
  expect(fail.mock.calls[0][0].message).toBe(`${trouble}. Gave up after 60 s.`);
});

test("a recovery starts the wait afresh", async () => {
  let checks = 0;
  const { fail } = watched(async () => (++checks === 50 ? undefined : "No workers"));
  await vi.advanceTimersByTimeAsync(100000);
  expect(fail).not.toHaveBeenCalled();
});

test.each(["http://:secret@localhost", "redis://:secret@", "redis://:secret%@localhost", "secret"])(
  "%s is refused unquoted",
  (url) => {
    expect(() => redisBackend({ url })).toThrow(/^(?!.*secret).*Redis URL/);
  },
);
