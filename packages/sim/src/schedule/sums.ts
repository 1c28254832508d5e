/** What a measurement finds: numbers, and lists of numbers, that add by name. */
export type Sums = Record<string, number | number[]>;

export function add(sums: Sums, name: string, value: number): void {
  sums[name] = ((sums[name] as number | undefined) ?? 0) + value;
}

/** The list of a name, to be added to in place. */
export function listIn(sums: Sums, name: string, length: number): number[] {
  sums[name] ??= Array<number>(length).fill(0);
  return sums[name] as number[];
}

export function addSums(sums: Sums, more: Sums): Sums {
  for (const [name, value] of Object.entries(more)) {
    if (typeof value === "number") add(sums, name, value);
    else for (let i = 0, list = listIn(sums, name, value.length); i < value.length; i++) list[i] += value[i];
  }
  return sums;
}
