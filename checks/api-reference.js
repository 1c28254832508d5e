// Makes docs/api.md from the built declarations and their doc comments. Run as a program, it writes the file.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** The public entries, in the order in which a newcomer needs them. Each further one of a package says what it is for. */
export const ENTRIES = [
  ["sim"],
  ["report"],
  ["core"],
  ["polar"],
  ["ldpc"],
  ["algebraic"],
  ["convolutional"],
  ["interleavers"],
  ["channels"],
  ["cluster"],
  ["core", "testing", "Checks that a plugin keeps its contract"],
  ["sim", "fields", "The fields of a link and the options of a run, for programs that make flags or forms"],
  ["sim", "threads", "Starts the worker threads early, while a program is still loading"],
];

const INTRODUCTION = `# API reference

This page lists all that the packages export, with functions first and types last. [The library](library.md) shows how
they work together. The examples leave out their imports. A member with a \`?\` is optional.

The page is generated from the doc comments in the source by \`npm run checks -- api --update\`, so edit those and not this.`;

/** A bundler tells names apart as `Spec$1`. A type of another library gets that library's name instead. */
function nameOf({ text }, { statements }) {
  for (const { moduleSpecifier: from, importClause } of statements.filter(ts.isImportDeclaration)) {
    const found = importClause?.namedBindings?.elements?.find(({ name }) => name.text === text);
    if (found && /^\w/.test(from.text) && text !== "z")
      return `${from.text.split("-")[0]}.${(found.propertyName ?? found.name).text}`;
  }
  return text.replace(/\$\d+$/, "");
}

function print(node) {
  const file = node.getSourceFile();
  const substituteNode = (_, part) => (ts.isIdentifier(part) ? ts.factory.createIdentifier(nameOf(part, file)) : part);
  return ts.createPrinter({ removeComments: true }, { substituteNode }).printNode(ts.EmitHint.Unspecified, node, file);
}

const oneLine = (text) => text.replace(/\s*\n\s*/g, " ").replace(/(?<=\[) | (?=\])/g, "");
const fenced = (code) => `\`\`\`ts\n${code}\n\`\`\``;
const code = (text) => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``);

