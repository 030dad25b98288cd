// How the oil and the bodies take heat. An empty constant is the oil's own, or a guess.

import { is, onlyWhen } from "../../../ui/form/spec.js";
import { OIL_IDENTITY, hasDataSheet } from "./data-sheet.js";
import { isNamed } from "./named-fluid.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { MeasureId } from "../../../oilfilm.js" */
/** @import { Field, Lookup } from "../../../ui/form/spec.js" */

/** @typedef {[key: string, name: string, label: string, symbol: string, measure: MeasureId, hint: string]} Constant */

/** @type {Constant[]} */
const OF_OIL = [
  [
    "temperature",
    "temperature",
    "Inlet temperature",
    "T_0",
    "temperature",
    "Where the oil has the viscosity that you gave.",
  ],
  [
    "beta",
    "beta",
    "Thinning with heat",
    "β",
    "perTemperature",
    "−d ln η/dT. Most mineral oils have {0.03 /K} to {0.06 /K}.",
  ],
  [
    "conductivity",
    "conductivity",
    "Oil's conductivity",
    "k",
    "conductivity",
    "At ambient pressure: from {0.1 W/(m·K)} to {0.165 W/(m·K)}.",
  ],
  [
    "capacity",
    "heatCapacity",
    "Oil's heat capacity",
    "c",
    "heatCapacity",
    "For each unit of mass.",
  ],
  ["density", "density", "Oil's density", "ρ", "density", "At the inlet."],
  [
    "expansivity",
    "expansivity",
    "Oil's expansivity",
    "ε",
    "expansivity",
    "−d ln ρ/dT. It also sets the heat of compression.",
  ],
];

/** @type {[key: string, name: string, label: string, measure: MeasureId, steel: string][]} */
const OF_BODY = [
  ["conductivity", "conductivity", "conductivity", "solidConductivity", "46 W/(m·K)"],
  ["density", "density", "density", "solidDensity", "7850 kg/m³"],
  ["capacity", "heatCapacity", "heat capacity", "heatCapacity", "470 J/(kg·K)"],
];

/** @param {Lookup} value */
function hasOwnTemperature(value) {
  const law = value("pressure-law");
  const isMoved = law === "roelands" && value("roelands-term") === "reference";
  return isNamed(value) || hasDataSheet(value) || law === "yasutomi" || isMoved;
}

/**
 * @param {Engine} engine
 * @param {number} n
 * @param {string} [prefix] For the keys of bodies other than the shared contact's.
 * @returns {Field[]}
 */
export function bodyHeatFields(engine, n, prefix = "") {
  const [key, path] = [`${prefix}heat-body${n}`, `real.heat.solids[${n - 1}]`];
  // A machine's part has just been named by its material's field.
  const name = prefix ? "It" : `Body ${n}`;
  const materials = engine
    .materials()
    .map(({ id, name }) => /** @type {[string, string]} */ ([id, name]));
  return [
    {
      key,
      label: `${name} takes heat as`,
      impliedBy: ["entry", "modulus", `${prefix}material${n}`, `${prefix}e${n}`],
      value: "own",
      options: [["own", "Its material"], ...materials, ["custom", "Other…"]],
      path: `${path}.material`,
      omit: ["own", "custom"],
      hint: "A body without a named material is guessed to be steel.",
    },
    ...onlyWhen(
      is(key, "custom"),
      OF_BODY.map(([end, property, label, measure, value]) => ({
        key: `${key}-${end}`,
        label: `${prefix ? "Its" : `${name}'s`} ${label}`,
        path: `${path}.${property}`,
        measure,
        value,
        hint: `Steel has {${value}}.`,
      })),
    ),
  ];
}

/** @type {Field[]} */
export const OIL_HEAT_FIELDS = OF_OIL.map(([end, name, label, symbol, measure, hint]) => ({
  key: `heat-${end}`,
  path: `real.heat.${name}`,
  value: "",
  optional: true,
  impliedBy: OIL_IDENTITY,
  when: (value) => name !== "temperature" || !hasOwnTemperature(value),
  label,
  symbol,
  measure,
  hint,
}));
