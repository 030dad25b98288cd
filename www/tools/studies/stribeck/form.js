// The summits and the range of a Stribeck curve.

import { is, onlyWhen } from "../../../ui/form/spec.js";
import { contactGroups } from "../../physics/contact/groups.js";
import { CONTACT_PRESETS } from "../../physics/contact/presets.js";
import { realOil } from "../../physics/contact/real-oil.js";
import { THESIS } from "../../papers.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { Contact, MeasuredSummits, StribeckOptions } from "../../../oilfilm.js" */
/** @import { Field, Group, Preset } from "../../../ui/form/spec.js" */
/** @import { Context } from "../../../widget/tool.js" */

/** Those of a measured surface no longer hold for another roughness. */
const GUESSED = { value: "", optional: true, impliedBy: ["roughness"] };

/** @type {Field[]} */
const STATISTICS = [
  {
    key: "summit-radius",
    label: "Summit radius",
    symbol: "β",
    measure: "featureSize",
    ...GUESSED,
    path: "curve.summits.radius",
    hint: "The mean. The guess is that of the surface that Sloetjes (2006) measured.",
  },
  {
    key: "summit-density",
    label: "Summits per mm²",
    symbol: "n",
    measure: "number",
    ...GUESSED,
    path: "curve.summits.perSquareMillimetre",
    hint: "n β σ* is usually near 0.05.",
  },
  {
    key: "summit-spread",
    label: "Height spread",
    symbol: "σ*",
    measure: "film",
    ...GUESSED,
    path: "curve.summits.spread",
    hint: "The summits' standard deviation: about 0.7 Rq.",
  },
  {
    key: "summit-offset",
    label: "Mean height",
    symbol: "d",
    measure: "film",
    ...GUESSED,
    path: "curve.summits.offset",
    hint: "Above the surface's mean plane: about 0.8 Rq.",
  },
];

/** @type {Group[]} */
const [SUMMITS, CURVE] = [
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
      ...onlyWhen(is("summit-source", "typed"), STATISTICS),
      {
        key: "stribeck-boundary",
        label: "Boundary friction",
        symbol: "μ_BL",
        measure: "number",
        value: "0.13",
        path: "curve.boundaryFriction",
        hint: "Of a summit that touches. A guess, unless measured.",
      },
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

/**
 * @param {Engine} engine
 * @returns {Group[]}
 */
export function stribeckGroups(engine) {
  const [operation, oil, ...others] = contactGroups(engine, { foldsEffects: true });
  const surfaces = others.filter(({ title }) => title === "Surfaces");
  const rest = others.filter((group) => !surfaces.includes(group));
  return [...surfaces, SUMMITS, operation, oil, ...rest, CURVE];
}

/** @type {Preset[]} */
export const STRIBECK_PRESETS = [
  CONTACT_PRESETS[0],
  CONTACT_PRESETS[2],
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
      "thinning-eyring-stress": "11.8 MPa",
      heating: "off",
      roughness: "25 nm",
      "summit-radius": "93 µm",
      "summit-density": "25500",
      "summit-spread": "18 nm",
      "summit-offset": "18 nm",
    },
  },
  ...CONTACT_PRESETS.slice(1, 2),
];

/**
 * @param {Context} context
 * @returns {{ options: StribeckOptions, origin?: string, caution?: string }}
 */
export function readOptions(context) {
  const { request, value, attachment } = context;
  const options = {
    ...realOil(context),
    .../** @type {StribeckOptions} */ (request("curve")),
    onlyPiezoviscous: value("stribeck-count") === "piezoviscous",
  };
  if (value("summit-source") === "typed") return { options };
  /** @type {MeasuredSummits & { name: string } | undefined} */
  const measured = attachment("summits");
  if (measured) {
    const { name, ...summits } = measured;
    // They stand for both surfaces, so their heights are stretched to the contact's roughness.
    const { roughness } = /** @type {Contact} */ (request("contact"));
    return {
      options: { ...options, summits: { ...summits, roughness } },
      origin: `the ${summits.heights.length} summits of ${name}`,
    };
  }
  const [radius, perSquareMillimetre, spread, offset] = STATISTICS.map(
    ({ key }) => value(key) || undefined,
  );
  return {
    options: { ...options, summits: { radius, perSquareMillimetre, spread, offset } },
    caution:
      "No surface has been sent here; a link or a saved case does not hold one. The curves use the summits' statistics instead.",
  };
}
