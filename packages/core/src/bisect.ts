/** Halves the way from where `holds` is true to where it is false, so many times. Returns the two ends that are left. */
export function bisect(from: number, to: number, halvings: number, holds: (at: number) => boolean): [number, number] {
  let [yes, no] = [from, to];
  for (let i = 0; i < halvings; i++) {
    const middle = (yes + no) / 2;
    if (holds(middle)) yes = middle;
    else no = middle;
  }
  return [yes, no];
}
