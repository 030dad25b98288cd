// The feature's form, and the choices that stand beside its charts.

import { is } from "../../../ui/form/spec.js";
import { EYRING_STRESS } from "../contact/shear.js";

/** @import { Field, Group } from "../../../ui/form/spec.js" */

/** @type {Group} */
export const FEATURE = {
  title: "On the surface",
  outlastsPresets: true,
  fields: [
    {
      key: "waviness-shape",
      label: "Feature",
      value: "wave",
      path: "feature.shape",
      options: [
        ["wave", "Waves"],
        ["bump", "One bump"],
        ["dent", "One dent"],
      ],
      hint: "Ridges or grooves that lie across the motion.",
    },
    {
      key: "waviness-amplitude",
      label: "Amplitude",
      symbol: "z_1",
      measure: "film",
      value: "100 nm",
      path: "feature.amplitude",
      hint: "Half of crest to trough; or a bump's height, or a dent's depth.",
    },
    {
      key: "waviness-wavelength",
      label: "Wavelength",
      symbol: "λ",
      measure: "featureSize",
      value: "120 µm",
      path: "feature.wavelength",
      when: is("waviness-shape", "wave"),
      hint: "From crest to crest.",
    },
    {
      key: "waviness-width",
      label: "Width",
      symbol: "w",
      measure: "featureSize",
      value: "40 µm",
      path: "feature.width",
      when: is("waviness-shape", "bump", "dent"),
      hint: "At half its height or depth. The shape is Gaussian.",
    },
    {
      key: "waviness-surface",
      label: "Carried by",
      value: "first",
      path: "feature.surface",
      options: [
        ["first", "Surface 1"],
        ["second", "Surface 2"],
      ],
      when: is("waviness-motion", "own"),
      hint: "The other surface is smooth.",
    },
  ],
};

/** @type {Group} */
export const CHANNEL = {
  title: "Oil in the contact",
  folded: true,
  outlastsPresets: true,
  fields: [
    {
      key: "waviness-rheology",
      label: "Behaviour",
      value: "newtonian",
      path: "feature.rheology",
      options: [
        ["newtonian", "Newtonian"],
        ["shear-limited", "Shear-limited"],
        ["no-flow", "Compression only"],
      ],
      hint: "It matters with sliding, where a real oil is shear-limited and flattens less.",
    },
    { ...EYRING_STRESS, path: "feature.eyringStress" },
    {
      key: "waviness-film",
      label: "Smooth film",
      symbol: "h̄",
      measure: "film",
      value: "",
      optional: true,
      path: "feature.film",
      hint: "If empty, the contact's recommended central film.",
    },
    {
      key: "waviness-pressure",
      label: "Smooth pressure",
      symbol: "p̄",
      measure: "pressure",
      value: "",
      optional: true,
      path: "feature.pressure",
      hint: "If empty, the mean Hertz pressure.",
    },
  ],
};

/** @type {Field} */
export const MOTION = {
  key: "waviness-motion",
  label: "Speed of the rough surface",
  value: "own",
  path: "feature.speedRatio",
  omit: "own",
  options: [
    ["own", "Typed"],
    ["0", "At rest"],
    ["0.6667", "Slower"],
    ["1.3333", "Faster"],
  ],
};

/** @type {Field} */
export const TIME = {
  key: "waviness-time",
  label: "Time",
  value: "0.5",
  path: "feature.time",
  range: { min: 0, max: 1, step: 0.01, describe: (time) => `${Math.round(100 * time)}\u00a0%` },
};
