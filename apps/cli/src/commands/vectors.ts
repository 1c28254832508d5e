// `encode` and `decode`.
import { InputError } from "@polarweave/core";
import { checkFileSize, decodeText, listOf, Reading, within } from "@polarweave/core/internal";
import { withDefaults } from "@polarweave/report/internal";
import type { LinkSpec } from "@polarweave/sim";
import { type BuiltLink, buildLink, hardLlrFor, PeriodCodec, partsOf } from "@polarweave/sim/internal";
import { readInput } from "@polarweave/sim/internal/node";
import { print, say } from "../output/terminal.js";
import { codeBuilder } from "../plugin-modules.js";
import { formatBits, type Notation, type PeriodShape, readPeriods } from "../vectors/frames.js";

interface VectorFlags extends LinkSpec {
  plugin?: string[];
  hex?: boolean;
  hard?: boolean;
}

async function open(flags: VectorFlags): Promise<{ link: BuiltLink; codec: PeriodCodec }> {
  if (!(flags.code || flags.outer || flags.inner || flags.interleaver)) {
    throw new InputError("Give --code SPEC, or a link with --outer, --interleaver and --inner.");
  }
  const codes = await codeBuilder(flags.plugin);
  const link = buildLink(withDefaults(flags), codes);
  return { link, codec: PeriodCodec.of(partsOf(link), codes.plugins) };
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
  const { link, codec } = await open(flags);
  const shape = { length: link.outer.code.k, frames: link.wordsPerPeriod, frame: "message" };
  for (const messages of await periodsIn(file, flags.hex ? "hex" : "bits", shape)) {
    print(codec.encode(messages).map((bits) => formatBits(bits, flags.hex)));
  }
}

export async function runDecode(file = "-", flags: VectorFlags = {}): Promise<void> {
  const { link, codec } = await open(flags);
  const { code } = link.concatenation?.inner ?? link.outer;
  const shape = {
    length: code.n,
    frames: link.channelBitsPerPeriod / code.n,
    frame: link.concatenation ? "block" : "codeword",
  };
  const magnitude = hardLlrFor(code);
  const failures: number[] = [];
  let frames = 0;
  for (const blocks of await periodsIn(file, flags.hard ? (flags.hex ? "hex" : "bits") : "llrs", shape)) {
    const words = codec.decode(
      flags.hard ? blocks.map((bits) => bits.map((bit) => (bit ? -magnitude : magnitude))) : blocks,
    );
    print(words.map(({ bits }) => formatBits(bits, flags.hex)));
    for (const { ok } of words) {
      frames++;
      if (link.outer.code.verifies && !ok) failures.push(frames);
    }
  }
  if (failures.length === 0) return;
  const which = `${failures.length > 1 ? "frames" : "frame"} ${listOf(failures, failures.length)}`;
  say(`${failures.length} of ${frames} did not verify, counting from 1: ${which}.`);
}
