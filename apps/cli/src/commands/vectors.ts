// `encode` and `decode`.
import { InputError } from "@polarweave/core";
import { checkFileSize, decodeText, Reading, within } from "@polarweave/core/internal";
import { readInput } from "@polarweave/core/internal/node";
import { withDefaults } from "@polarweave/report/lite";
import type { LinkSpec, PreparedLink } from "@polarweave/sim";
import { printPiece, say } from "../output/terminal.js";
import { linkBuilder } from "../plugin-modules.js";
import { correctionCounter } from "../vectors/corrected.js";
import { deal, gather } from "../vectors/dealt.js";
import { ENDLESS, formatBits, type Notation, type PeriodShape, readPeriods } from "../vectors/frames.js";
import {
  decoderNotations,
  encoderNotations,
  isRaw,
  type NotationFlags,
  type TextOfBits,
} from "../vectors/notations.js";
import { formatRaw, type RawFormat, rawPeriods } from "../vectors/raw.js";

interface VectorFlags extends LinkSpec, NotationFlags {
  plugin?: string[];
  dealt?: boolean;
}

interface DecodedFrame {
  bits: Uint8Array;
  ok: boolean;
  corrected: number | null;
}

/** Of a stream, which may be endless, only so many failed frames are named. */
const MOST_NAMED = 1000;

async function open(flags: VectorFlags): Promise<PreparedLink> {
  if (!(flags.code || flags.outer || flags.inner || flags.interleaver || flags.channelInterleaver)) {
    throw new InputError("Give --code SPEC, or a link with --outer, --interleaver and --inner.");
  }
  const link = (await linkBuilder(flags.plugin)).link(withDefaults(flags));
  if (flags.dealt && link.wordsPerPeriod === 1)
    say("--dealt changes nothing, since a period of this link is one word.");
  return link;
}

function messageShape(link: PreparedLink, { dealt }: VectorFlags): Required<PeriodShape> {
  const { messageBits, wordsPerPeriod } = link;
  const { symbolBits: own = 1 } = link.outer.code;
  const symbolBits = messageBits % own === 0 ? own : 1;
  return dealt
    ? { length: messageBits * wordsPerPeriod, frames: 1, frame: "dealt frame", symbolBits }
    : { length: messageBits, frames: wordsPerPeriod, frame: "message", symbolBits };
}

