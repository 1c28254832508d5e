// The pieces of a link that the methods of prediction take apart.
import { type Code, createRandom } from "@polarweave/core";
import { periodsPerBatch } from "../link/batching.js";
import type { Blueprint } from "../link/blueprint.js";
import { channelOf } from "../link/stages.js";
import type { Sampling } from "../measure/patterns.js";
import type { BuiltCode } from "../plan/part-builder.js";
import type { PlannedPoint } from "../plan/plan.js";
import { cached } from "./cached.js";

/** In a layout of cells, a slot that is past the end of its frame. */
const ABSENT = -2;

/** Whether a code sends its bits as they are, and decides each alone. */
function sendsBitsAsTheyAre(code: Code): boolean {
  const random = createRandom("transparent");
  const bits = random.bits(code.k);
  const decided = code.decode(Float32Array.from(bits, (bit) => (0.01 + random.float()) * (1 - 2 * bit))).bits;
  return [code.encode(bits), decided].every((result) => bits.every((bit, i) => result[i] === bit));
}

const transparency = new WeakMap<Code, boolean>();

export const isTransparent = (code: Code): boolean =>
  cached(transparency, code, () => code.n === code.k && sendsBitsAsTheyAre(code));

export type Cells = Pick<Sampling, "cell" | "order">;

/** The slots of a layout, with each block of `length` cut into cells. The last cell of each may be short. */
export function inCells(slots: Int32Array, length: number, { cell = length, order }: Cells): Int32Array {
  const padded = Math.ceil(length / cell) * cell;
  return new Int32Array((slots.length / length) * padded).map((_, slot) => {
    const [block, position] = [Math.floor(slot / padded), slot % padded];
    return position < length ? slots[block * length + (order?.[position] ?? position)] : ABSENT;
  });
}

/** One code of a link on its channel, and nothing else. */
export const blueprintOfOne = ({ part, code }: BuiltCode, { blueprint }: PlannedPoint): Blueprint => ({
  ...blueprint,
  stages: [{ kind: "code", role: "outer", ...part }, channelOf(blueprint)],
  settings: undefined,
  periodsPerBatch: periodsPerBatch(code.n, 1),
});
