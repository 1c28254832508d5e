type Generate = (
  columns: number,
  random: { float(): number; below(bound: number): number },
) => { columns: number; rows: number[][] };

export const regular: Generate;
export const staircase: Generate;
