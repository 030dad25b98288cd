// Friction, load share and films against speed.

import { measuredPoints } from "../../physics/traction/measured.js";

/** @import { RigStep, Stribeck, StribeckPoint } from "../../../oilfilm.js" */
/** @import { Plot, PlotSeries } from "../../../ui/chart/plot.js" */
/** @import { Field } from "../../../ui/form/spec.js" */

/** @typedef {{ label: string, curve: Stribeck }} Variant */

export const MODELS = /** @type {const} */ ([
  ["boundary", "Summits touch"],
  ["microEhl", "Micro-EHL"],
]);

/** @type {Field} */
export const VARY = {
  key: "stribeck-vary",
  label: "Vary",
  value: "nothing",
  options: [
    ["nothing", "Nothing"],
    ["radius", "Summit radius β"],
    ["roughness", "Roughness"],
    ["eyringStress", "Eyring stress τ₀"],
    ["alpha", "Pressure coefficient α"],
    ["viscosity", "Viscosity η₀"],
  ],
};

/**
 * The factors of Sloetjes' parameter study, by their labels.
 * @param {string} parameter
 * @returns {[string, number][]}
 */
export function studyFactors(parameter) {
  if (parameter === "nothing") return [];
  return parameter === "alpha"
    ? [
        ["÷ √2", Math.SQRT1_2],
        ["× √2", Math.SQRT2],
      ]
    : [
        ["÷ 2", 0.5],
        ["× 2", 2],
      ];
}

/**
 * @param {Stribeck} curve
 * @param {keyof StribeckPoint} quantity
 * @returns {PlotSeries[]}
 */
function bothModels(curve, quantity) {
  return MODELS.map(([model, name], color) => ({
    name,
    color,
    x: curve.sumSpeeds,
    y: curve[model].points.map((point) => point[quantity] ?? NaN),
  }));
}

/**
 * @param {Stribeck} curve
 * @param {keyof StribeckPoint} quantity
 * @returns {PlotSeries[]}
 */
function ownCase(curve, quantity) {
  const y = MODELS.flatMap(([model]) => curve[model].own?.[quantity] ?? []);
  return [
    { name: "Your speed", x: y.map(() => curve.ownSumSpeed), y, color: "text", style: "marker" },
  ];
}

/** @type {Plot["x"]} */
const SPEED = { name: "Sum speed u₁ + u₂", measure: "speed", log: true };

/**
 * @param {Stribeck} curve
 * @param {Variant[]} variants
 * @param {RigStep} [measured]
 * @returns {Plot}
 */
export function frictionPlot(curve, variants, measured) {
  const varied = variants.flatMap(({ label, curve }, i) =>
    bothModels(curve, "friction").map((series) => ({
      ...series,
      name: `${series.name} ${label}`,
      style: /** @type {const} */ (["dotted", "dashed"])[i],
    })),
  );
  const series = [...bothModels(curve, "friction"), ...varied, ...ownCase(curve, "friction")];
  if (measured?.speed)
    series.push(
      measuredPoints(
        measured,
        measured.speed.map((mean) => 2 * mean),
      ),
    );
  return { title: "Stribeck curve", x: SPEED, y: { name: "Friction coefficient", min: 0 }, series };
}

/**
 * @param {Stribeck} curve
 * @returns {Plot[]}
 */
export function sharingPlots(curve) {
  const microFilm = { ...bothModels(curve, "microFilm")[1], name: "Under the summits" };
  return [
    {
      title: "Load on the summits",
      x: SPEED,
      y: { name: "Share of the load on summits", min: 0, max: 1 },
      series: [...bothModels(curve, "summitShare"), ...ownCase(curve, "summitShare")],
    },
    {
      title: "Mean films",
      x: SPEED,
      y: { name: "Mean film", measure: "film", log: true, typical: 1e-8 },
      series: [
        ...bothModels(curve, "film"),
        { ...microFilm, style: "dashed" },
        ...ownCase(curve, "film"),
      ],
    },
  ];
}
