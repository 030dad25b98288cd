// A fluid whose laws were measured.

import { onlyWhen } from "../../../ui/form/spec.js";
import { Units } from "../../../ui/format.js";
import { OIL_ENTRY } from "./data-sheet.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { NamedFluid } from "../../../oilfilm.js" */
/** @import { Field, Lookup } from "../../../ui/form/spec.js" */

export const FLUID_TEMPERATURE = "fluid-temperature";

/** @param {Lookup} value */
export const isNamed = (value) =>
  value(OIL_ENTRY.key) === "fluid" && value("pressure-law") !== "yasutomi";

/**
 * @param {NamedFluid[]} fluids
 * @param {Lookup} value
 */
export const chosenFluid = (fluids, value) =>
  fluids.find(({ id }) => isNamed(value) && id === value("oil-fluid"));

/**
 * @param {Engine} engine
 * @returns {Field[]}
 */
export function namedFluidFields(engine) {
  const fluids = engine.fluids();
  /** @type {Field["hint"]} */
  const range = (value, system) => {
    const fluid = chosenFluid(fluids, value);
    if (!fluid) return "";
    const units = new Units(engine, () => system);
    const [coldest, hottest] = fluid.temperatures.map((t) => units.show(t, "temperature", t, 2));
    const span = coldest === hottest ? `at ${coldest} only` : `from ${coldest} to ${hottest}`;
    const limit =
      fluid.maxPressure &&
      `, and to about ${units.show(fluid.maxPressure, "pressure", undefined, 1)}`;
    return `At the inlet. Its laws are checked ${span}${limit || ""}.`;
  };
  return onlyWhen(isNamed, [
    {
      key: "oil-fluid",
      label: "Fluid",
      value: "paraffinic-vg100",
      path: "contact.lubricant.fluid",
      options: fluids.map(({ id, name }) => [id, name]),
      hint(value) {
        const fluid = chosenFluid(fluids, value);
        return fluid ? `${fluid.laws}. Source: ${fluid.source}.` : "";
      },
    },
    {
      key: FLUID_TEMPERATURE,
      label: "Temperature",
      symbol: "T",
      measure: "temperature",
      value: "40 °C",
      path: "contact.lubricant.temperature",
      hint: range,
    },
  ]);
}
