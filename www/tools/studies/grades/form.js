// What an oil must give, and the temperature at which the grades are compared.

import { isHeating } from "../../physics/contact/real-oil.js";

/** @import { Field, Group, Lookup } from "../../../ui/form/spec.js" */

/** @param {Lookup} value */
function lacksTemperature(value) {
  const law = value("pressure-law");
  const isMoved = law === "roelands" && value("roelands-term") === "reference";
  const hasItsOwn = isMoved || (isHeating(value) && value("heat-temperature") !== "");
  return value("oil-entry") === "direct" && law !== "yasutomi" && !hasItsOwn;
}

/**
 * @param {string} tool
 * @returns {Field}
 */
export const gradeTemperature = (tool) => ({
  key: `${tool}-grades-at`,
  label: "Compare grades at",
  symbol: "T",
  measure: "temperature",
  value: "70 °C",
  path: "need.temperature",
  when: lacksTemperature,
  hint: "The running temperature. A viscosity alone does not tell it.",
});

/**
 * @param {string} tool
 * @param {Field[]} more
 * @returns {Group}
 */
export const needGroup = (tool, ...more) => ({
  title: "What the oil must give",
  outlastsPresets: true,
  fields: [
    {
      key: `${tool}-least-lambda`,
      label: "Required film ratio",
      symbol: "Λ",
      measure: "number",
      value: "1",
      optional: true,
      path: "need.lambda",
      hint: "From 1 the film carries most of the load, and from 3 all of it.",
    },
    ...more,
    gradeTemperature(tool),
  ],
});
