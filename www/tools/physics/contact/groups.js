// The form of the contact that most tools share.

import { onlyWhen, shared } from "../../../ui/form/spec.js";
import { bodyGroups } from "./bodies.js";
import { bodyHeatFields } from "./heat.js";
import { lubricantGroup, lubricantLawsGroup } from "./lubricant.js";
import { SUPPLY_FIELDS, realOilGroups } from "./real-oil.js";
import { roughnessFields } from "./roughness.js";
import { SPEED_FIELDS } from "./speeds.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { Field, Group, Lookup } from "../../../ui/form/spec.js" */

/** @type {Group} */
const OPERATION = shared({
  title: "Load and speed",
  fields: [
    {
      key: "load",
      label: "Load",
      symbol: "F",
      measure: "force",
      orMeasure: "lineLoad",
      value: "50 N",
      path: "contact.load",
      hint: "The whole force that presses the bodies together. A line also takes a load per length.",
    },
    ...SPEED_FIELDS,
  ],
});

/** @type {Field} */
const ROUGHNESS = {
  key: "roughness",
  label: "Roughness",
  symbol: "R_q",
  measure: "film",
  value: "40 nm",
  optional: true,
  path: "contact.roughness",
  hint: "Of both surfaces together: √(Rq₁² + Rq₂²).",
};

/** @param {Engine} engine */
export const surfacesGroup = (engine) =>
  shared({ title: "Surfaces", fields: roughnessFields(engine, ROUGHNESS, ["25 nm", "150 nm"]) });

/** The one of these that describes the oil has a slider. */
export const OIL_SLIDERS = [
  "viscosity",
  "oil-temperature",
  "fluid-temperature",
  "yasutomi-temperature",
];
export const CONTACT_SLIDERS = ["mean-speed", "load", ...OIL_SLIDERS];

/**
 * @typedef {object} Needs What a tool makes of the contact.
 * @property {boolean} [isSmooth] It has no use for Rq, or a surface of its own.
 * @property {boolean} [isIdeal] It is about the ideal contact by definition.
 * @property {boolean} [foldsEffects] Its users seldom come to change the real oil.
 * @property {Field[]} [supply] Its own, after those of the oil supply.
 * @property {Field[]} [surfaces] Its own, after the roughness.
 * @property {(value: Lookup) => boolean} [needsLimit] Whether it uses the limiting stress uncapped.
 */

/**
 * The load and speed come first, and the oil second.
 * @param {Engine} engine
 * @param {Needs} [needs]
 * @returns {Group[]}
 */
export function contactGroups(engine, needs = {}) {
  const { isSmooth, isIdeal, foldsEffects, supply = [], surfaces = [], needsLimit } = needs;
  const solids = [1, 2].flatMap((n) => bodyHeatFields(engine, n));
  const real = realOilGroups(engine, { more: [...SUPPLY_FIELDS, ...supply], solids, needsLimit });
  // An ideal tool still has these fields, so that a conversion of oil or bodies keeps them right.
  const [switches, constants] = [{ ...real.switches, folded: foldsEffects }, real.constants].map(
    (group) => (isIdeal ? { ...group, fields: onlyWhen(() => false, group.fields) } : group),
  );
  const rough = surfacesGroup(engine);
  return [
    OPERATION,
    lubricantGroup(engine),
    ...(foldsEffects ? [] : [switches]),
    ...bodyGroups(engine).map(shared),
    ...(isSmooth ? [] : [{ ...rough, fields: [...rough.fields, ...surfaces] }]),
    ...(foldsEffects ? [switches] : []),
    lubricantLawsGroup,
    constants,
  ];
}
