// Writes the parts of src/generated that follow from sim's tables. tsup.config.js runs it before each build.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { buildSync } from "esbuild";

const write = (name, text) => writeFileSync(`src/generated/${name}.ts`, text);

/** The exports of a source file. It may import what has been generated before it. */
function evaluate(entry) {
  const outfile = resolve("src/generated/evaluated.cjs");
  buildSync({ entryPoints: [entry], bundle: true, platform: "node", external: ["zod"], outfile });
  const require = createRequire(outfile);
  try {
    return require(outfile);
  } finally {
    delete require.cache[outfile];
    rmSync(outfile);
  }
}

const comment = (text) => (text ? `/** ${text} */\n` : "");
const union = (values) => values.map((value) => JSON.stringify(value)).join(" | ");

/** Interfaces, and not mapped types, so that users' editors and the API report show each field plainly. */
const declare = (doc, head, members) =>
  `${comment(doc)}export interface ${head} {\n${members.join("\n").replace(/^/gm, "  ")}\n}\n`;

/** Only their names and help, so that the table of fields loads no engine. */
function receiverNames({ RECEIVERS, JOINS }) {
  const help = Object.entries(RECEIVERS).map(([name, receiver]) => `${name} ${receiver.help}`);
  return `export const JOIN_NAMES: readonly string[] = ${JSON.stringify(Object.keys(JOINS))};
export const RECEIVER_NAMES: readonly string[] = ${JSON.stringify(Object.keys(RECEIVERS))};
export const RECEIVER_HELP: string = ${JSON.stringify(help.join(", and "))};
`;
}

function typeTaking(takes) {
  if (takes === "spec") return "Spec";
  if (takes === "flag") return "boolean";
  if (takes === "latency") return "number | string";
  return Array.isArray(takes) ? union(takes) : "number";
}

function optionTypes({ LINK_FIELDS, RUN_OPTIONS }) {
  const member = ({ name, takes, doc }, isRequired) =>
    `${comment(doc)}${name}${isRequired ? "" : "?"}: ${typeTaking(takes)};`;
  const ofGroup = (group) =>
    RUN_OPTIONS.filter((option) => option.group === group).map((option) =>
      member({ ...option, name: option.libraryName ?? option.name }),
    );
  const settings = LINK_FIELDS.filter(({ takes }) => takes !== "spec");
  return [
    'import type { Spec } from "@polarweave/core";\nimport type { Sweep } from "../link/sweep.js";\n',
    declare(
      "A single `code`, or `outer`, `interleaver` and `inner`. A sweep or a channel given here overrides the run's.",
      "LinkSpec extends Sweep",
      [
        "label?: string;",
        ...LINK_FIELDS.map((field) => member(field)),
        "channel?: Spec;",
        "/** The folder against which this link's `file` options are resolved. The default is the working directory. */",
        "directory?: string;",
        "/** Paths whose values tell it from its neighbours, as `outer.iterations`. Its label and its curve name them. */",
        "varied?: readonly string[];",
      ],
    ),
    declare(
      "The receiver of a concatenation, with the settings that it has.",
      "Settings",
      settings.map((field) => member(field, field.isUniversal)),
    ),
    declare("When a run stops, and which random numbers it uses.", "LimitOptions", ofGroup("limits")),
    declare("What a run looks for.", "TargetOptions", ofGroup("target")),
    declare("What a link may cost. Give one or both.", "Budget", ofGroup("budget")),
    declare(
      "The options of a run, under the names that flags and experiment files give them.",
      "RunSettings",
      RUN_OPTIONS.map((option) => member(option)),
    ),
  ].join("\n");
}

function resultTypes({ RESULT_TYPES }) {
  const names = new Map(Object.entries(RESULT_TYPES).map(([name, { schema }]) => [schema.shape, name]));
  const membersOf = (shape, inherited = []) =>
    Object.entries(shape)
      .filter(([key]) => !inherited.some((base) => key in RESULT_TYPES[base].schema.shape))
      .map(
        ([key, field]) =>
          `${comment(field.description)}${key}${field.def.type === "optional" ? "?" : ""}: ${typeOf(field)};`,
      );
  const typeOf = (schema) => {
    const { def } = schema;
    const ofKind = {
      optional: () => typeOf(def.innerType),
      nullable: () => `${typeOf(def.innerType)} | null`,
      array: () => `${typeOf(def.element)}[]`,
      tuple: () => `[${def.items.map(typeOf).join(", ")}]`,
      union: () => def.options.map(typeOf).join(" | "),
      enum: () => union(Object.values(def.entries)),
      literal: () => union(def.values),
      record: () => `Record<string, ${typeOf(def.valueType)}>`,
      object: () => names.get(schema.shape) ?? `{ ${membersOf(schema.shape).join(" ")} }`,
    };
    return ofKind[def.type]?.() ?? def.type;
  };
  return Object.entries(RESULT_TYPES)
    .map(([name, { schema, bases, doc }]) =>
      declare(doc, bases ? `${name} extends ${bases.join(", ")}` : name, membersOf(schema.shape, bases)),
    )
    .join("\n");
}

/** The script of a Web Worker, as a string, so that no bundler needs to be told of it. */
function workerScript() {
  const options = {
    entryPoints: ["src/hosts/browser/worker.ts"],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  };
  // The public entry of core would bring zod along, for the options of `uncoded`.
  const internal = resolve("node_modules/@polarweave/core/dist/internal.js");
  options.alias = { "@polarweave/core": internal, "@polarweave/core/internal": internal };
  return `export const script: string = ${JSON.stringify(buildSync(options).outputFiles[0].text)};\n`;
}

export function generate() {
  mkdirSync("src/generated", { recursive: true });
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  write("version", `export const VERSION: string = "${version}";\n`);
  write("receiver-names", receiverNames(evaluate("src/engine/receivers/table.ts")));
  write("option-types", optionTypes(evaluate("src/api/fields.ts")));
  write("result-types", resultTypes(evaluate("src/results/schema.ts")));
  write("worker-script", workerScript());
}
