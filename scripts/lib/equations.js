// Converts every equation from TeX to MathML with Temml, so that no converter is downloaded.
// They are written as trees: a host page's security policy may forbid parsing markup.

import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import temml from "temml";
import { DIST } from "./static-server.js";

/** @import { MathNode } from "../../www/equations.js" */

/** The page's equations are `tex` templates, and the engine's are raw strings. */
const SOURCES = { www: /\btex`([^`\n]+)`/g, "src/physics": /\br"([^"]+)"/g };

/** @type {[RegExp, string][]} The sources are short: this sizes their brackets and sets words upright. */
const HOUSE_STYLE = [
  [/[([]/g, "\\left$&"],
  [/[)\]]/g, "\\right$&"],
  [/\\text\{([a-z]+) ([a-z]+)\}/g, "\\text{$1}\\text{$2}"],
  [/\\text\{([a-z]+)\}/g, "\\operatorname{$1}"],
  [/:\}/g, ":}\\;"],
  [/(?<=_\{(?:\w,)?)[a-z]{2,}|SRR|∇/g, "\\text{$&}"],
];
const MACROS = { "·": "\\cdot", Σ: "\\sum" };
// Without a mathematical font, an accent that is set apart runs into its letter.
for (const letter of "ĪĈ") temml.__defineSymbol("math", "mathord", letter, letter, true);

/**
 * Classes and styles are dropped: they are for Temml's own fonts and style sheet.
 * @param {any} node
 * @returns {MathNode[]}
 */
function trees({ type, attributes, children, text }) {
  if (text !== undefined) return [text];
  /** @type {MathNode[]} */
  const inside = children.flatMap(trees);
  if (!type) return inside;
  const isText = inside.length > 0 && inside.every((child) => typeof child === "string");
  return [[type, attributes, ...(isText ? [inside.join("")] : inside)]];
}

/** @param {string} source */
function convert(source) {
  const styled = HOUSE_STYLE.reduce((text, [from, to]) => text.replace(from, to), source);
  const math = temml.__renderToMathMLTree(styled, { macros: { ...MACROS }, throwOnError: true });
  return math.children.flatMap(trees)[0];
}

const sources = Object.entries(SOURCES).flatMap(([folder, pattern]) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => /\.(js|rs)$/.test(path))
    .flatMap((path) => [...readFileSync(join(folder, path), "utf8").matchAll(pattern)])
    .map(([, source]) => source),
);
const table = Object.fromEntries(sources.sort().map((source) => [source, convert(source)]));
writeFileSync(join(DIST, "equations.js"), `export const EQUATIONS = ${JSON.stringify(table)};\n`);
