// Files for the user to keep.

import { toCsv } from "./csv.js";
import { html } from "./dom.js";

/** @import { Cell } from "./csv.js" */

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
  download(
    title,
    "csv",
    new Blob(["\ufeff", toCsv(rows, navigator.language)], { type: "text/csv" }),
  );
}
