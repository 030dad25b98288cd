// What outweighs a film's own error, as it stands beside the answer of any tool.

import { html } from "../../../ui/dom.js";
import { badge } from "../../../ui/parts.js";

/** @import { Doubts, Note } from "../../../oilfilm.js" */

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
