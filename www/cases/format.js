// Cases as versioned JSON, in a file or on the device. The format is in docs/reference/links.md.

import { readFragment, writeFragment } from "../state/link.js";
import { VERSION, currentValues } from "../state/migration.js";

/** @import { Values } from "../state/inputs.js" */
/** @typedef {{ name: string, tool: string, saved?: string, values: Values }} Case */

const FORMAT = "oilfilm-cases";
const MAX_MEGABYTES = 16;
export const MAX_CASES = 200;
export const MAX_NAME = 80;

/** @param {Case[]} cases */
export function writeCases(cases) {
  const plain = cases.map(({ name, tool, saved, values }) => ({ name, tool, saved, values }));
  return `${JSON.stringify({ format: FORMAT, version: VERSION, cases: plain }, null, 2)}\n`;
}

/** @param {Blob} file */
export async function readFile(file) {
  if (file.size > MAX_MEGABYTES * 1e6) throw new Error(`It is larger than ${MAX_MEGABYTES} MB.`);
  return readCases(decode(new Uint8Array(await file.arrayBuffer())));
}

/**
 * All the cases, or an error that says what is wrong and where.
 * @param {string} text
 * @returns {Case[]}
 */
export function readCases(text) {
  const file = parse(text);
  if (!isRecord(file) || file.format !== FORMAT) throw new Error("It holds no Oilfilm cases.");
  const version = Number(file.version);
  if (version > VERSION) {
    throw new Error("It is from a newer Oilfilm. Reload the page to update.");
  }
  if (!Number.isInteger(version) || version < 1)
    throw new Error(`“version” must be a whole number from 1 to ${VERSION}.`);
  refuseUnknownKeys(file, ["format", "version", "cases"]);
  if (!Array.isArray(file.cases)) throw new Error("“cases” must be a list.");
  if (file.cases.length > MAX_CASES) throw new Error(`It has more than ${MAX_CASES} cases.`);
  return file.cases.map((entry, i) => {
    try {
      const stored = readCase(entry);
      return { ...stored, values: currentValues(stored.tool, stored.values, version) };
    } catch (error) {
      throw new Error(`Case ${i + 1}: ${/** @type {Error} */ (error).message}`, { cause: error });
    }
  });
}

/**
 * @param {unknown} entry
 * @returns {Case}
 */
export function readCase(entry) {
  if (!isRecord(entry)) throw new Error("It must be an object.");
  refuseUnknownKeys(entry, ["name", "tool", "saved", "values"]);
  const { name, saved } = entry;
  const tool = typeof entry.tool === "string" ? entry.tool.trim().toLowerCase() : "";
  if (!/^[a-z0-9-]{1,40}$/.test(tool)) {
    throw new Error("“tool” must be a tool's id, such as “film”.");
  }
  if (saved !== undefined && !isDate(saved)) {
    throw new Error("“saved” must be a time such as 2026-01-31T12:00:00Z.");
  }
  const values = readValues(entry.values);
  // An opened case becomes the page's link, which must survive a reload.
  if (readFragment(writeFragment(tool, values)).problem)
    throw new Error("Its inputs are too long.");
  return { name: readName(name), tool, saved, values };
}

/** @param {unknown} name */
function readName(name) {
  const tidy =
    typeof name === "string"
      ? name
          .normalize()
          .replace(/[\s\p{Cc}]+/gu, " ")
          .trim()
      : "";
  if (tidy === "") throw new Error("A case needs a name.");
  if (tidy.length > MAX_NAME) throw new Error(`A name has at most ${MAX_NAME} characters.`);
  return tidy;
}

/**
 * @param {unknown} values
 * @returns {Values}
 */
function readValues(values) {
  if (!isRecord(values)) throw new Error("“values” must be an object.");
  const texts = Object.entries(values).map(([key, value]) => {
    if (key === "tool" || key === "v") throw new Error(`“${key}” is not an input.`);
    if (typeof value === "string" || Number.isFinite(value)) return [key, String(value)];
    throw new Error(`“${key.slice(0, 40)}” must be text, such as "15 N".`);
  });
  return Object.fromEntries(texts);
}

/**
 * JSON opens with an ASCII character, so zero bytes tell UTF-16 even without a byte-order mark.
 * @param {Uint8Array} bytes
 */
function decode(bytes) {
  const [first, second] = bytes;
  let encoding = "utf-8";
  if (first === 0xfe || first === 0) encoding = "utf-16be";
  else if (first === 0xff || second === 0) encoding = "utf-16le";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // Guessing a code page could turn µm into another unit.
    throw new Error("It is not UTF-8 or UTF-16 text. If you edited it, save it again as UTF-8.");
  }
}

/**
 * @param {string} text
 * @returns {unknown}
 */
function parse(text) {
  const trimmed = text.trimEnd().replace(/^\ufeff+/, "");
  if (trimmed === "") throw new Error("It is empty.");
  try {
    return JSON.parse(trimmed);
  } catch (error) {
    const line = /line (\d+)/.exec(String(error))?.[1];
    const place = line ? ` at line ${line}` : "";
    throw new Error(`It is damaged or cut short: not valid JSON${place}.`, { cause: error });
  }
}

/**
 * @param {Record<string, unknown>} record
 * @param {string[]} known
 */
function refuseUnknownKeys(record, known) {
  const key = Object.keys(record).find((name) => !known.includes(name));
  if (key === undefined) return;
  throw new Error(`“${key.slice(0, 40)}” is not one of: ${known.join(", ")}.`);
}

/**
 * @param {unknown} value
 * @returns {value is Record<string, unknown>}
 */
function isRecord(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * @param {unknown} value
 * @returns {value is string}
 */
function isDate(value) {
  return typeof value === "string" && /^\d{4}-\d\d-\d\d/.test(value) && !isNaN(Date.parse(value));
}
