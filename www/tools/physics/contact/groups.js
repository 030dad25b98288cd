// The form of the contact that most tools share.

import { shared } from "../../../ui/form/spec.js";
import { bodyGroups } from "./bodies.js";
import { lubricantGroup, lubricantLawsGroup } from "./lubricant.js";
import { roughnessFields } from "./roughness.js";
import { SPEED_FIELDS } from "./speeds.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { Field, Group } from "../../../ui/form/spec.js" */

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
const SURFACES = "Surfaces";

/** @param {Engine} engine */
export const surfacesGroup = (engine) =>
  shared({ title: SURFACES, fields: roughnessFields(engine, ROUGHNESS, ["25 nm", "150 nm"]) });

/** The one of these that describes the oil has a slider. */
export const OIL_SLIDERS = [
  "viscosity",
  "oil-temperature",
  "fluid-temperature",
  "yasutomi-temperature",
];
export const CONTACT_SLIDERS = ["mean-speed", "load", ...OIL_SLIDERS];

/**
 * @param {Engine} engine
 * @returns {Group[]}
 */
export function contactGroups(engine) {
  return [
    OPERATION,
    lubricantGroup(engine),
    ...bodyGroups(engine).map(shared),
    surfacesGroup(engine),
    lubricantLawsGroup,
  ];
}

/**
 * For a tool that has no use for Rq, or a surface of its own.
 * @param {Engine} engine
 */
export function smoothContactGroups(engine) {
  return contactGroups(engine).filter(({ title }) => title !== SURFACES);
}
