// Users' text, made safe for TeX.
import { plain } from "../text.js";

const SPECIAL: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\textquotedbl{}",
  "`": "\\textasciigrave{}",
  "·": "\\ensuremath{\\cdot}",
  "−": "\\ensuremath{-}",
  "≤": "\\ensuremath{\\leq}",
  "≥": "\\ensuremath{\\geq}",
  "≈": "\\ensuremath{\\approx}",
  "∞": "\\ensuremath{\\infty}",
};

/** From α to ω, as Unicode orders them. TeX has no omicron, nor the capitals that look like Latin ones. */
const GREEK =
  "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega".split(
    " ",
  );
const CAPITALS = "A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P - Sigma T Y Phi X Psi Omega".split(" ");
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

/** pdfLaTeX stops at a letter that its fonts lack, so this macro gives the letter's number there. Other engines set it. */
export const LETTER_MACRO: string = String.raw`\protected\def\unicodeletter#1#2{\ifdefined\Umathchar#1\else\ifcsname u8:\detokenize{#1}\endcsname#1\else[U+#2]\fi\fi}`;

function escaped(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const greek = GREEK[code - 0x3b1] ?? CAPITALS[code - 0x391];
  if (greek) return greek.length > 1 ? `\\ensuremath{\\${greek}}` : greek;
  if (code < 0x80 || character in SPECIAL) return SPECIAL[character] ?? `\\${character}`;
  return `\\unicodeletter{${character}}{${code.toString(16).toUpperCase().padStart(4, "0")}}`;
}

const raised = (run: string): string =>
  `\\textsuperscript{${[...run].map((one) => (one === "⁻" ? SPECIAL["−"] : SUPERSCRIPTS.indexOf(one))).join("")}}`;

/** A text that TeX sets as it stands. Pairs that it would join into a dash or a quotation mark are kept apart. */
export function texText(text: string): string {
  return plain(text)
    .normalize()
    .replace(/([⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+)|([-,'])(?=\2)|[\\{}$&#%_^~<>|"`]|[^ -~]/gu, (match, run, doubled) =>
      run ? raised(run) : doubled ? `${doubled}\\kern0pt ` : escaped(match),
    );
}
