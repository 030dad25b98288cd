// The same bodies, given another way.

import { Units } from "../../../ui/format.js";
import { contactWithBodies } from "./nominal.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { Values } from "../../../state/inputs.js" */
/** @import { Field } from "../../../ui/form/spec.js" */
/** @import { FieldValues } from "../../../ui/form/values.js" */

const DIGITS = 5;
const POISSON = 0.3;
/** The usual 231 GPa is steel's 230.8, rounded. */
const SAME_MODULUS = 0.002;

/**
 * What a body takes heat as, for when its material is no longer named.
 * @param {FieldValues} values
 * @param {number} n
 * @param {string} [prefix]
 * @returns {Values}
 */
function heatOfBody(values, n, prefix = "") {
  const key = `${prefix}heat-body${n}`;
  if (values.implied().some((field) => field.key === key)) return { [key]: values.value(key) };
  const material = values.field(`${prefix}material${n}`);
  const name = material && values.applies(material) ? values.value(material.key) : "custom";
  return values.value(key) === "own" && name !== "custom" ? { [key]: name } : {};
}

/**
 * Two bodies, or their reduced values.
 * @param {Engine} engine
 * @returns {Field["carries"]}
 */
export const carryBodies = (engine) => (choice, values) => {
  const units = new Units(engine, values.system);
  const hertzOf = (/** @type {FieldValues} */ given) =>
    engine.hertz(contactWithBodies(given.request("contact")));
  const { rx, ry, modulus } = hertzOf(values);
  const [along, across] = [rx, ry ?? rx].map((radius) => units.write(radius, "size", DIGITS));
  const implied = { ...heatOfBody(values, 1), ...heatOfBody(values, 2) };
  if (choice === "reduced") {
    const reduced = { rx: along, ry: across, modulus: units.write(modulus, "modulus", DIGITS) };
    return { values: reduced, implied };
  }
  const first =
    along === across
      ? { shape1: "round", radius1: along }
      : { shape1: "curved", rx1: along, ry1: across };
  const shapes = { ...first, shape2: "flat" };
  const asNamed = hertzOf(values.assuming({ ...shapes, entry: choice })).modulus;
  if (Math.abs(asNamed / modulus - 1) < SAME_MODULUS) return { values: shapes };
  // Two like bodies.
  const young = units.write(modulus * (1 - POISSON ** 2), "modulus", DIGITS);
  const materials = [1, 2].flatMap((n) => [
    [`material${n}`, "custom"],
    [`e${n}`, young],
    [`poisson${n}`, String(POISSON)],
  ]);
  return { values: { ...shapes, ...Object.fromEntries(materials) }, implied };
};

/**
 * A named material, or its numbers.
 * @param {Engine} engine
 * @param {number} n
 * @param {string} prefix
 * @returns {Field["carries"]}
 */
export const carryMaterial = (engine, n, prefix) => (choice, values) => {
  const named = engine.materials().find(({ id }) => id === values.value(`${prefix}material${n}`));
  if (choice !== "custom" || !named) return undefined;
  const modulus = values.written({ measure: "modulus" }, named.modulus);
  return {
    values: { [`${prefix}e${n}`]: modulus, [`${prefix}poisson${n}`]: String(named.poisson) },
    implied: heatOfBody(values, n, prefix),
  };
};

/**
 * One radius, or two.
 * @param {number} n
 * @returns {Field["carries"]}
 */
export const carryShape =
  (n) =>
  (choice, { value }) => {
    const shape = value(`shape${n}`);
    const radius = shape === "round" ? value(`radius${n}`) : "";
    if (choice === "curved") return { values: { [`rx${n}`]: radius, [`ry${n}`]: radius } };
    const along = choice === "round" && shape === "curved" && value(`rx${n}`);
    return along ? { values: { [`radius${n}`]: along } } : undefined;
  };
