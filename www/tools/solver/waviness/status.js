// The line under the picture: what it shows, and how far the solver is.

/** @import { PassageFrame } from "../../../oilfilm.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { Solving } from "./solving.js" */

/** @type {Record<string, string>} */
const SUBJECTS = {
  wave: "First crest",
  bump: "Bump",
  dent: "Dent",
  dimple: "Dimple",
  surface: "Patch",
};

/**
 * @param {Solving} solving
 * @param {PassageFrame | undefined} frame The one on screen, if it is the solver's.
 * @param {Context} context
 */
export function statusOf({ strip, obstacle }, frame, { units, value, isDragging }) {
  const done = `${Math.floor(100 * (strip?.progress ?? 0))}\u00a0%`;
  if (frame) {
    const place = units.show(frame.position, "size", frame.along.x.at(-1));
    return `${strip?.passage ? "Solved" : `Solving, ${done}`}. ${strip?.count === 1 ? "At rest" : SUBJECTS[value("waviness-shape")]} at ${place}.`;
  }
  if (obstacle || strip?.passage?.frames.length === 0) return "Not solved: see the notes.";
  if (isDragging()) return "Let go to solve.";
  return strip?.passage ? "The instant estimate." : `Solving, ${done}.`;
}
