import { expect, test, vi } from "vitest";
import { decodeText } from "../src/internal.js";

test("Windows-1252 keeps the characters that Latin-1 lacks, with a notice", () => {
  const warn = vi.fn();
  expect(decodeText(Uint8Array.of(0x80, 0x96, 0x93, 0xe9, 0x94, 0x85, 0x9f, 0x8a), 100, warn)).toBe("€–“é”…ŸŠ");
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/read as Windows-1252/)]]);
});

test("Unicode needs no notice", () => {
  const warn = vi.fn();
  for (const bytes of [Buffer.from("€–"), Buffer.from("\ufeff€–", "utf16le")])
    expect(decodeText(bytes, 100, warn)).toBe("€–");
  expect(warn).not.toHaveBeenCalled();
});
