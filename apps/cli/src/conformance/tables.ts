// The tables of DVB-S2, 5G and LTE, and the published words of the codes that they give.
import { checkLayout } from "@polarweave/core";
import { permutationMetrics, qpp } from "@polarweave/interleavers";
import { createLdpc, parseMatrix } from "@polarweave/ldpc";
import { type Check, demand, filesIn, readText } from "./check.js";

/** How the name of each address table ends, and its n, k and ones. */
const ADDRESS_TABLES: Record<string, number[]> = {
  "SHORT_C8_9.csv": [16200, 14400, 48599],
  "SHORT_C3_5.csv": [16200, 9720, 71279],
  "NORMAL_C1_2.csv": [64800, 32400, 226799],
};

/** LTE's block sizes (TS 36.212, table 5.1.3-3): the first, the step and the last of each run. */
const LTE_SIZES = [
  [40, 8, 512],
  [528, 16, 1024],
  [1056, 32, 2048],
  [2112, 64, 6144],
].flatMap(([first, step, last]) => Array.from({ length: (last - first) / step + 1 }, (_, i) => first + i * step));

interface LiftedVectors {
  k: number;
  n: number;
  baseGraph: number;
  frames: { message: string; sent: string }[];
}

function checkAddressTable(text: string, expected: number[]): string {
  const { n, k, matrix, messageColumns } = createLdpc(parseMatrix(text, { n: expected[0] }));
  const found = [n, k, matrix.rows.flat().length];
  demand(found.join() === expected.join(), `n, k and the ones are ${found.join(", ")}, and not ${expected.join(", ")}`);
  demand(messageColumns[k - 1] === k - 1, "the message does not come first");
  return `(${n},${k}), with ${found[2]} ones`;
}

export function checkLiftedVectors(sizes: LiftedVectors[], folder: string): string {
  for (const { k, n, baseGraph, frames } of sizes) {
    const code = createLdpc(parseMatrix(readText(folder, "tables", `5G_bg${baseGraph}.csv`), { k, sent: n }));
    for (const { message, sent } of frames) {
      demand(code.encode([...message].map(Number)).join("") === sent, `(${n},${k}): the codeword differs`);
      const { bits } = code.decode([...sent].map((bit) => (bit === "1" ? -9 : 9)));
      demand(bits.join("") === message, `(${n},${k}): the codeword does not decode to its message`);
    }
  }
  return `${sizes.length} of ${sizes.length} sizes, bit for bit`;
}

function checkLteInterleavers(file: string, text: string): string {
  const content = new TextEncoder().encode(text);
  for (const k of LTE_SIZES) {
    const geometry = { outer: { n: k, k }, inner: { n: k, k } };
    const layout = qpp.layout(geometry, { file }, { readFile: () => content, warn: () => {} });
    checkLayout(layout, geometry);
    const { contentionFree } = permutationMetrics(layout.slots, k);
    for (let decoders = 2; decoders <= k; decoders++)
      demand(k % decoders > 0 || contentionFree.includes(decoders), `k = ${k}: ${decoders} decoders contend`);
  }
  return `${LTE_SIZES.length} permutations, contention-free for every divisor of k`;
}

export function tableChecks(folder: string): Check[] {
  return filesIn(folder, "tables").flatMap((name) => {
    if (name === "turbo_coeffs.csv")
      return [{ name, run: () => checkLteInterleavers(name, readText(folder, "tables", name)) }];
    const [, expected] = Object.entries(ADDRESS_TABLES).find(([ending]) => name.endsWith(ending)) ?? [];
    return expected ? [{ name, run: () => checkAddressTable(readText(folder, "tables", name), expected) }] : [];
  });
}
