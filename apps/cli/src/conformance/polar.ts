import { createPolar, parseInformationSet } from "@polarweave/polar";
import { type Check, demand, filesIn, readText } from "./check.js";

interface Vectors {
  n: number;
  k: number;
  infoPositions: number[];
  llr: number[][];
  decisions: number[][];
}

export function checkPolarVectors({ n, k, infoPositions, llr, decisions }: Vectors): string {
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

/** An order whose best channels tie does not start with the last index. It must be read as it stands, either way up. */
function checkTied(text: string, order: number[]): string {
  const n = order.length;
  for (const size of [n / 16, n / 4, n / 2, (7 * n) / 8]) {
    const expected = order.slice(0, size).sort((a, b) => a - b);
    for (const content of [text, order.toReversed().join("\n")]) {
      demand(String(parseInformationSet(content, { n, size })) === String(expected), `its best ${size} are misread`);
    }
  }
  return `read as it stands, with ${order.indexOf(n - 1)} tied channels ahead of ${n - 1}`;
}

/** Both files hold the 5G sequence, each in its own way. */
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
  const designs = orders.flatMap((name) => {
    const [n, channel, sigma] = read(name).split(/\s+/, 3);
    if (channel !== "awgn" || !(Number(sigma) > 0)) return [];
    const order = read(name).trim().split(/\s+/).slice(3).map(Number);
    const isTied = order[0] !== Number(n) - 1;
    return {
      name,
      run: () => (isTied ? checkTied(read(name), order) : checkTalVardy(read(name), Number(n), Number(sigma))),
    };
  });
  const twins = orders.includes("polar_5G.csv") ? orders.filter((name) => /^(N_1024\.pc|TS38212)/.test(name)) : [];
  const sequences = twins.map((name) => ({
    name: `${name}, polar_5G.csv`,
    run: () => checkSameOrder(read(name), read("polar_5G.csv")),
  }));
  return [...designs, ...sequences];
}
