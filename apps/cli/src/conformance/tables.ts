// The tables of DVB-S2 and 5G, and the published words of the codes that they give.
import { createLdpc, parseMatrix } from "@polarweave/ldpc";
import { type Check, demand, filesIn, readText } from "./check.js";

/** How the name of each address table ends, and its n, k and ones. */
const ADDRESS_TABLES: Record<string, number[]> = {
  "SHORT_C8_9.csv": [16200, 14400, 48599],
  "SHORT_C3_5.csv": [16200, 9720, 71279],
  "NORMAL_C1_2.csv": [64800, 32400, 226799],
};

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

export function tableChecks(folder: string): Check[] {
  return filesIn(folder, "tables").flatMap((name) => {
    const [, expected] = Object.entries(ADDRESS_TABLES).find(([ending]) => name.endsWith(ending)) ?? [];
    return expected ? [{ name, run: () => checkAddressTable(readText(folder, "tables", name), expected) }] : [];
  });
}
