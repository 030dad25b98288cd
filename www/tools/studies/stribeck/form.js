// The summits, the sliding and the range of a Stribeck curve.

import { is, onlyWhen } from "../../../ui/form/spec.js";
import { CONTACT_PRESETS } from "../../physics/contact/presets.js";
import { EYRING_STRESS } from "../../physics/contact/shear.js";
import { THESIS } from "../../papers.js";
import { roughnessAt, roughnessFields } from "../../physics/contact/roughness.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { MeasuredSummits, StribeckOptions } from "../../../oilfilm.js" */
/** @import { Field, Group, Preset } from "../../../ui/form/spec.js" */
/** @import { Context } from "../../../widget/tool.js" */

/** @type {Field} */
const ROUGHNESS = {
  key: "summit-roughness",
  label: "Roughness",
  symbol: "R_q",
  measure: "film",
  value: "25 nm",
  path: "curve.summits.roughness",
  hint: "Of both surfaces together.",
};

/** @type {Field[]} */
const STATISTICS = [
  {
    key: "summit-radius",
    label: "Summit radius",
    symbol: "β",
    measure: "featureSize",
    value: "93 µm",
    path: "curve.summits.radius",
    hint: "The mean. The defaults are the surface that Sloetjes (2006) measured.",
  },
  {
    key: "summit-density",
    label: "Summits per mm²",
    symbol: "n",
    measure: "number",
    value: "25500",
    path: "curve.summits.perSquareMillimetre",
    hint: "n β σ* is usually near 0.05.",
  },
  {
    key: "summit-spread",
    label: "Height spread",
    symbol: "σ*",
    measure: "film",
    value: "18 nm",
    path: "curve.summits.spread",
    hint: "The summits' standard deviation: about 0.7 Rq.",
  },
  {
    key: "summit-offset",
    label: "Mean height",
    symbol: "d",
    measure: "film",
    value: "18 nm",
    path: "curve.summits.offset",
    hint: "Above the surface's mean plane: about 0.8 Rq.",
  },
];

/** @type {(engine: Engine) => Group[]} */
export const stribeckGroups = (engine) => [
  {
    title: "Summits",
    fields: [
      {
        key: "summit-source",
        label: "Taken from",
        value: "typed",
        options: [
          ["typed", "Their statistics"],
          ["surface", "A measured surface"],
        ],
      },
      ...onlyWhen(is("summit-source", "typed"), [
        ...roughnessFields(engine, ROUGHNESS, ["15 nm", "90 nm"]),
        ...STATISTICS,
      ]),
    ],
  },
  {
    title: "Friction",
    fields: [
      {
        key: "stribeck-srr",
        label: "Slide-roll ratio",
        symbol: "SRR",
        measure: "number",
        value: "2",
        path: "curve.slideRollRatio",
        hint: "Kept along the curve. At 2, the rough surface stands still.",
      },
      {
        key: "stribeck-boundary",
        label: "Boundary friction",
        symbol: "μ_BL",
        measure: "number",
        value: "0.13",
        path: "curve.boundaryFriction",
        hint: "Of a summit that touches. A guess, unless measured.",
      },
      { ...EYRING_STRESS, path: "curve.eyringStress" },
    ],
  },
  {
    title: "Curve",
    folded: true,
    outlastsPresets: true,
    fields: [
      {
        key: "stribeck-film",
        label: "Smooth film by",
        value: "fit",
        path: "curve.smoothFilm",
        options: [
          ["fit", "Our fit"],
          ["formula", "Nijenbanning or Moes"],
        ],
        hint: "Sloetjes (2006) takes the formula, whose oil does not compress.",
      },
      {
        key: "stribeck-from",
        label: "Least sum speed",
        symbol: "u_s",
        measure: "speed",
        value: "0.01 mm/s",
        path: "curve.sumSpeeds[0]",
        hint: "u₁ + u₂ at the curve's left end.",
      },
      {
        key: "stribeck-to",
        label: "Greatest sum speed",
        symbol: "u_s",
        measure: "speed",
        value: "10 m/s",
        path: "curve.sumSpeeds[1]",
        hint: "At its right end.",
      },
      {
        key: "stribeck-count",
        label: "Micro films",
        value: "all",
        options: [
          ["all", "All summits"],
          ["piezoviscous", "Elastic-piezoviscous only"],
        ],
        hint: "The second leaves out the friction of summits outside the model's regime.",
      },
    ],
  },
];

/** @type {Preset[]} */
export const STRIBECK_PRESETS = [
  CONTACT_PRESETS[0],
  {
    name: "Sloetjes' example",
    note: `Table 6.1 and eq. 6.11 of ${THESIS}.`,
    values: {
      entry: "reduced",
      rx: "50 mm",
      ry: "50 mm",
      modulus: "231 GPa",
      load: "90 N",
      u1: "0.02 m/s",
      u2: "0 m/s",
      viscosity: "18.2 mPa·s",
      alpha: "15.7 /GPa",
      "alpha-kind": "initial",
      "roelands-pressure": "198 MPa",
      "eyring-stress": "11.8 MPa",
    },
  },
  ...CONTACT_PRESETS.slice(1, 2),
];

/**
 * @param {Context} context
 * @returns {{ options: StribeckOptions, origin?: string, caution?: string }}
 */
export function readOptions({ request, value, attachment }) {
  const options = {
    .../** @type {StribeckOptions} */ (request("curve")),
    onlyPiezoviscous: value("stribeck-count") === "piezoviscous",
  };
  if (value("summit-source") === "typed") return { options };
  /** @type {MeasuredSummits & { name: string } | undefined} */
  const measured = attachment("summits");
  if (measured) {
    const { name, ...summits } = measured;
    return {
      options: { ...options, summits },
      origin: `the ${summits.heights.length} summits of ${name}`,
    };
  }
  const roughness = roughnessAt(value, ROUGHNESS.key);
  const [radius, perSquareMillimetre, spread, offset] = STATISTICS.map(({ key }) => value(key));
  return {
    options: { ...options, summits: { roughness, radius, perSquareMillimetre, spread, offset } },
    caution:
      "No surface has been sent here; a link or a saved case does not hold one. The curves use the summits' statistics instead.",
  };
}
