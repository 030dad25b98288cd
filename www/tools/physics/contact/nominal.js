// A contact to ask the engine about, where only the oil or only the bodies matter.

/** @import { Contact } from "../../../oilfilm.js" */

const RUNNING = { load: 1, u1: 1, u2: 1, lubricant: { viscosity: 0.04, alpha: 2e-8 } };

/**
 * @param {Contact["lubricant"]} lubricant
 * @returns {Contact}
 */
export const contactWithOil = (lubricant) => ({
  ...RUNNING,
  geometry: { kind: "point", rx: 0.01, ry: 0.01 },
  modulus: 2e11,
  lubricant,
});

/**
 * @param {Contact} contact
 * @returns {Contact}
 */
export const contactWithBodies = (contact) => ({ ...contact, ...RUNNING, roughness: undefined });
