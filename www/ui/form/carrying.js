// What follows from one entry: a choice of another way to give a thing converts it.

import { unlessRefused } from "../../engine/errors.js";

/** @import { Changes } from "../../state/inputs.js" */
/** @import { Carried, Field } from "./spec.js" */
/** @import { FieldValues } from "./values.js" */

/**
 * @param {FieldValues} values
 * @param {Field} field
 * @param {string} text What the user typed or chose.
 * @returns {Carried} With that text among its values.
 */
export function entered(values, field, text) {
  const plain = { ...outdatedBy(values, field.key), [field.key]: text };
  const after = values.assuming(plain);
  const derived = values
    .fields()
    .filter((one) => values.isDerived(one) && after.applies(one))
    .map((one) => {
      const si = values.si(one);
      return [one.key, Number.isFinite(si) ? values.written(one, si) : ""];
    });
  // What is invalid cannot be converted, and stays for the user to come back to.
  const carried = isReturn(values, after, field)
    ? undefined
    : unlessRefused(() => field.carries?.(text, values));
  return {
    values: { ...Object.fromEntries(derived), ...plain, ...carried?.values },
    implied: carried?.implied,
  };
}

/**
 * @param {Field[]} fields
 * @returns {Changes}
 */
export const cleared = (fields) => Object.fromEntries(fields.map(({ key }) => [key, undefined]));

/**
 * The changes that take away what an entry in one field makes untrue.
 * @param {FieldValues} values
 * @param {string} key
 */
export const outdatedBy = (values, key) =>
  cleared(values.implied().filter(({ impliedBy }) => impliedBy?.includes(key)));

/**
 * Whether the chosen way's inputs are to stay, so that a look at another way loses nothing: the
 * present ones are just what they would convert to, or they were typed and cannot be converted.
 * @param {FieldValues} values
 * @param {FieldValues} after
 * @param {Field} field
 */
function isReturn(values, after, field) {
  const attempt = unlessRefused(() => ({ back: field.carries?.(values.value(field.key), after) }));
  if (!attempt)
    return after.active().some((one) => !values.applies(one) && !after.isDefault(one.key));
  const { back } = attempt;
  if (!back || Object.keys(back.values).length === 0) return false;
  const returned = values.assuming({ ...back.values, ...back.implied });
  return values.active().every(({ key }) => returned.value(key) === values.value(key));
}
