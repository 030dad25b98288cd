// A number in a range.

import { html, uniqueId } from "../dom.js";

/** @import { Range } from "./spec.js" */

/**
 * @param {string} label
 * @param {Range} range
 * @param {(value: string) => void} report
 */
export function slider(label, { min, max, step, describe = String }, report) {
  const id = uniqueId();
  const oninput = () => report(input.value);
  const input = html("input", { id, type: "range", min, max, step, oninput });
  // The slider announces its own value, so this copy is for the eye only.
  const reading = html("span", { "aria-hidden": "true" });
  return {
    element: html("div", { class: "slider" }, html("label", { for: id }, label), input, reading),
    input,
    /** @param {string} value */
    show(value) {
      input.value = value;
      reading.textContent = describe(input.valueAsNumber);
      input.setAttribute("aria-valuetext", reading.textContent);
    },
  };
}