/** A binary inner code has no symbols of its own, so its blocks are written in those of the outer code. */
function blockShape(link: PreparedLink, notation: Notation | RawFormat): Required<PeriodShape> {
  const { blockBits: length, blocksPerPeriod: frames } = link;
  const frame = (link.inner && !link.join) || link.channelInterleaver ? "block" : "codeword";
  const wanted = link.inner?.code.symbolBits ?? link.outer.code.symbolBits ?? 1;
  const isWhole = length % wanted === 0;
  if (notation === "symbols" && !isWhole)
    say(`A ${frame} of ${length} bits is not whole symbols of ${wanted} bits, so each of its bits is a symbol.`);
  return { length, frames, frame, symbolBits: isWhole ? wanted : 1 };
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

/** Text is read whole before any output, so that a mistake in it never leaves half an answer. Raw input streams. */
async function* periodsIn(
  file: string,
  notation: Notation | RawFormat,
  shape: PeriodShape,
): AsyncGenerator<Float32Array[]> {
  const name = file === "-" ? "stdin" : file;
  if (isRaw(notation)) {
    if (file === "-" && process.stdin.isTTY) throw new InputError("--raw reads a file or a pipe, not the keyboard.");
    try {
      yield* rawPeriods(file, notation, shape);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
    }
    return;
  }
  const [content, reading] = [file === "-" ? await readStdin() : readInput(file), new Reading()];
  const periods = within(name, () => readPeriods(decodeText(content), notation, shape, reading));
  for (const step of reading.steps) say(`${name}: ${step}.`);
  yield* periods;
}

/** A function that writes frames, and tells whether anyone still reads them. */
function writerOf(
  notation: TextOfBits | RawFormat,
  { symbolBits }: PeriodShape,
): (frames: readonly Uint8Array[]) => Promise<boolean> {
  if (!isRaw(notation))
    return (frames) => printPiece(frames.map((bits) => `${formatBits(bits, notation, symbolBits)}\n`).join(""));
  if (process.stdout.isTTY)
    throw new InputError(`--raw ${notation} writes binary here. Send the output to a file or a pipe.`);
  return (frames) => printPiece(Buffer.concat(frames.map((bits) => formatRaw(bits, notation))));
}

export async function runEncode(file = "-", flags: VectorFlags = {}): Promise<void> {
  const { input, output } = encoderNotations(flags);
  const link = await open(flags);
  const [shape, write] = [messageShape(link, flags), writerOf(output, blockShape(link, output))];
  for await (const frames of periodsIn(file, input, shape)) {
    const messages = flags.dealt ? deal(frames[0], link.wordsPerPeriod, shape.symbolBits) : frames;
    if (!(await write(link.encode(messages)))) return;
  }
}

/** A function from the blocks of a period, as they were read, to its frames. */
function decoderOf(
  link: PreparedLink,
  flags: VectorFlags,
  isSoft: boolean,
): (blocks: Float32Array[]) => DecodedFrame[] {
  const { scale = 1, hard, dealt, json } = flags;
  const { symbolBits } = messageShape(link, flags);
  const count = json ? correctionCounter(link) : undefined;
  const llrOf = (value: number): number =>
    isSoft ? Math.max(-ENDLESS, Math.min(ENDLESS, scale * value)) : 1 - 2 * value;
  return (blocks) => {
    const llrs = isSoft && scale === 1 ? blocks : blocks.map((block) => block.map(llrOf));
    const decided = isSoft && !hard ? undefined : llrs.map((block) => block.map((llr) => Number(llr < 0)));
    const words = decided ? link.decodeHard(decided) : link.decode(llrs);
    const counts = count?.(llrs, words) ?? words.map(() => null);
    if (!dealt) return words.map((word, i) => ({ ...word, corrected: counts[i] }));
    const messages = words.map(({ bits }) => bits);
    const corrected = counts.reduce((sum, own) => (sum === null || own === null ? null : sum + own));
    return [{ bits: gather(messages, symbolBits), ok: words.every(({ ok }) => ok), corrected }];
  };
}

export async function runDecode(file = "-", flags: VectorFlags = {}): Promise<void> {
  const { input, output, isSoft } = decoderNotations(flags);
  const link = await open(flags);
  const shape = messageShape(link, flags);
  const [decode, write] = [decoderOf(link, flags, isSoft), writerOf(output, shape)];
  const named: number[] = [];
  let [done, failed] = [0, 0];
  // The JSON is written a frame at a time, so that it streams too.
  const entryOf = ({ bits, ok, corrected }: DecodedFrame, i: number): string => {
    const entry = { bits: formatBits(bits, output as TextOfBits, shape.symbolBits), ok: link.verifies ? ok : null };
    return `${done + i === 0 ? '{\n  "frames": [' : ","}\n    ${JSON.stringify({ ...entry, corrected })}`;
  };
  try {
    for await (const blocks of periodsIn(file, input, blockShape(link, input))) {
      const frames = decode(blocks);
      const writing = flags.json ? printPiece(frames.map(entryOf).join("")) : write(frames.map(({ bits }) => bits));
      for (const { ok } of frames) {
        done++;
        if (link.verifies && !ok && (++failed <= MOST_NAMED || !isRaw(input))) named.push(done);
      }
      if (!(await writing)) break;
    }
  } finally {
    if (flags.json && done > 0) await printPiece("\n  ]\n}\n");
    const which = `${failed > 1 ? "frames" : "frame"} ${named.join(", ")}`;
    const rest = failed > named.length ? ` and ${failed - named.length} more` : "";
    if (failed > 0) say(`${failed} of ${done} did not verify, counting from 1: ${which}${rest}.`);
  }
}
