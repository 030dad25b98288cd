// What a visitor downloads for a first answer. As a command, it fails past the budget.

import { readFileSync, readdirSync } from "node:fs";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { importedBy } from "./imports.js";
import { DIST } from "./static-server.js";

const BUDGET = 300_000;
const ENTRIES = ["index.html", "embed.js"];

// The film tool, and what is loaded for it by a dynamic import or by address.
const SCRIPTS = [
  "widget/element.js",
  "tools/solver/film.js",
  "engine/worker.js",
  "oilfilm-core.js",
];
const ENGINE = "oilfilm-core_bg.wasm";
const STYLES_ON_DEMAND = ["cases.css", "overview.css", "report.css"];

/**
 * Every file that the film tool's first answer can need. Dialogs load when they are opened.
 * @param {string} entry A page or a script.
 */
export async function firstAnswerFiles(entry, root = DIST) {
  const named = [entry, ...(entry.endsWith(".html") ? linkedFrom(join(root, entry)) : [])];
  const scripts = await importedBy(
    root,
    [...new Set([...named.filter((file) => file.endsWith(".js")), ...SCRIPTS])],
    (_, { kind }) => kind === "import-statement",
  );
  const styles = readdirSync(join(root, "styles"))
    .filter((name) => !STYLES_ON_DEMAND.includes(name))
    .map((name) => `styles/${name}`);
  return [...new Set([...named, ...scripts, ...styles, ENGINE])];
}

/**
 * Says what an entry weighs, each file gzipped alone, or throws if that is too much.
 * @param {string} entry
 */
export async function checkBudget(entry, root = DIST) {
  /** @type {Map<string, number>} */
  const kinds = new Map();
  for (const file of await firstAnswerFiles(entry, root)) {
    const bytes = gzipSync(readFileSync(join(root, file))).length;
    kinds.set(extname(file), (kinds.get(extname(file)) ?? 0) + bytes);
  }
  const total = [...kinds.values()].reduce((sum, bytes) => sum + bytes);
  const parts = [...kinds].map(([kind, bytes]) => `${kind.slice(1)} ${kilobytes(bytes)}`);
  const report = `The first answer of ${entry} takes ${kilobytes(total)} gzipped (${parts.join(", ")})`;
  if (total > BUDGET) throw new Error(`${report}, past the budget of ${kilobytes(BUDGET)}.`);
  return `${report}.`;
}

/** @param {string} page */
function linkedFrom(page) {
  // That icon is fetched only for a home screen.
  const tags =
    /<(?:link|script|img)\b(?! rel="apple-touch-icon")[^>]*?\s(?:href|src)="(?:\.\/)?([^":]+)"/g;
  return [...readFileSync(page, "utf8").matchAll(tags)].map(([, file]) => file);
}

/** @param {number} bytes */
function kilobytes(bytes) {
  return `${(bytes / 1000).toFixed(1)} KB`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const entry of ENTRIES) console.log(await checkBudget(entry));
}
