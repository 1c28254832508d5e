import type { Geometry, Layout } from "@polarweave/core";
import { PADDING } from "@polarweave/core/internal";
import type { Spec } from "vega-typings";
import { count } from "../numbers.js";
import { heading, INK, styled } from "./style.js";

const [WIDTH, HEIGHT] = [620, 380];
/** Past these, cells would be too small to see, so the plot shows the start of the table. */
const [MOST_BLOCKS, MOST_POSITIONS] = [310, 190];
const FEW_WORDS = 10;

interface Run {
  block: number;
  /** One past the last block of the run. */
  end: number;
  position: number;
  word: number;
}

/** Neighbouring blocks that carry the same word at a position become one rectangle. Padding gets none. */
function runsOf({ slots }: Layout, { outer, inner }: Geometry, blocks: number, positions: number, unit: number): Run[] {
  const runs: Run[] = [];
  for (let position = 0; position < positions; position++) {
    for (let block = 0; block < blocks; block++) {
      const bit = slots[block * inner.k + position * unit];
      if (bit === PADDING) continue;
      const [word, last] = [Math.floor(bit / outer.n), runs.at(-1)];
      if (last?.position === position && last.end === block && last.word === word) last.end++;
      else runs.push({ block, end: block + 1, position, word });
    }
  }
  return runs;
}

/** The bits of a row of the plot: a symbol, if every block holds whole symbols and no single position needs a mark. */
function unitOf({ slots }: Layout, { outer: { symbolBits = 1 }, inner }: Geometry): number {
  const isInPlace = (bit: number, slot: number): boolean =>
    slot % symbolBits === 0
      ? bit === PADDING || bit % symbolBits === 0
      : bit === (slots[slot - 1] === PADDING ? PADDING : slots[slot - 1] + 1);
  return !inner.correlated?.length && inner.k % symbolBits === 0 && slots.every(isInPlace) ? symbolBits : 1;
}

/** The layout as a grid of blocks by positions, coloured by word. */
export function layoutPlot(name: string, layout: Layout, geometry: Geometry): Spec {
  const { correlated = [] } = geometry.inner;
  const { n, symbolBits = 1 } = geometry.outer;
  const unit = unitOf(layout, geometry);
  const [k, allBlocks] = [geometry.inner.k / unit, layout.slots.length / geometry.inner.k];
  const [blocks, positions] = [Math.min(allBlocks, MOST_BLOCKS), Math.min(k, MOST_POSITIONS)];
  const isFew = layout.outerWords <= FEW_WORDS;
  const notes = [
    `${count(layout.outerWords)} words in ${count(allBlocks)} blocks.${layout.slots.includes(PADDING) ? " White slots are padding." : ""}`,
    symbolBits > 1 && `A word is ${count(n / symbolBits)} symbols of ${symbolBits} bits.`,
    correlated.length > 0 && "Bars on the right mark correlated positions.",
    (blocks < allBlocks || positions < k) &&
      `Shown: the first ${blocks} blocks and ${positions} ${unit > 1 ? "symbols" : "positions"}.`,
  ];
  // Cells are centred on their numbers, and overlap by a hair so that no seams show.
  const rows = {
    y: { scale: "y", signal: "datum.position - 0.5" },
    y2: { scale: "y", signal: "datum.position + 0.5", offset: 0.3 },
  };
  const span = {
    x: { scale: "x", signal: "datum.block - 0.5" },
    x2: { scale: "x", signal: "datum.end - 0.5", offset: 0.3 },
  };
  return styled({
    width: WIDTH,
    height: HEIGHT,
    title: heading(`Layout of ${name}`, ...notes.filter((note) => note !== false)),
    data: [
      { name: "runs", values: runsOf(layout, geometry, blocks, positions, unit) },
      {
        name: "correlated",
        values: correlated.filter((position) => position < positions).map((position) => ({ position })),
      },
    ],
    scales: [
      { name: "x", type: "linear", domain: [-0.5, blocks - 0.5], range: "width", zero: false },
      { name: "y", type: "linear", domain: [-0.5, positions - 0.5], range: [0, HEIGHT], zero: false },
      isFew
        ? {
            name: "word",
            type: "ordinal",
            domain: [...Array(layout.outerWords).keys()],
            range: { scheme: "tableau10" },
          }
        : { name: "word", type: "linear", domain: [0, layout.outerWords - 1], range: { scheme: "turbo" } },
    ],
    axes: [
      { orient: "bottom", scale: "x", title: "Inner block", tickMinStep: 1, format: "d" },
      {
        orient: "left",
        scale: "y",
        title: unit > 1 ? "Message symbol" : "Message position",
        tickMinStep: 1,
        format: "d",
      },
    ],
    legends: [
      {
        fill: "word",
        title: "Word",
        offset: 24,
        format: "d",
        ...(isFew ? { symbolType: "square" } : { gradientLength: HEIGHT - 20 }),
      },
    ],
    marks: [
      {
        type: "rect",
        from: { data: "runs" },
        encode: { enter: { ...rows, ...span, fill: { scale: "word", field: "word" } } },
      },
      {
        type: "rect",
        from: { data: "correlated" },
        encode: { enter: { ...rows, x: { value: WIDTH + 4 }, width: { value: 6 }, fill: { value: INK } } },
      },
      {
        type: "rect",
        encode: { enter: { width: { value: WIDTH }, height: { value: HEIGHT }, stroke: { value: INK } } },
      },
    ],
  });
}
