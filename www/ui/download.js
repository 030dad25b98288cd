// Files for the user to keep.

import { html } from "./dom.js";

/** @typedef {string | number | null | undefined} Cell */

/**
 * @param {string} title Becomes the file's name.
 * @param {string} extension
 * @param {Blob} content
 */
export function download(title, extension, content) {
  const name = title.toLowerCase().match(/[a-z0-9]+/g) ?? [];
  const href = URL.createObjectURL(content);
  html("a", { href, download: `${["oilfilm", ...name].join("-")}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

/**
 * @param {string} title
 * @param {Cell[][]} rows
 */
export function downloadCsv(title, rows) {
  // The byte-order mark makes spreadsheets read µ and α as UTF-8.
  download(title, "csv", new Blob(["\ufeff", toCsv(rows)], { type: "text/csv" }));
}

/** @param {Cell[][]} rows */
export function toCsv(rows) {
  return rows.map((row) => `${row.map(csvCell).join(",")}\r\n`).join("");
}

/** @param {Cell} cell */
function csvCell(cell) {
  if (typeof cell === "number") return Number.isFinite(cell) ? Number(cell.toPrecision(8)) : "";
  const text = cell ?? "";
  // A spreadsheet would run text that starts like a formula.
  const isFormula = /^\s*[=+\-@]|^[\t\r]/.test(text) && !/^[+-][\d.,]+(e[+-]?\d+)?$/i.test(text);
  const inert = isFormula ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
