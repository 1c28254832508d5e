import { describe, expect, test } from "vitest";
import { z } from "zod";
import { defineInterleaver, InputError } from "../src/index.js";
import { builtIns, changedOptions, checkPlugin, parseSpec, Registry } from "../src/internal.js";

const layout = () => ({ outerWords: 1, slots: new Int32Array() });
const options = z.object({
  depth: z.int().min(1).default(8),
  cyclic: z.boolean().default(false),
  file: z.string().optional(),
});
const spiral = defineInterleaver({ name: "spiral", options, layout });
const registry = new Registry();
registry.add(spiral, "spiral.ts");
registry.add(defineInterleaver({ name: "plain", layout }), "plain.ts");

describe("a spec", () => {
  test.each([
    ["spiral", { depth: 8, cyclic: false }],
    ["spiral:depth=1e2,cyclic=true", { depth: 100, cyclic: true }],
    [" spiral : depth = 3 ,", { depth: 3, cyclic: false }],
    ["spiral:file=96", { depth: 8, cyclic: false, file: "96" }],
    ["spiral:file=C:\\a,b (1).txt,depth=2", { depth: 2, cyclic: false, file: "C:\\a,b (1).txt" }],
    [
      { name: "spiral", depth: 5 },
      { depth: 5, cyclic: false },
    ],
  ])("%j gives checked options", (spec, expected) => {
    expect(registry.resolve("interleaver", spec).options).toEqual(expected);
  });

  test.each([
    ["spirel", /Did you mean "spiral"/],
    ["spiral:dept=3", /no option "dept". Did you mean "depth"/],
    ["spiral:depth=0", /depth=0/],
    ["spiral:depth=deep", /depth=deep: expected/],
    ["spiral:depth", /not key=value/],
    ["spiral:depth=", /no value/],
    ["spiral:depth=1,depth=2", /twice/],
    ["spiral:__proto__=1", /no option "__proto__"/],
    ["plain:depth=1", /There are none/],
  ])("%s is refused with its cause", (spec, cause) => {
    expect(() => registry.resolve("interleaver", spec)).toThrow(cause);
    expect(() => registry.resolve("interleaver", spec)).toThrow(InputError);
  });

  test("keeps colons in its values", () => {
    expect(parseSpec("a:b=c:d")).toEqual({ name: "a", given: { b: "c:d" } });
  });
});

test("options at their defaults do not count as changed", () => {
  const resolved = registry.resolve("interleaver", "spiral:depth=8,cyclic=true");
  expect(changedOptions(spiral, resolved.options)).toEqual({ cyclic: true });
});

test("a name clash names both places", () => {
  expect(() => registry.add({ ...spiral }, "other.ts")).toThrow(/"spiral", from spiral.ts and other.ts/);
});

test("a built-in gives way to a user's plugin, whichever comes first, and even to a copy of itself", () => {
  const [builtIn] = builtIns({ ...spiral });
  const copy = { ...builtIn };
  for (const order of [
    [builtIn, copy, builtIn],
    [copy, builtIn],
  ]) {
    const notices = [];
    const both = new Registry((notice) => notices.push(notice));
    for (const plugin of order) both.add(plugin, plugin === copy ? "mine.ts" : "ours.ts");
    expect([both.plugins.length, both.find("interleaver", "spiral") === copy]).toEqual([1, true]);
    expect(notices).toEqual(['The interleaver "spiral" from mine.ts is used in place of the built-in one.']);
  }
});

test.each([
  [undefined, /default export/],
  [{ kind: "interleaver", name: "a:b", layout }, /no plugin name/],
  [{ kind: "interlever", name: "a", layout }, /Did you mean "interleaver"/],
  [{ kind: "interleaver", name: "a" }, /no layout\(\)/],
  [{ kind: "interleaver", name: "a", layout, options: { depth: 1 } }, /not a zod object/],
  [{ kind: "channel", name: "a", create: layout }, /needs a parameter/],
])("the malformed plugin %j is refused", (plugin, cause) => {
  expect(() => checkPlugin(plugin)).toThrow(cause);
});
