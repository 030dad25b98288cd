// The sliding, and how the oil takes it.

import { is, onlyWhen } from "../../../ui/form/spec.js";
import { contactGroups } from "../contact/groups.js";
import { withRealOil } from "../contact/real-oil.js";
import { EYRING_STRESS, OIL_BETA, OIL_CONDUCTIVITY } from "../contact/shear.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { MeasureId, ShearLaw, TractionOptions } from "../../../oilfilm.js" */
/** @import { Field, Group } from "../../../ui/form/spec.js" */
/** @import { Context } from "../../../widget/tool.js" */

/** @type {Record<ShearLaw, string>} */
export const LAW_NAMES = {
  newtonian: "Newtonian",
  eyring: "Eyring",
  carreau: "Carreau",
  habchi: "Habchi",
  "bair-winer": "Bair-Winer",
  "elsharkawy-hamrock": "Elsharkawy-Hamrock",
};

/**
 * A field whose key follows from its place in the options.
 * @param {string} name
 * @param {string} label
 * @param {string} symbol
 * @param {MeasureId} measure
 * @param {string} value
 * @param {string} hint
 * @returns {Field}
 */
function quantity(name, label, symbol, measure, value, hint) {
  const key = `traction-${name.replace(/\.|(?=[A-Z])/g, "-").toLowerCase()}`;
  return { key, path: `traction.${name}`, label, symbol, measure, value, hint };
}

/**
 * @param {string} name
 * @param {string} label
 * @param {"on" | "off"} value
 * @param {string} hint
 * @returns {Field}
 */
function toggle(name, label, value, hint) {
  /** @type {[string, string][]} */
  const options = [
    ["on", "On"],
    ["off", "Off"],
  ];
  return { key: `traction-${name}`, label, value, hint, options };
}

export const isSolved = is("traction-method", "solver");
const isQuick = is("traction-method", "quick");

/** @type {Field[]} */
const SLIDING = [
  {
    key: "traction-method",
    label: "Friction by",
    value: "quick",
    options: [
      ["solver", "The solver"],
      ["quick", "The quick model"],
    ],
    hint: "The quick model has more laws and an elastic term. Its surfaces stay cold, so with much sliding it is too high.",
  },
  {
    key: "traction-sliding",
    label: "Given as",
    value: "ratio",
    options: [
      ["ratio", "Slide-roll ratio"],
      ["speed", "Sliding speed"],
      ["contact", "The speeds below"],
    ],
    hint: "The mean speed always comes from the speeds below.",
  },
  ...onlyWhen(is("traction-sliding", "ratio"), [
    quantity(
      "slideRollRatio",
      "Slide-roll ratio",
      "SRR",
      "number",
      "0.1",
      "Sliding over mean speed: 0.1 is 10 %, and 2 is one surface at rest.",
    ),
  ]),
  ...onlyWhen(is("traction-sliding", "speed"), [
    quantity(
      "slidingSpeed",
      "Sliding speed",
      "U_s",
      "speed",
      "0.1 m/s",
      "The difference of the two surface speeds.",
    ),
  ]),
];

/** @type {Field[]} */
const SHEAR = [
  {
    key: "traction-law",
    label: "Shear law",
    value: "eyring",
    path: "traction.law",
    options: Object.entries(LAW_NAMES),
    hint: "The last two level off at a limiting stress. Constants are at the end of the form.",
  },
  { ...EYRING_STRESS, path: "traction.eyringStress" },
  toggle("thermal", "Heating", "on", "Shear warms the middle of the film (Crook)."),
  toggle(
    "elastic",
    "Elastic term",
    "off",
    "Matters at very slight sliding, if the Deborah number is above 1.",
  ),
];

