// `encode` and `decode`.
import { InputError } from "@polarweave/core";
import { checkFileSize, decodeText, listOf, Reading, within } from "@polarweave/core/internal";
import { readInput } from "@polarweave/core/internal/node";
import { withDefaults } from "@polarweave/report/lite";
import type { LinkSpec, PreparedLink } from "@polarweave/sim";
import { print, say } from "../output/terminal.js";
import { linkBuilder } from "../plugin-modules.js";
import { formatBits, type Notation, type PeriodShape, readPeriods } from "../vectors/frames.js";

interface VectorFlags extends LinkSpec {
  plugin?: string[];
  hex?: boolean;
  hard?: boolean;
}

async function open(flags: VectorFlags): Promise<PreparedLink> {
  if (!(flags.code || flags.outer || flags.inner || flags.interleaver || flags.channelInterleaver)) {
    throw new InputError("Give --code SPEC, or a link with --outer, --interleaver and --inner.");
  }
  return (await linkBuilder(flags.plugin)).link(withDefaults(flags));
}

async function readStdin(): Promise<Uint8Array> {
  if (process.stdin.isTTY) say("Reading frames from the keyboard, one a line. End with Ctrl-D.");
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of process.stdin) {
    bytes += chunk.length;
    within("stdin", () => checkFileSize(bytes));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** All the input is read before any output, so that a mistake in it never leaves half an answer. */
async function periodsIn(file: string, notation: Notation, shape: PeriodShape): Promise<Float32Array[][]> {
  const [name, content] = file === "-" ? ["stdin", await readStdin()] : [file, readInput(file)];
  const reading = new Reading();
  const periods = within(name, () => readPeriods(decodeText(content), notation, shape, reading));
  for (const step of reading.steps) say(`${name}: ${step}.`);
  return periods;
}

export async function runEncode(file = "-", flags: VectorFlags = {}): Promise<void> {
  const link = await open(flags);
  const shape = { length: link.messageBits, frames: link.wordsPerPeriod, frame: "message" };
  for (const messages of await periodsIn(file, flags.hex ? "hex" : "bits", shape)) {
    print(link.encode(messages).map((bits) => formatBits(bits, flags.hex)));
  }
}

export async function runDecode(file = "-", flags: VectorFlags = {}): Promise<void> {
  const link = await open(flags);
  const shape = {
    length: link.blockBits,
    frames: link.blocksPerPeriod,
    frame: (link.inner && !link.join) || link.channelInterleaver ? "block" : "codeword",
  };
  const failures: number[] = [];
  let frames = 0;
  for (const blocks of await periodsIn(file, flags.hard ? (flags.hex ? "hex" : "bits") : "llrs", shape)) {
    const words = flags.hard ? link.decodeHard(blocks) : link.decode(blocks);
    print(words.map(({ bits }) => formatBits(bits, flags.hex)));
    for (const { ok } of words) {
      frames++;
      if (link.verifies && !ok) failures.push(frames);
    }
  }
  if (failures.length === 0) return;
  const which = `${failures.length > 1 ? "frames" : "frame"} ${listOf(failures, failures.length)}`;
  say(`${failures.length} of ${frames} did not verify, counting from 1: ${which}.`);
}
