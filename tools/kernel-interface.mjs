// Declares a kernel's exported functions in TypeScript, from the AssemblyScript compiler's view of the program.

/** The types that can pass between JavaScript and a kernel. */
const TYPES = new Map([
  ["usize", "Pointer"],
  ["bool", "boolean"],
  ["void", "void"],
  ...["i8", "u8", "i16", "u16", "i32", "u32", "f32", "f64"].map((name) => [name, "number"]),
]);

/** Takes a type as the compiler has resolved it, so that an enum is an `i32`. */
function typeOf(resolved, functionName) {
  const type = TYPES.get(resolved.toString());
  if (type) return type;
  throw new Error(`The kernel's ${functionName} has the type ${resolved}. Use one of ${[...TYPES.keys()].join(", ")}.`);
}

/** The lines of the doc comment above a declaration. Decorators and line comments may lie between the two. */
function docOf({ name: { range } }) {
  const { text } = range.source;
  const above = text.slice(0, text.lastIndexOf("\n", range.start) + 1);
  const comment = /^(\/\*\*(?:(?!\*\/)[\s\S])*\*\/)\n(?:(?:@|\/\/).*\n)*(?![\s\S])/m.exec(above);
  return comment ? comment[1].split("\n") : [];
}

function methodOf(name, { declaration, instances }) {
  if (!declaration.signature || !instances)
    throw new Error(`A kernel may export only functions, and ${name} is not one.`);
  const { parameterTypes, returnType } = instances.get("").signature;
  const parameters = declaration.signature.parameters.map(
    (node, i) => `${node.name.text}: ${typeOf(parameterTypes[i], name)}`,
  );
  return [...docOf(declaration), `${name}(${parameters.join(", ")}): ${typeOf(returnType, name)};`];
}

const exportsOf = (file) => [...(file.exports ?? []), ...(file.exportsStar ?? []).flatMap(exportsOf)];

/** The source of `interface Kernel`, for the exports of the program's `assembly/index.ts`. */
export function kernelInterface(program) {
  const methods = exportsOf(program.filesByName.get("assembly/index")).flatMap(([name, item]) => methodOf(name, item));
  return [
    "/** A `usize`: an address in the arena's memory, or a size in bytes. */",
    "type Pointer = number;",
    "",
    "/** The exports of assembly/index.ts. A `boolean` result arrives as 0 or 1, so test it without `===`. */",
    "export interface Kernel {",
    ...methods.map((line) => `  ${line}`),
    "}",
  ].join("\n");
}
