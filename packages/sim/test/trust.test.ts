import { expect, test } from "vitest";
import { PeriodTrust } from "../src/receivers/trust.js";

/** A period whose first pass verified each word after that many corrections, or with null failed it. */
function periodAfter(corrections, hasPadding = false) {
  const trust = new PeriodTrust([...corrections.keys()], hasPadding);
  for (const [word, count] of corrections.entries()) if (count !== null) trust.accept(word, count, false);
  return trust;
}

test("failed words are retried while that gains, and then the most corrected are reviewed, a third at a time", () => {
  const trust = periodAfter([10, 4, null, 5, 9, null]);
  expect(trust.nextPass()).toEqual([2, 5]);
  trust.accept(2, 7, true);
  expect(trust.nextPass()).toEqual([5]);
  expect(trust.nextPass()).toEqual([5, 0, 4]);
  trust.accept(0, 0, false);
  // Word 1 had no more than 0.4 of the worst word's corrections, so it is never in doubt.
  expect(trust.nextPass()).toEqual([5, 2, 3]);
  expect(trust.nextPass()).toEqual([]);
});

test("a review that changes a word gives the failed ones another try, and that word another review", () => {
  const trust = periodAfter([8, null, 1]);
  expect([trust.nextPass(), trust.nextPass()]).toEqual([[1], [1, 0]]);
  trust.accept(0, 6, true);
  expect([trust.nextPass(), trust.nextPass(), trust.nextPass()]).toEqual([[1], [1, 0], []]);
});

test("where every word failed, only padding gives a second pass anything to go on", () => {
  expect([periodAfter([null, null]).nextPass(), periodAfter([null, null], true).nextPass()]).toEqual([[], [0, 1]]);
});
