// A user's plugin in two files, both of which are part of its id.
import { flipped } from "./own-helper.js";

export default {
  kind: "channel",
  name: "own",
  parameter: "p",
  create: (p) => ({ transmit: (bits, random) => Float32Array.from(bits, (bit) => flipped(bit, random.float() < p)) }),
};
