// Which inputs have a slider under the picture.

/** @import { FieldValues } from "../ui/form/values.js" */
/** @import { Presentation } from "./attributes.js" */

/**
 * @param {FieldValues} values
 * @param {Iterable<string>} keys
 */
const fieldsOf = (values, keys) => [...keys].flatMap((key) => values.field(key) ?? []);

/**
 * An author's own list, or those of the tool's that the reader may see; never a locked one.
 * @param {FieldValues} values
 * @param {string[]} usual The tool's.
 * @param {Presentation} presentation
 */
export function slidFields(values, usual, { sliders, shown, locked }) {
  /** @param {string} key */
  const isFree = (key) => !locked.has(key) && (!!sliders || (shown?.has(key) ?? true));
  return fieldsOf(values, sliders ?? usual).filter((field) => {
    const changed = values.derivation(field)?.from ?? [field.key];
    return !locked.has(field.key) && changed.every(isFree);
  });
}

/**
 * The quantities among which an author can choose now, the tool's own first.
 * @param {FieldValues} values
 * @param {string[]} usual
 */
export function possibleSliders(values, usual) {
  return [...new Set([...fieldsOf(values, usual), ...values.fields()])]
    .filter((field) => values.applies(field) || values.isDerived(field))
    .filter(({ key, measure }) => measure && values.value(key) !== "")
    .map(({ key, label }) => ({ key, label, isUsual: usual.includes(key) }));
}