/** @type {Field[]} */
const HEAT_AND_STRENGTH = [
  { ...OIL_CONDUCTIVITY, path: "traction.conductivity" },
  { ...OIL_BETA, path: "traction.beta" },
  quantity(
    "limitingStress.ambient",
    "Limit at ambient",
    "τ_L0",
    "pressure",
    "0 MPa",
    "The limiting stress is τL0 + ζp. A guess.",
  ),
  quantity(
    "limitingStress.slope",
    "Limit's slope",
    "ζ",
    "number",
    "0.075",
    "A guess: about the greatest friction coefficient, 0.05 to 0.1.",
  ),
  {
    key: "traction-modulus",
    label: "Shear modulus",
    value: "tabor",
    options: [
      ["tabor", "30 × the limit"],
      ["linear", "G₀ + ϑp"],
    ],
    hint: "Tabor's 30 is a rough estimate.",
  },
  ...onlyWhen(is("traction-modulus", "linear"), [
    quantity(
      "shearModulus.ambient",
      "Modulus at ambient",
      "G_0",
      "modulus",
      "0 MPa",
      "The oil's, not the bodies'. A guess.",
    ),
    quantity(
      "shearModulus.slope",
      "Modulus' slope",
      "ϑ",
      "number",
      "2.25",
      "A guess: 30 times the default ζ.",
    ),
  ]),
  {
    ...quantity("film", "Film", "h", "film", "", "If empty, the recommended central film."),
    optional: true,
  },
];

/** @type {Field[]} */
const THINNING = [
  quantity(
    "carreau.stress",
    "Carreau stress",
    "G_C",
    "pressure",
    "7 MPa",
    "Where thinning starts. A guess.",
  ),
  quantity(
    "carreau.a",
    "Carreau bend",
    "a",
    "number",
    "2",
    "How sharply it starts; 2 in the basic law.",
  ),
  quantity(
    "carreau.n",
    "Carreau index",
    "n",
    "number",
    "0.463",
    "Squalane's. A guess for other oils.",
  ),
  quantity(
    "carreauPlateau",
    "Carreau plateau",
    "r",
    "number",
    "0",
    "η∞/η: what is left at high shear, for polymer-thickened oils.",
  ),
  quantity(
    "habchi.stress",
    "Habchi stress",
    "G_H",
    "pressure",
    "7 MPa",
    "Shell T9's. A guess for other oils.",
  ),
  quantity("habchi.a", "Habchi bend", "a", "number", "5", "Shell T9's too."),
  quantity("habchi.n", "Habchi index", "n", "number", "0.35", "Shell T9's too."),
  quantity(
    "limitExponent",
    "Elsharkawy exponent",
    "n",
    "number",
    "2",
    "1 is the linear law, 2 the circular, and above 10 viscous-plastic.",
  ),
];

/** @type {Field[]} */
const LIMIT = [
  toggle("capped", "Limiting stress", "off", "Cuts any law off at the oil's strength."),
  {
    key: "traction-limit",
    label: "Limit's slope",
    symbol: "ζ",
    measure: "number",
    value: "",
    optional: true,
    path: "real.shear.limitingStress.slope",
    when: (value) => isSolved(value) && value("traction-capped") === "on",
    hint: "The limit is ζp. It is about the greatest friction coefficient, 0.05 to 0.1.",
  },
];

/**
 * @param {Engine} engine
 * @returns {Group[]}
 */
export function tractionGroups(engine) {
  /** @type {(title: string, fields: Field[]) => Group} */
  const constants = (title, fields) => ({
    title,
    fields: onlyWhen(isQuick, fields),
    folded: true,
    outlastsPresets: true,
  });
  const [operation, oil, real, ...others] = withRealOil(engine, contactGroups(engine), {
    when: isSolved,
    usual: "on",
  });
  return [
    { title: "Sliding", fields: SLIDING, outlastsPresets: true },
    operation,
    oil,
    real,
    {
      title: "Oil under shear",
      fields: [...onlyWhen(isQuick, SHEAR), ...LIMIT],
      outlastsPresets: true,
    },
    ...others,
    constants("Heat, strength and film", HEAT_AND_STRENGTH),
    constants("Constants of the shear laws", THINNING),
  ];
}

/**
 * @param {Context} context
 * @returns {TractionOptions}
 */
export function tractionOptions({ request, value }) {
  const [thermal, capped, elastic] = ["thermal", "capped", "elastic"].map(
    (name) => value(`traction-${name}`) === "on",
  );
  return { .../** @type {TractionOptions} */ (request("traction")), thermal, capped, elastic };
}

/**
 * Whether the limiting shear stress bears on the answer.
 * @param {TractionOptions} options
 */
export function isLimited({ law, capped }) {
  return capped || law === "bair-winer" || law === "elsharkawy-hamrock";
}
