// A tool's answer as plain data, for the page around a widget.

/** @import { Field, Lookup } from "../ui/form/spec.js" */

/**
 * @typedef {object} Common What every tool reports, beside its own numbers in SI.
 * @property {string} tool
 * @property {boolean} isFinal False while a worker is still refining the answer.
 * @property {{ label: string, value: string, detail: string }[]} headline The tiles, as shown.
 * @property {string[]} warnings
 * @property {string[]} sources
 * @property {{ key: string, label: string, text: string }[]} inputs Those in use.
 */

/** @typedef {Common & Record<string, unknown>} WidgetResults */

/** @param {Element} element */
const textOf = (element) => (element.textContent ?? "").replaceAll("\u00a0", " ").trim();

/**
 * The tiles and warnings are read from the screen, so that the two cannot disagree.
 * @param {Element} view
 */
export function shownAnswer(view) {
  const headline = [...view.querySelectorAll(".headline .tile")].map((tile) => {
    const [label, value, detail] = [...tile.children].map(textOf);
    return { label, value, detail };
  });
  return { headline, warnings: [...new Set([...view.querySelectorAll(".warning")].map(textOf))] };
}

/**
 * @param {Field[]} fields
 * @param {Lookup} value
 */
export function describeInputs(fields, value) {
  return fields.map(({ key, label, options }) => {
    const text = options?.find(([choice]) => choice === value(key))?.[1] ?? value(key);
    return { key, label, text };
  });
}
