import { checkLayout } from "@polarweave/core";
import { expect, test } from "vitest";
import { matrix } from "../src/index.js";

const plain = (n, symbolBits) => ({ outer: { n, k: n, symbolBits }, inner: { n, k: n } });

/** Fills each column from the top, and then reads row by row. */
function textbook(n, columns, order, unit) {
  const word = Array.from({ length: n }, (_, bit) => bit);
  const filled = Array.from({ length: columns }, () =>
    Array.from({ length: n / unit / columns }, () => word.splice(0, unit)),
  );
  const sent = [];
  while (filled[0].length > 0) for (const column of order) sent.push(...filled[column].shift());
  return sent;
}

test.each([
  [16200, [2, 1, 0], 1],
  [60, [1, 3, 0, 2], 5],
  [7, [0], 1],
])("%i bits in the columns %j, in units of %i, are read as in the textbook", (n, order, unit) => {
  const layout = matrix.layout(plain(n), { columns: order.length, order: order.join("/"), unit });
  checkLayout(layout, plain(n));
  expect([...layout.slots]).toEqual(textbook(n, order.length, order, unit));
});

test("it moves bits, in the columns' own order, even where the word has symbols", () => {
  expect([...matrix.layout(plain(6, 3), { columns: 3 }).slots]).toEqual([0, 2, 4, 1, 3, 5]);
});

test("it refuses columns that a word does not fill, and an order that is no permutation", () => {
  expect(() => matrix.layout(plain(10), { columns: 3 })).toThrow(/does not divide the 10 bits/);
  for (const order of ["0/1", "0/1/1", "1/2/3", "0//1", "0/1/x", "0/1/2/2", "-1/0/1"])
    expect(() => matrix.layout(plain(9), { columns: 3, order })).toThrow(/^order/);
});
