// A tool's warnings in one place: the two gravest in sight, and the rest a tap away.

import { html, patch } from "../ui/dom.js";
import { noteTexts } from "../ui/notes.js";
import { warnings } from "../ui/parts.js";

/** @import { Units } from "../ui/format.js" */
/** @import { Remark } from "../ui/notes.js" */

const IN_SIGHT = 2;

/**
 * @param {Units} units
 * @param {(count: number) => void} onCount
 */
export function warningBox(units, onCount) {
  /** @type {Map<string, Remark[]>} */
  const bySource = new Map();
  const [first, rest, label] = [html("div"), html("div"), html("summary")];
  const more = html("details", { hidden: true }, label, rest);
  return {
    element: html("div", { class: "warnings" }, first, more),

    /** @type {(remarks: Remark[], source?: string) => void} */
    warn(remarks, source = "answer") {
      const texts = noteTexts([...bySource.set(source, remarks).values()].flat(), units);
      const folded = texts.slice(IN_SIGHT);
      patch(first, ...warnings(texts.slice(0, IN_SIGHT)));
      patch(rest, ...warnings(folded));
      patch(label, `${folded.length} more ${folded.length === 1 ? "warning" : "warnings"}`);
      more.hidden = folded.length === 0;
      onCount(texts.length);
    },
  };
}
