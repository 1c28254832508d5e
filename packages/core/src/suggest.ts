import { distance } from "fastest-levenshtein";

/** The end of a message about an unknown name: the nearest known one, if any is near, and then all of them. */
export function suggest(name: string, known: readonly string[]): string {
  const gap = (candidate: string): number => distance(name.toLowerCase().slice(0, 100), candidate.toLowerCase());
  const [nearest] = [...known].sort((a, b) => gap(a) - gap(b));
  if (nearest === undefined) return "There are none.";
  const isNear =
    gap(nearest) <= Math.max(2, nearest.length / 3) && gap(nearest) < Math.max(name.length, nearest.length);
  return `${isNear ? `Did you mean "${nearest}"? ` : ""}Choose from: ${known.join(", ")}.`;
}
