// Equations as MathML. The build converts their TeX: see scripts/lib/equations.js.

import { EQUATIONS } from "../equations.js";
import { html, mathml } from "./dom.js";

/** @import { MathNode } from "../equations.js" */

/** Marks TeX for the build to find. It takes no substitutions. */
export const tex = (/** @type {TemplateStringsArray} */ source) => source.raw[0];

/**
 * @param {MathNode} node
 * @returns {Element | string}
 */
function built(node) {
  if (typeof node === "string") return node;
  const [tag, attributes, ...children] = node;
  return mathml(tag, attributes, ...children.map(built));
}

/** @param {string} source A marked one, or one of the engine. */
export function equation(source) {
  const node = EQUATIONS[source];
  if (!node) throw new Error(`The build did not find the equation ${source}`);
  return mathml("math", { displaystyle: "true" }, built(node));
}

/**
 * A block of equations that scrolls by itself if it is too wide.
 * @param {string} label
 * @param {string[]} sources
 */
export function equations(label, sources) {
  const attributes = { class: "equations", role: "group", "aria-label": label, tabindex: 0 };
  return html("div", attributes, ...sources.map((source) => html("div", {}, equation(source))));
}
