// The flags of `encode` and `decode`.
import { type Command, InvalidArgumentError, Option } from "commander";
import * as flag from "./flags.js";
import { examples, pluginOption, SYMBOLS_HELP } from "./options.js";

const RAW_HELP = `
A raw FORMAT is binary, with no header. Raw input streams, and a truncated last frame is an error.
  bytes  bits, top bit first, with zeros to fill each frame's last byte; the output too, unless a flag asks for text
  f32    a little-endian float for each sent bit, positive for a 0; encode writes 1 and -1
  i8     a signed byte for each sent bit, positive for a 0; encode writes 127 and -127
  u8     an unsigned byte for each sent bit, from 0 for a sure 0 to 255 for a sure 1; its LLR is 127.5 less the byte
With one of the last three, the messages are text, unless --raw bytes is given too.`;

function rawFormats(text: string, earlier?: string[]): string[] {
  if (!/^(bytes|f32|i8|u8)$/.test(text)) throw new InvalidArgumentError("Expected bytes, f32, i8 or u8.");
  return flag.texts(text, earlier);
}

export function addVectorCommands(program: Command): void {
  const add = (name: string, description: string): Command =>
    flag
      .addLinkFlags(program.command(name).description(description), { repeatable: false })
      .argument("[FILE]", "one frame a line, or a period's frames for a link (default: stdin)")
      .option("--channel <SPEC>", SYMBOLS_HELP)
      .addOption(pluginOption())
      .option("--hex", "read and write bits in hexadecimal, top bit first")
      .addOption(new Option("--symbols", "read and write the code's symbols in decimal").conflicts("hex"))
      .option("--raw <FORMAT>", "binary frames: bytes, f32, i8 or u8 (see below)", rawFormats)
      .option("--dealt", "a period's message is one frame, whose symbols go to the words in turn, as in CCSDS")
      .addHelpText("after", RAW_HELP);
  add("encode", "turn messages into the bits that are sent")
    .addHelpText(
      "after",
      examples(
        "encode --code rs:standard=ccsds --hex messages.txt",
        "encode --interleaver cbi words.txt",
        "encode --code rs:standard=ccsds --raw bytes messages.bin > sent.bin",
      ),
    )
    .action(async (file, flags) => (await import("../commands/vectors.js")).runEncode(file, flags));
  add("decode", "turn LLRs, or bits, into messages")
    .option("--hard", "read bits in place of LLRs, or use only the signs of raw soft values")
    .option(
      "--scale <X>",
      "multiply soft values by this to make LLRs; -1 suits a radio whose 1 is positive",
      flag.number,
    )
    .option("--json", "print each frame's bits, whether it verified, and how many received bits were corrected")
    .addHelpText(
      "after",
      examples(
        "decode --code conv:k=1024 llrs.csv",
        "decode --code rs:standard=ccsds --hard --hex received.txt",
        "decode --code conv:k=1024 --raw f32 --hex --json capture.f32",
      ),
    )
    .action(async (file, flags) => (await import("../commands/vectors.js")).runDecode(file, flags));
}
