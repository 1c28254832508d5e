// Keeps each tab's work in the browser's database. A new tab starts from the one that changed last.
import { messageOf } from "@polarweave/core/internal";
import { effect, type Signal } from "@preact/signals";
import { createStore, delMany, get, getMany, set, update } from "idb-keyval";
import type { Setup } from "../model/setup.js";
import { complain } from "./messages.js";
import { uses } from "./opening.js";
import { runs } from "./run.js";
import { change, earlier, setup } from "./setup.js";

const TABS_KEPT = 8;
/** A write to the database can be cut off by a reload, so what was typed is also kept at once, under this key. */
const TYPED = `polarweave typed ${location.pathname}`;
const KEPT: Record<string, Signal<unknown>> = { setup, earlier, runs, uses };

const store = createStore(`polarweave ${location.pathname.replace(/index\.html$/, "")}`, "tabs");
const keysOf = (tab: string): string[] => Object.keys(KEPT).map((name) => `${tab} ${name}`);
let thisTab = String(Date.now());

const warn = (error: unknown): void =>
  complain(`This browser cannot keep your work, so download what you need. ${messageOf(error)}`);

/** Holds a name for as long as the tab lives, unless another has it, as the original of a duplicated tab does. */
function claim(tab: string): Promise<boolean> {
  return new Promise((resolve) => {
    if (!navigator.locks) return resolve(true);
    const hold = (lock: Lock | null): Promise<never> | undefined => {
      resolve(lock !== null);
      return lock ? new Promise(() => {}) : undefined;
    };
    navigator.locks.request(`polarweave tab ${tab}`, { ifAvailable: true }, hold).catch(() => resolve(false));
  });
}

export async function restoreSession(): Promise<void> {
  try {
    const known = sessionStorage.getItem("polarweave tab") ?? thisTab;
    if (await claim(known)) thisTab = known;
    else await claim(thisTab);
    sessionStorage.setItem("polarweave tab", thisTab);
    const tabs = (await get<string[]>("tabs", store)) ?? [];
    const values = await getMany(keysOf(tabs.includes(known) ? known : tabs[0]), store);
    for (const [i, kept] of Object.values(KEPT).entries()) kept.value = values[i] ?? kept.value;
    change(JSON.parse(sessionStorage.getItem(TYPED) ?? "{}"));
  } catch (error) {
    warn(error);
  }
}

async function save(name: string, value: unknown): Promise<void> {
  let forgotten: string[] = [];
  const putFirst = (tabs: string[] = []): string[] => {
    const order = [thisTab, ...tabs.filter((tab) => tab !== thisTab)];
    forgotten = order.slice(TABS_KEPT);
    return order.slice(0, TABS_KEPT);
  };
  await Promise.all([set(`${thisTab} ${name}`, value, store), update("tabs", putFirst, store)]);
  if (forgotten.length > 0) await delMany(forgotten.flatMap(keysOf), store);
}

async function saveTyped({ files: _, ...typed }: Setup): Promise<void> {
  sessionStorage.removeItem(TYPED);
  sessionStorage.setItem(TYPED, JSON.stringify(typed));
}

let writes: Promise<unknown> = Promise.resolve();

/** Resolves when every change so far is in the database. */
export const saved = (): Promise<unknown> => writes;

export function keepSession(): void {
  effect(() => void saveTyped(setup.value).catch(() => {}));
  for (const [name, kept] of Object.entries(KEPT))
    effect(() => {
      writes = Promise.all([writes, save(name, kept.value).catch(warn)]).then(() => {});
    });
}
