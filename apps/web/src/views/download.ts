import { messageOf } from "@polarweave/core/internal";
import { complain } from "../state/messages.js";

/** Long enough for any browser to have started reading it. */
const KEPT_MS = 60_000;

export async function download(name: string, content: () => BlobPart | Promise<BlobPart>): Promise<void> {
  try {
    const href = URL.createObjectURL(new Blob([await content()], { type: "application/octet-stream" }));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
  } catch (error) {
    complain(`${name} could not be made: ${messageOf(error)}`);
  }
}
