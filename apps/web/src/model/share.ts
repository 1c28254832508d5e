// A set-up as the fragment of an address: JSON, deflated, in base64.
import { InputError } from "@polarweave/core";
import { z } from "zod";
import { EXAMPLE_SOURCE } from "./example.js";
import { checkDraft, type Draft, filesInUse, type Setup, usesOwnCode } from "./setup.js";

/** Browsers take addresses of 2 MiB at most. */
const MAX_LINK_CHARACTERS = 2 ** 20;
const MAX_FILE_BYTES = 2 ** 21;
const MAX_UNPACKED_BYTES = 2 ** 24;
const DAMAGED = "The link is damaged, or was cut short. Ask for it again.";
const TOO_LARGE = "The set-up is too large for a link. Send the experiment and its files instead.";

const sharedSchema = z.object({
  format: z.literal(1),
  question: z.enum(["compare", "frontier"]),
  experiment: z.unknown(),
  own: z.object({ source: z.string(), names: z.array(z.string()) }).optional(),
  files: z.array(z.tuple([z.string(), z.string()])),
});

export type Shared = Pick<Setup, "question" | "files"> & Pick<z.output<typeof sharedSchema>, "own"> & { draft: Draft };

/** A character for each byte. */
const charactersOf = (bytes: Uint8Array): string => Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
const bytesOf = (characters: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(characters, (one) => one.charCodeAt(0));

function through(content: BlobPart, codec: CompressionStream | DecompressionStream): Response {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      size += chunk.length;
      if (size > MAX_UNPACKED_BYTES) stream.error(new RangeError());
      else stream.enqueue(chunk);
    },
  });
  return new Response(new Blob([content]).stream().pipeThrough(codec).pipeThrough(limit));
}

export async function pack(setup: Setup): Promise<string> {
  const { question, drafts, own } = setup;
  const files = Object.entries(filesInUse(setup));
  if (files.reduce((sum, [, bytes]) => sum + bytes.length, 0) > MAX_FILE_BYTES) throw new InputError(TOO_LARGE);
  const shared: z.input<typeof sharedSchema> = {
    format: 1,
    question,
    experiment: checkDraft(drafts[question]),
    own: usesOwnCode(setup) || own.source !== EXAMPLE_SOURCE ? { source: own.source, names: own.names } : undefined,
    files: files.map(([name, bytes]) => [name, charactersOf(bytes)]),
  };
  const deflated = await through(JSON.stringify(shared), new CompressionStream("deflate")).arrayBuffer();
  const text = btoa(charactersOf(new Uint8Array(deflated)))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
  if (text.length > MAX_LINK_CHARACTERS) throw new InputError(TOO_LARGE);
  return text;
}

async function inflate(text: string): Promise<unknown> {
  return through(
    bytesOf(atob(text.replaceAll("-", "+").replaceAll("_", "/"))),
    new DecompressionStream("deflate"),
  ).json();
}

export async function unpack(text: string): Promise<Shared> {
  const { data } = sharedSchema.safeParse(await inflate(text).catch(() => undefined));
  if (!data) throw new InputError(DAMAGED);
  const files = Object.fromEntries(data.files.map(([name, characters]) => [name, bytesOf(characters)]));
  return { question: data.question, draft: checkDraft(data.experiment), own: data.own, files };
}
