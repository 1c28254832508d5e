const NONE = -1;

/** Points (output, input) of a permutation of k, in square cells, so that nine cells hold all that are near any one. */
export class PointGrid {
  private readonly side: number;
  /** With an empty cell at each end. */
  private readonly cellsARow: number;
  /** Each cell's outputs are a list, from `first[cell]` through `next[output]`. */
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private readonly inputs: Int32Array;
  private readonly reach: number;

  constructor(k: number, reach: number) {
    this.reach = reach;
    this.side = Math.max(reach, Math.ceil(Math.sqrt(k / 2)));
    this.cellsARow = Math.ceil(k / this.side) + 2;
    this.first = new Int32Array(this.cellsARow ** 2).fill(NONE);
    this.next = new Int32Array(k);
    this.inputs = new Int32Array(k);
  }

  private cellOf(output: number, input: number): number {
    return (Math.floor(output / this.side) + 1) * this.cellsARow + Math.floor(input / this.side) + 1;
  }

  add(output: number, input: number): void {
    const cell = this.cellOf(output, input);
    this.inputs[output] = input;
    this.next[output] = this.first[cell];
    this.first[cell] = output;
  }

  remove(output: number): void {
    const { first, next } = this;
    const cell = this.cellOf(output, this.inputs[output]);
    let before = first[cell];
    if (before === output) {
      first[cell] = next[output];
      return;
    }
    while (next[before] !== output) before = next[before];
    next[before] = next[output];
  }

  /** Whether no point is within `reach` of this one in both its output and its input. */
  hasRoom(output: number, input: number): boolean {
    const { first, next, inputs, reach, cellsARow } = this;
    const centre = this.cellOf(output, input);
    for (let middle = centre - cellsARow; middle <= centre + cellsARow; middle += cellsARow) {
      for (let cell = middle - 1; cell <= middle + 1; cell++) {
        for (let other = first[cell]; other !== NONE; other = next[other])
          if (Math.abs(other - output) <= reach && Math.abs(inputs[other] - input) <= reach) return false;
      }
    }
    return true;
  }
}
