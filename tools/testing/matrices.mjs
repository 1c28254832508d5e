// Large parity-check matrices, for tests and benchmarks. `random` is a seeded generator.

/** A random matrix with three ones in each column and six in each row, less any that fall on one another. */
export function regular(columns, random) {
  const sockets = Array.from({ length: 3 * columns }, (_, i) => ({ column: i % columns, key: random.float() }));
  const order = sockets.sort((a, b) => a.key - b.key).map(({ column }) => column);
  return {
    columns,
    rows: Array.from({ length: columns / 2 }, (_, row) => [...new Set(order.slice(6 * row, 6 * row + 6))]),
  };
}

/** A half-rate code built as DVB-S2 builds its own: groups of 360 message columns, then a staircase of parity. */
export function staircase(columns, random) {
  const half = columns / 2;
  const rows = Array.from({ length: half }, (_, row) => new Set(row > 0 ? [half + row - 1, half + row] : [half]));
  for (let first = 0; first < half; first += 360) {
    const addresses = Array.from({ length: first < 0.4 * half ? 8 : 3 }, () => random.below(half));
    for (let i = 0; i < 360; i++)
      for (const address of addresses) rows[(address + (i * half) / 360) % half].add(first + i);
  }
  return { columns, rows: rows.map((row) => [...row]) };
}
