import { expect, test } from "vitest";
import { gapBetween, predictedLinks } from "./random-links.js";

const LINKS = Number(process.env.POLARWEAVE_RANDOM_LINKS ?? 40);

test(`predictions agree with counts on ${LINKS} random links`, { timeout: 20000 * LINKS }, async () => {
  const [misses, widths, countedWidths] = [[], [], []];
  for await (const { link, counted, predicted } of predictedLinks("test", LINKS)) {
    const gap = Math.max(...["ferInterval", "berInterval"].map((key) => gapBetween(counted[key], predicted[key])));
    expect(gap, JSON.stringify(link)).toBeLessThan(1.2);
    if (gap > 1) misses.push(link);
    widths.push(predicted.ferInterval[1] / predicted.ferInterval[0]);
    countedWidths.push(counted.ferInterval[1] / counted.ferInterval[0]);
  }
  expect(misses.length, JSON.stringify(misses)).toBeLessThanOrEqual(0.05 * LINKS);
  expect(widths.filter((width) => width < 4).length).toBeGreaterThan(0.7 * LINKS);
  expect(countedWidths.filter((width) => width < 1.5).length).toBeGreaterThan(0.7 * LINKS);
});
