// How the oil takes shear. An empty constant is the oil's own, or a guess.

import { onlyWhen } from "../../../ui/form/spec.js";
import { OIL_IDENTITY } from "./data-sheet.js";
import { chosenFluid } from "./named-fluid.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { MeasureId } from "../../../oilfilm.js" */
/** @import { Field, Lookup } from "../../../ui/form/spec.js" */

/** @type {(key: string, path: string, label: string, symbol: string, measure: MeasureId, hint: string) => Field} */
const constant = (key, path, label, symbol, measure, hint) => ({
  ...{ key, label, symbol, measure, hint },
  path: `real.shear.${path}`,
  value: "",
  optional: true,
  impliedBy: OIL_IDENTITY,
});

/** @param {"carreau" | "habchi"} law */
function bendFields(law) {
  /** @type {[name: string, label: string, symbol: string, hint: string][]} */
  const constants = [
    ["stress", "Thins above", "G", "About {5 MPa} for a base oil, and far less with a polymer."],
    ["n", "Index", "n", "Past that, stress rises as this power of the shear rate."],
    ["a", "Bend", "a", "How sharply the thinning starts."],
  ];
  return constants.map(([name, label, symbol, hint]) => {
    const measure = name === "stress" ? "pressure" : "number";
    return constant(`thinning-${law}-${name}`, `${law}.${name}`, label, symbol, measure, hint);
  });
}

const EYRING_STRESS = constant(
  "thinning-eyring-stress",
  "eyringStress",
  "Eyring stress",
  "τ_0",
  "pressure",
  "Above this stress the oil thins. Type yours, if it was measured.",
);

const PLATEAU = constant(
  "thinning-carreau-plateau",
  "carreauPlateau",
  "Plateau",
  "r",
  "number",
  "η∞/η: what is left at high shear, for an oil that is thickened with a polymer.",
);

/**
 * @param {Engine} engine
 * @returns {Field[]}
 */
export function thinningFields(engine) {
  const fluids = engine.fluids();
  /** @type {(law: string) => (value: Lookup) => boolean} */
  const follows = (law) => (value) => {
    const own = chosenFluid(fluids, value)?.shearLaw ?? "eyring";
    return law === (value("thinning-law") === "usual" ? own : value("thinning-law"));
  };
  return [
    {
      key: "thinning-law",
      label: "Law",
      value: "usual",
      omit: "usual",
      path: "real.shear.law",
      impliedBy: OIL_IDENTITY,
      options: [
        ["usual", "Automatic"],
        ["eyring", "Eyring"],
        ["carreau", "Carreau"],
        ["habchi", "Habchi"],
      ],
      hint: "Automatic is Eyring's, or a named fluid's own.",
    },
    ...onlyWhen(follows("eyring"), [EYRING_STRESS]),
    ...onlyWhen(follows("carreau"), [...bendFields("carreau"), PLATEAU]),
    ...onlyWhen(follows("habchi"), bendFields("habchi")),
  ];
}

export const LIMIT_FIELDS = [
  constant(
    "limit-slope",
    "limitingStress.slope",
    "Limit's slope",
    "ζ",
    "number",
    "The limit is τL0 + ζp, so ζ is about the greatest friction coefficient: 0.05 to 0.1.",
  ),
  constant(
    "limit-ambient",
    "limitingStress.ambient",
    "Limit at ambient",
    "τ_L0",
    "pressure",
    "If empty, none.",
  ),
];
