// The feature's form, and the choices that stand beside its charts.

import { is } from "../../../ui/form/spec.js";

/** @import { Field, Group, Lookup } from "../../../ui/form/spec.js" */

/** @type {Record<string, string>} */
const SHAPE_HINTS = {
  dimple: "A round pit with a low rim, as a laser makes.",
  surface: "The patch that was sent here from Measured surface.",
};

export const hasEstimate = is("waviness-shape", "wave", "bump", "dent");
export const isSurface = is("waviness-shape", "surface");

/** @param {Lookup} value */
const canBeRound = (value) =>
  is("waviness-shape", "bump", "dent")(value) && value("kind") === "point";

/** @param {Lookup} value */
export const isRound = (value) => canBeRound(value) && value("waviness-extent") === "round";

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
        ["dimple", "One dimple"],
        ["surface", "A measured surface"],
      ],
      hint: (value) =>
        SHAPE_HINTS[value("waviness-shape")] ??
        "It lies right across the motion, unless you say otherwise.",
    },
    {
      key: "waviness-amplitude",
      label: "Amplitude",
      symbol: "z_1",
      measure: "film",
      value: "100 nm",
      path: "feature.amplitude",
      when: (value) => !isSurface(value),
      hint: "Half of crest to trough; or a bump's height, or a hollow's depth.",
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
      key: "waviness-wavelength-across",
      label: "Wavelength across",
      symbol: "λ_y",
      measure: "featureSize",
      value: "",
      optional: true,
      path: "solved.wavelengthY",
      when: (value) => value("waviness-shape") === "wave" && value("kind") === "point",
      hint: "If empty, the waves are ridges. With it, they are hills and hollows.",
    },
    {
      key: "waviness-extent",
      label: "Extent",
      value: "across",
      options: [
        ["across", "Right across"],
        ["round", "Round"],
      ],
      when: canBeRound,
      hint: "A round one runs along the centre line.",
    },
    {
      key: "waviness-radius",
      label: "Radius",
      symbol: "r",
      measure: "featureSize",
      value: "30 µm",
      path: "solved.radius",
      when: is("waviness-shape", "dimple"),
      hint: "It is about 1.1 radii wide at half its depth.",
    },
    {
      key: "waviness-cutoff",
      label: "Short cut-off",
      symbol: "λ_s",
      measure: "featureSize",
      value: "",
      optional: true,
      path: "solved.cutoff",
      when: isSurface,
      hint: "Shorter waves are filtered out. If empty, the grid sets it. Half as much takes about ten times as long.",
    },
    {
      key: "waviness-position",
      label: "Rests at",
      symbol: "x",
      measure: "featureSize",
      value: "",
      optional: true,
      path: "passage.position",
      when: is("waviness-motion", "0"),
      hint: "For the solver: from the contact's centre, and negative towards the inlet.",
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
      value: "usual",
      omit: "usual",
      path: "feature.rheology",
      options: [
        ["usual", "As under Real oil"],
        ["no-flow", "Compression only"],
      ],
      hint: "With sliding, an oil that thins flattens less. “Compression only” is the estimate's limit of no flow.",
    },
    {
      key: "waviness-film",
      label: "Smooth film",
      symbol: "h̄",
      measure: "film",
      value: "",
      optional: true,
      path: "feature.film",
      when: hasEstimate,
      hint: "For the estimate alone. If empty, the contact's estimated central film.",
    },
    {
      key: "waviness-pressure",
      label: "Smooth pressure",
      symbol: "p̄",
      measure: "pressure",
      value: "",
      optional: true,
      path: "feature.pressure",
      when: hasEstimate,
      hint: "For the estimate alone. If empty, the mean Hertz pressure.",
    },
  ],
};

/** @type {Field} */
const MOTION = {
  key: "waviness-motion",
  label: "Speed of the rough surface",
  value: "own",
  path: "feature.speedRatio",
  omit: "own",
  options: [
    ["own", "Its speed"],
    ["0", "At rest"],
    ["0.6667", "Slower"],
    ["1.3333", "Faster"],
  ],
};

/** @type {Field} */
const TIME = {
  key: "waviness-time",
  label: "Time",
  value: "0.5",
  path: "feature.time",
  range: { min: 0, max: 1, step: 0.01, describe: (time) => `${Math.round(100 * time)}\u00a0%` },
};

/** @type {Field} */
export const VIEW = {
  key: "waviness-view",
  label: "View",
  value: "film",
  options: [
    ["film", "Film"],
    ["fringes", "Fringes"],
    ["estimate", "Estimate"],
  ],
};

/** @type {Field} For a feature that has no estimate. */
export const SOLVED_VIEW = {
  ...VIEW,
  options: VIEW.options?.slice(0, 2),
  when: (value) => !hasEstimate(value),
};

/** @type {Field} */
const MOMENT = {
  key: "waviness-moment",
  label: "At the moment of",
  value: "highest",
  options: [
    ["highest", "Peak pressure"],
    ["thinnest", "Thinnest film"],
  ],
};

export const VIEWS = { motion: MOTION, view: VIEW, time: TIME, moment: MOMENT };
