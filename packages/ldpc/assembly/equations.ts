import { item, setItem } from "../../core/assembly/lanes";

/** Runs a list of equations on one tile of bits. Each is a target, a count, and that many positions to XOR. */
export function runEquations(program: usize, length: i32, bits: usize): void {
  for (let at = 0; at < length; ) {
    const target = item(program, at);
    const end = at + 2 + item(program, at + 1);
    let word = 0;
    for (at += 2; at < end; at++) word ^= item(bits, item(program, at));
    setItem(bits, target, word);
  }
}
