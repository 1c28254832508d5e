import { createPolar, parseInformationSet } from "@polarweave/polar";
import { type Check, demand, filesIn, readText } from "./check.js";

interface Vectors {
  n: number;
  k: number;
  infoPositions: number[];
  llr: number[][];
  decisions: number[][];
}

function checkVectors({ n, k, infoPositions, llr, decisions }: Vectors): string {
  const code = createPolar({ n, k, informationSet: infoPositions, rule: "exact" });
  const matched = llr.filter((frame, i) => String(code.decode(frame).bits) === String(decisions[i])).length;
  demand(matched === llr.length, `only ${matched} of ${llr.length} frames match`);
  return `${matched} of ${llr.length} frames match`;
}

/** A Tal-Vardy order must pick the same best quarter and best half as ours. */
function checkTalVardy(text: string, n: number, sigma: number): string {
  const design = -10 * Math.log10(2 * sigma ** 2);
  for (const size of [n / 4, n / 2]) {
    const theirs = new Set(parseInformationSet(text, { n, size }));
    const { informationSet } = createPolar({ n, k: size, construction: "tal-vardy", design });
    const others = informationSet.filter((index) => !theirs.has(index));
    demand(others.length === 0, `our best ${size} have ${others.join(", ")}, and theirs do not`);
  }
  return `same best ${n / 4} and ${n / 2} at Es/N0 = ${design.toFixed(2)} dB`;
}

/** Both files hold the 5G sequence, in opposite directions. */
function checkSameOrder(first: string, second: string): string {
  for (const n of [32, 256, 1024]) {
    for (const size of [n / 8, n / 2, n - 5]) {
      const [a, b] = [first, second].map((text) => parseInformationSet(text, { n, size }));
      demand(String(a) === String(b), `they differ for n = ${n}, k = ${size}`);
    }
  }
  return "same information sets";
}

export function polarChecks(folder: string): Check[] {
  const orders = filesIn(folder, "polar");
  const read = (name: string): string => readText(folder, "polar", name);
  const vectors = filesIn(folder, "vectors").map((name) => ({
    name,
    run: () => checkVectors(JSON.parse(readText(folder, "vectors", name))),
  }));
  const designs = orders.flatMap((name) => {
    const [n, channel, sigma] = read(name).split(/\s+/, 3);
    return channel === "awgn" && Number(sigma) > 0
      ? [{ name, run: () => checkTalVardy(read(name), Number(n), Number(sigma)) }]
      : [];
  });
  const twins = ["N_1024.pc", "polar_5G.csv"];
  const sequence = { name: twins.join(", "), run: () => checkSameOrder(read(twins[0]), read(twins[1])) };
  return [...vectors, ...designs, ...(twins.every((name) => orders.includes(name)) ? [sequence] : [])];
}
