// A period's message as one frame, whose symbols go to the words in turn, as in CCSDS.

/** Where a bit of a word lies in the frame. */
const placeOf = (word: number, bit: number, words: number, symbolBits: number): number =>
  (Math.floor(bit / symbolBits) * words + word) * symbolBits + (bit % symbolBits);

export function deal(frame: ArrayLike<number>, words: number, symbolBits: number): Uint8Array[] {
  return Array.from({ length: words }, (_, word) =>
    new Uint8Array(frame.length / words).map((_, bit) => frame[placeOf(word, bit, words, symbolBits)]),
  );
}

export function gather(messages: readonly Uint8Array[], symbolBits: number): Uint8Array {
  const frame = new Uint8Array(messages.length * messages[0].length);
  for (const [word, message] of messages.entries()) {
    for (let bit = 0; bit < message.length; bit++)
      frame[placeOf(word, bit, messages.length, symbolBits)] = message[bit];
  }
  return frame;
}