/** Outside code spans, what Markdown would take for a tag or for emphasis is escaped. */
const prose = (text) => text.replace(/(`[^`]*`)|[<*]/g, (found, span) => span ?? `\\${found}`);

function commentOf(node) {
  const comment = (ts.isVariableDeclaration(node) ? node.parent.parent : node).jsDoc?.at(-1);
  const textOf = (part) => ts.getTextOfJSDocComment(part?.comment) ?? "";
  const tags = [...(comment?.tags ?? [])];
  const isExample = (tag) => tag.tagName.text === "example";
  const notes = tags.filter((tag) => !isExample(tag)).map((tag) => `(${tag.tagName.text}) ${textOf(tag)}`);
  return { doc: prose([textOf(comment), ...notes].join(" ").trim()), examples: tags.filter(isExample).map(textOf) };
}

const hasMembers = (node) => ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node);

/** The signature of a function, which may be declared as a constant. */
function callOf(node) {
  if (ts.isFunctionDeclaration(node)) return node;
  return ts.isVariableDeclaration(node) && node.type && ts.isFunctionTypeNode(node.type) ? node.type : undefined;
}

function signatureOfCall(name, { typeParameters, parameters, type }) {
  const texts = (nodes) => nodes.map((node) => oneLine(print(node)));
  const head = `function ${name}${typeParameters ? `<${texts(typeParameters).join(", ")}>` : ""}`;
  const short = `${head}(${texts(parameters).join(", ")}): ${texts([type])};`;
  return short.length <= 100 ? short : `${head}(\n  ${texts(parameters).join(",\n  ")},\n): ${texts([type])};`;
}

function signatureOf(node, name) {
  if (callOf(node)) return signatureOfCall(name, callOf(node));
  const text = print(node).replace(/^(export |declare )+/, "");
  if (ts.isVariableDeclaration(node)) return `const ${text};`;
  return hasMembers(node) ? text.slice(0, text.search(/ \{\n/)) : text;
}

function membersOf(node) {
  const isHidden = (member) =>
    (member.name && ts.isPrivateIdentifier(member.name)) ||
    ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private;
  return (hasMembers(node) ? node.members : [])
    .filter((member) => !isHidden(member))
    .map((member) => {
      const { doc } = commentOf(member);
      return `- ${code(oneLine(print(member)).replace(/;$/, ""))}${doc && `: ${oneLine(doc)}`}`;
    });
}

/** The symbols that a declaration names. */
function mentionsOf(node, resolve, found = new Set()) {
  const name = ts.isTypeReferenceNode(node) ? node.typeName : ts.isExpressionWithTypeArguments(node) && node.expression;
  if (name) found.add(resolve(name));
  node.forEachChild((child) => void mentionsOf(child, resolve, found));
  return found;
}

const GROUPS = ["Functions", "Classes and constants", "Types"];

function groupOf(node) {
  if (callOf(node)) return 0;
  return ts.isVariableDeclaration(node) || ts.isClassDeclaration(node) ? 1 : 2;
}

/** Each entry with its items: its exports, and the types which those name and which no entry exports. */
function readEntries() {
  const files = ENTRIES.map(([name, entry = "index"]) => join(ROOT, "packages", name, `dist/${entry}.d.ts`));
  const resolution = { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler };
  const program = ts.createProgram(files, { ...resolution, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const target = (symbol) => (symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const resolve = (name) => target(checker.getSymbolAtLocation(name));
  const items = new Map();
  const add = (symbol, name, isExported) => {
    const nodes = symbol.declarations;
    const mentions = nodes.flatMap((node) => [...mentionsOf(node, resolve)]);
    return items.set(symbol, { name, nodes, mentions, isExported, group: groupOf(nodes[0]) }).get(symbol);
  };
  const entries = ENTRIES.map(([name, entry, summary], i) => {
    const manifest = JSON.parse(readFileSync(join(ROOT, "packages", name, "package.json"), "utf8"));
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(files[i])));
    return {
      name: entry ? `${manifest.name}/${entry}` : manifest.name,
      summary: summary ?? manifest.description,
      items: exported.map((symbol) => items.get(target(symbol)) ?? add(target(symbol), symbol.name, true)),
    };
  });
  const isOurType = (node) =>
    node &&
    (hasMembers(node) || ts.isTypeAliasDeclaration(node)) &&
    !node.getSourceFile().fileName.includes("node_modules");
  for (const entry of entries) {
    // The loop also reaches the items that it adds.
    for (const { mentions } of entry.items)
      for (const symbol of mentions)
        if (!items.has(symbol) && isOurType(symbol?.declarations?.[0]))
          entry.items.push(add(symbol, symbol.name, false));
    entry.items.sort((a, b) => a.group - b.group || a.name.localeCompare(b.name, "en"));
  }
  return { entries, items };
}

const titleOf = ({ name, group }) => (name === "default" ? "default export" : group === 0 ? `${name}()` : name);
const linkTo = (item) => `[${titleOf(item)}](#${item.anchor})`;

/** Gives each heading the anchor that GitHub does, and each item to the first entry that has it. */
function assignAnchors(entries) {
  const counts = new Map([["api-reference", 1]]);
  const anchorOf = (title) => {
    const slug = title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
    const count = counts.get(slug) ?? 0;
    counts.set(slug, count + 1);
    return count > 0 ? `${slug}-${count}` : slug;
  };
  for (const entry of entries) {
    entry.anchor = anchorOf(entry.name);
    entry.own = entry.items.filter(({ anchor }) => !anchor);
    for (const item of entry.own) item.anchor = anchorOf(titleOf(item));
  }
}

function sectionOf(item, items) {
  const related = [...new Set(item.mentions.flatMap((symbol) => items.get(symbol) ?? []))].filter(
    (other) => other !== item,
  );
  return [
    `### ${titleOf(item)}`,
    ...item.nodes.flatMap((node) => {
      const { doc, examples } = commentOf(node);
      return [
        fenced(signatureOf(node, item.name)),
        doc,
        membersOf(node).join("\n"),
        ...examples.flatMap((text) => ["Example:", fenced(text)]),
      ];
    }),
    !item.isExported && "Other declarations name this type, but it cannot be imported.",
    related.length > 0 && `See ${related.map(linkTo).join(", ")}.`,
  ];
}

export function apiReference() {
  const { entries, items } = readEntries();
  assignAnchors(entries);
  const indexOf = (entry) =>
    GROUPS.flatMap((title, i) => {
      const listed = entry.items.filter(({ group, isExported }) => group === i && isExported);
      return listed.length > 0 ? `- **${title}:** ${listed.map(linkTo).join(", ")}` : [];
    });
  const rows = entries.map(({ name, anchor, summary }) => `| [${name}](#${anchor}) | ${summary} |`);
  const blocks = [
    INTRODUCTION,
    ["| Import from | For |", "| --- | --- |", ...rows].join("\n"),
    ...entries.flatMap((entry) => [
      ...[`## ${entry.name}`, `${entry.summary}.`, indexOf(entry).join("\n")],
      ...entry.own.flatMap((item) => sectionOf(item, items)),
    ]),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(join(ROOT, "docs/api.md"), apiReference());
