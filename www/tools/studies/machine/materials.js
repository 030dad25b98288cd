// What the two parts of a machine element are made of, and the real oil between them.

import { onlyWhen } from "../../../ui/form/spec.js";
import { materialFields } from "../../physics/contact/bodies.js";
import { bodyHeatFields } from "../../physics/contact/heat.js";
import { isHeating, realOilGroups } from "../../physics/contact/real-oil.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { BodyMaterial } from "../../../oilfilm.js" */
/** @import { Group, Lookup } from "../../../ui/form/spec.js" */

/**
 * @param {Engine} engine
 * @param {string} root Begins the fields' keys and paths.
 * @param {[string, string]} parts
 * @returns {Group[]}
 */
export function materialAndEffectGroups(engine, root, parts) {
  const fields = parts.flatMap((label, i) => {
    const [material, ...numbers] = materialFields(
      engine,
      i + 1,
      `${root}.bodies[${i}]`,
      `${root}-`,
    );
    const ofHeat = bodyHeatFields(engine, i + 1, `${root}-`);
    // A named material tells how it takes heat.
    const isAsked = (/** @type {Lookup} */ value) =>
      isHeating(value) && (value(material.key) === "custom" || value(ofHeat[0].key) !== "own");
    const heat = onlyWhen(isAsked, ofHeat);
    return [{ ...material, label }, ...numbers, ...heat];
  });
  const { switches, constants } = realOilGroups(engine, {});
  return [{ title: "Materials", folded: true, fields }, { ...switches, folded: true }, constants];
}

/**
 * @param {object} request Made from a form with those groups.
 * @returns {BodyMaterial[]}
 */
export const materialsOf = (request) => /** @type {{ bodies: BodyMaterial[] }} */ (request).bodies;

/**
 * The inputs for two parts of the steel that the published examples use.
 * @param {string} root
 */
export const steelOf206 = (root) => ({
  ...{ [`${root}-material1`]: "custom", [`${root}-e1`]: "206 GPa" },
  ...{ [`${root}-material2`]: "custom", [`${root}-e2`]: "206 GPa" },
});
