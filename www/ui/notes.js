// Notes beside an answer: the gravest first, and in the user's units.

/** @import { Note, Severity } from "../oilfilm.js" */
/** @import { Units } from "./format.js" */

/** @typedef {Pick<Note, "severity" | "text" | "usText">} Remark A note of the engine or the page. */

/** @type {Severity[]} */
const RANKS = ["warning", "caution", "info"];

/**
 * @param {Severity} severity
 * @param {string} text
 * @returns {Remark}
 */
export const remark = (severity, text) => ({ severity, text, usText: text });

/**
 * Each text once.
 * @param {Remark[]} notes
 * @param {Units} units
 */
export function noteTexts(notes, units) {
  const ranked = RANKS.flatMap((rank) => notes.filter(({ severity }) => severity === rank));
  return [...new Set(ranked.map((note) => (units.system() === "us" ? note.usText : note.text)))];
}
