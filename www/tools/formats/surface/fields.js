// The form: where the surface comes from, what counts as roughness, and how it meets the other one.

import { is, onlyWhen } from "../../../ui/form/spec.js";
import { roughnessFields } from "../../physics/contact/roughness.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { Field, Group } from "../../../ui/form/spec.js" */

/** @type {Field} */
export const ORIGIN = {
  key: "surface-origin",
  label: "Heights",
  value: "generated",
  path: "choice.origin",
  options: [
    ["generated", "Generated"],
    ["file", "From my file"],
  ],
  hint: "A random Gaussian surface stands in until you open a measurement.",
};

/** @type {(engine: Engine) => Group} */
export const sourceGroup = (engine) => ({
  title: "Surface",
  outlastsPresets: true,
  fields: [
    ORIGIN,
    ...onlyWhen(is(ORIGIN.key, "generated"), [
      ...roughnessFields(
        engine,
        {
          key: "surface-rq",
          label: "Roughness",
          symbol: "R_q",
          measure: "film",
          value: "40 nm",
          path: "gaussian.rq",
          hint: "Of this surface alone.",
        },
        ["32 nm", "190 nm"],
        1,
      ),
      {
        key: "surface-correlation",
        label: "Correlation length",
        symbol: "ℓ",
        measure: "featureSize",
        value: "10 µm",
        path: "gaussian.correlationLength",
        hint: "About the width of a bump. The sampling step is a quarter of it.",
      },
      {
        key: "surface-seed",
        label: "Seed",
        measure: "number",
        value: "1",
        path: "gaussian.seed",
        hint: "Another whole number gives another surface of the same kind.",
      },
    ]),
  ],
});

/**
 * A length that may be left empty.
 * @param {string} key
 * @param {string} option
 * @param {Pick<Field, "label" | "symbol" | "hint">} words
 * @returns {Field}
 */
function optionalLength(key, option, words) {
  const path = `analysis.${option}`;
  return { key, path, measure: "featureSize", value: "", optional: true, ...words };
}

export const CUTOFF = optionalLength("surface-cutoff", "cutoff", {
  label: "Cut-off",
  symbol: "λ_c",
  hint: "A Gaussian filter removes longer waves. If empty, all are kept.",
});

/** @type {Group} */
export const LEVELLING = {
  title: "Form and waviness",
  outlastsPresets: true,
  fields: [
    {
      key: "surface-form",
      label: "Remove",
      value: "plane",
      path: "analysis.form",
      options: [
        ["plane", "A tilted plane"],
        ["ball", "A ball's form"],
        ["roller", "A roller's form"],
        ["none", "Nothing"],
      ],
      hint: "The shape that the part would have if it were smooth.",
    },
    CUTOFF,
    optionalLength("surface-short-cutoff", "shortCutoff", {
      label: "Short cut-off",
      symbol: "λ_s",
      hint: "Removes shorter waves, such as the instrument's noise.",
    }),
    {
      ...optionalLength("surface-filtered-at", "filteredAt", {
        label: "Already filtered at",
        symbol: "λ_c",
        hint: "The instrument's cut-off, if it saved a roughness profile and its file does not say so.",
      }),
      when: is(ORIGIN.key, "file"),
    },
  ],
};

/** @type {Group} */
export const CROP = {
  title: "Crop",
  folded: true,
  outlastsPresets: true,
  fields: ["x", "y"].flatMap((axis) => [
    optionalLength(`surface-${axis}-from`, `${axis}From`, {
      label: `From ${axis}`,
      symbol: `${axis}_min`,
      hint: axis === "x" ? "As on the picture's axis. If empty, the edge." : "For an area only.",
    }),
    optionalLength(`surface-${axis}-to`, `${axis}To`, {
      label: `To ${axis}`,
      symbol: `${axis}_max`,
      hint: "If empty, the far edge.",
    }),
  ]),
};

/** @type {(engine: Engine) => Group} */
export const inContactGroup = (engine) => ({
  title: "In the contact",
  outlastsPresets: true,
  fields: [
    {
      key: "surface-counterface",
      label: "Other surface",
      value: "alike",
      path: "analysis.counterface",
      omit: "typed",
      options: [
        ["alike", "The same finish"],
        ["smooth", "Perfectly smooth"],
        ["typed", "Another finish"],
      ],
      hint: "Λ counts the roughness of both surfaces.",
    },
    ...roughnessFields(
      engine,
      {
        key: "surface-counterface-rq",
        label: "Its roughness",
        symbol: "R_q2",
        measure: "film",
        value: "20 nm",
        path: "analysis.counterfaceRq",
        when: is("surface-counterface", "typed"),
        hint: "Its waves are unknown, so it counts in full inside the contact.",
      },
      ["16 nm", "100 nm"],
      1,
    ),
    {
      key: "surface-body",
      label: "This one is",
      value: "first",
      path: "analysis.surface",
      options: [
        ["first", "Surface 1"],
        ["second", "Surface 2"],
      ],
      hint: "With sliding, the slower surface is flattened more.",
    },
    {
      key: "surface-motion",
      label: "Motion",
      value: "x",
      path: "analysis.motion",
      options: [
        ["x", "Along x"],
        ["y", "Across x"],
      ],
      hint: "A profile runs along x, and stands for ridges at right angles to it.",
    },
  ],
});

/** @type {Field} */
export const PICTURE = {
  key: "surface-picture",
  label: "Surface shown",
  value: "free",
  options: [
    ["free", "Free"],
    ["inside", "In the contact"],
  ],
};
