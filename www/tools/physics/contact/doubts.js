// What outweighs a film's own error, as it stands beside the answer of any tool.

import { html } from "../../../ui/dom.js";
import { badge } from "../../../ui/parts.js";
import { realOil } from "./real-oil.js";

/** @import { Contact, Doubts, Effects, Note, Noted } from "../../../oilfilm.js" */
/** @import { Context } from "../../../widget/tool.js" */

/**
 * Heat is in doubt only while it is switched off.
 * @param {Context} context
 * @param {Contact} contact
 * @param {Effects} [oil] If it is not just the form's.
 * @returns {Noted<Doubts>}
 */
export function doubtsOf(context, contact, oil = realOil(context)) {
  const doubts = context.engine.doubts(contact, oil);
  if (!oil.heat) return doubts;
  const codedNotes = doubts.codedNotes.filter((note) => !isOnHeating(note));
  return { ...doubts, heating: null, codedNotes };
}

/** @param {Doubts} doubts */
export const isHeated = ({ heating }) => heating?.isNotable === true;

/** @param {Note} note */
export const isOnHeating = ({ code }) => code === "inlet-heating";

/**
 * The small print of a film's tile.
 * @param {string} source
 * @param {Doubts} doubts
 * @param {"minimum" | "central"} [which]
 */
export function withDoubts(source, { heating, fromAlpha }, which = "minimum") {
  const factor = heating?.[which === "central" ? "factor" : "minimumFactor"] ?? 1;
  const loss =
    !!heating?.isNotable && factor < 0.995 && Math.min(99, Math.round(100 * (1 - factor)));
  return html(
    "span",
    {},
    source,
    fromAlpha !== null && `, ±${100 * fromAlpha}\u00a0% from\u00a0α`,
    loss !== false && " ",
    loss !== false && badge(`heat −${loss}\u00a0%`, "warn"),
  );
}
