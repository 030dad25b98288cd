// How the oil takes shear and heat. A tool adds the `path` that its own request needs.

/** @import { Field } from "../../../ui/form/spec.js" */

/** @type {Field} */
export const EYRING_STRESS = {
  key: "eyring-stress",
  label: "Eyring stress",
  symbol: "τ_0",
  measure: "pressure",
  value: "5 MPa",
  isShared: true,
  hint: "A guess, unless measured for your oil. Above this stress the oil thins.",
};

/** @type {Field} */
export const OIL_CONDUCTIVITY = {
  key: "oil-conductivity",
  label: "Oil's conductivity",
  symbol: "K",
  measure: "conductivity",
  value: "0.14 W/(m·K)",
  isShared: true,
  hint: "A guess: at ambient pressure, from {0.1 W/(m·K)} (mineral) to {0.165 W/(m·K)} (thick PAO).",
};

/** @type {Field} */
export const OIL_BETA = {
  key: "oil-beta",
  label: "Temperature coefficient",
  symbol: "β",
  measure: "perTemperature",
  value: "0.02 /K",
  isShared: true,
  hint: "−d ln η/dT: how fast heat thins the oil. A guess: Crook took {0.02 /K}, and most mineral oils have {0.03 /K} to {0.06 /K}.",
};
