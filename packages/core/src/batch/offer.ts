import type { Arena } from "./arena.js";

/** The key under which a Code or a Channel offers its batch path. */
export const BATCH: unique symbol = Symbol.for("polarweave.batch");

export interface BatchOffer<Path> {
  readonly version: number;
  /** The per-frame methods that it stands for. It is void on a copy of the object that replaces one of them. */
  readonly methods: Record<string, unknown>;
  bind(arena: Arena): Path;
}

export function offerOf<Path>(owner: object): BatchOffer<Path> | undefined {
  const offer = (owner as { [BATCH]?: BatchOffer<Path> })[BATCH];
  const isKept = ([name, method]: [string, unknown]): boolean => Reflect.get(owner, name) === method;
  return offer && Object.entries(offer.methods ?? {}).every(isKept) ? offer : undefined;
}
