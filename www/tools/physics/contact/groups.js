// The form of the contact that most tools share.

import { bodyGroups } from "./bodies.js";
import { lubricantGroup, lubricantLawsGroup } from "./lubricant.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { Group } from "../../../ui/form/spec.js" */

/** @type {Group} */
const OPERATION = {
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
      hint: "The whole force that presses the bodies together. A line also takes N/mm.",
    },
    {
      key: "u1",
      label: "Speed 1",
      symbol: "u_1",
      measure: "speed",
      value: "1 m/s",
      path: "contact.u1",
      hint: "How fast surface 1 moves past the contact.",
    },
    {
      key: "u2",
      label: "Speed 2",
      symbol: "u_2",
      measure: "speed",
      value: "1 m/s",
      path: "contact.u2",
      hint: "The same for surface 2. Equal speeds mean pure rolling.",
    },
  ],
};

/** @type {Group} */
export const SURFACES = {
  title: "Surfaces",
  fields: [
    {
      key: "roughness",
      label: "Roughness",
      symbol: "R_q",
      measure: "film",
      value: "40 nm",
      optional: true,
      path: "contact.roughness",
      hint: "Of both surfaces together: √(Rq₁² + Rq₂²).",
    },
  ],
};

/**
 * @param {Engine} engine
 * @returns {Group[]}
 */
export function contactGroups(engine) {
  return [OPERATION, lubricantGroup(engine), ...bodyGroups(engine), SURFACES, lubricantLawsGroup];
}

/**
 * For a tool that has no use for Rq, or a surface of its own.
 * @param {Engine} engine
 */
export function smoothContactGroups(engine) {
  return contactGroups(engine).filter((group) => group !== SURFACES);
}
