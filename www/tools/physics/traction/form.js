// How the friction is found, and what only the quick model knows.

import { is, onlyWhen } from "../../../ui/form/spec.js";
import { contactGroups } from "../contact/groups.js";
import { isCapped, isThinning, realOil } from "../contact/real-oil.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { ShearLaw, TractionOptions } from "../../../oilfilm.js" */
/** @import { Field, Group, Lookup } from "../../../ui/form/spec.js" */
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

export const isSolved = is("traction-method", "solver");
const isQuick = is("traction-method", "quick");

/** @param {Lookup} value */
const isElastic = (value) => isQuick(value) && value("traction-elastic") === "on";

/** @param {Lookup} value */
const hasLimitedLaw = (value) =>
  isQuick(value) && isThinning(value) && value("traction-law") !== "usual";

/** @type {Field} */
const METHOD = {
  key: "traction-method",
  label: "Friction by",
  value: "solver",
  options: [
    ["solver", "The solver"],
    ["quick", "The quick model"],
  ],
  hint: "The quick model is the solver's estimate. It also has an elastic term, and two more laws.",
};

/** @type {Field[]} */
const QUICK = [
  {
    key: "traction-law",
    label: "Shear law",
    value: "usual",
    omit: "usual",
    path: "traction.shear.law",
    when: isThinning,
    options: [
      ["usual", "As under Real oil"],
      ["bair-winer", LAW_NAMES["bair-winer"]],
      ["elsharkawy-hamrock", LAW_NAMES["elsharkawy-hamrock"]],
    ],
    hint: "The last two level off at the limiting stress, which is at the end of the form.",
  },
  {
    key: "traction-limit-exponent",
    label: "Its exponent",
    symbol: "n",
    measure: "number",
    value: "2",
    path: "traction.shear.limitExponent",
    when: (value) => isThinning(value) && value("traction-law") === "elsharkawy-hamrock",
    hint: "1 is the linear law, 2 the circular, and above 10 viscous-plastic.",
  },
  {
    key: "traction-elastic",
    label: "Elastic term",
    value: "off",
    isSwitch: true,
    options: [
      ["off", "Off"],
      ["on", "On"],
    ],
    hint: "Matters at very slight sliding, if the Deborah number is above 1.",
  },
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
    {
      key: "traction-shear-modulus-ambient",
      label: "Modulus at ambient",
      symbol: "G_0",
      measure: "modulus",
      value: "0 MPa",
      path: "traction.shear.shearModulus.ambient",
      hint: "The oil's, not the bodies'. A guess.",
    },
    {
      key: "traction-shear-modulus-slope",
      label: "Modulus' slope",
      symbol: "ϑ",
      measure: "number",
      value: "2.25",
      path: "traction.shear.shearModulus.slope",
      hint: "A guess: 30 times the default ζ.",
    },
  ]),
  {
    key: "traction-film",
    label: "Film",
    symbol: "h",
    measure: "film",
    value: "",
    optional: true,
    path: "traction.film",
    hint: "If empty, the estimated central film.",
  },
];

/** @param {Lookup} value Tabor's modulus follows the limit, too. */
const needsLimit = (value) => hasLimitedLaw(value) || isElastic(value);

/**
 * @param {Engine} engine
 * @returns {Group[]}
 */
export function tractionGroups(engine) {
  const [operation, oil, real, ...others] = contactGroups(engine, { needsLimit });
  const fields = [METHOD, ...onlyWhen(isQuick, QUICK)];
  return [operation, oil, real, { title: "Method", fields, outlastsPresets: true }, ...others];
}

/**
 * The form's real oil, with what the quick model adds.
 * @param {Context} context
 * @returns {TractionOptions}
 */
export function tractionOptions(context) {
  const { request, value } = context;
  const oil = realOil(context);
  /** @type {{ film?: string, shear?: object }} */
  const { film, shear } = request("traction");
  /** @type {{ shear?: object }} */
  const limit = request("real");
  return {
    ...oil,
    shear: {
      ...(oil.shear || { law: "newtonian", ...limit.shear }),
      ...shear,
      ...(needsLimit(value) && { capped: isCapped(value) }),
    },
    film,
    elastic: isElastic(value),
  };
}

/**
 * Whether the limiting shear stress bears on the answer.
 * @param {Lookup} value
 */
export const isLimited = (value) => isCapped(value) || hasLimitedLaw(value);
