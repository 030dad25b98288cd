// The peak's shape, and its film against each input.

/** @import { Asperity, AsperityFilm, AsperityProfile, AsperitySweepOptions, MeasureId } from "../../../oilfilm.js" */
/** @import { Plot, PlotSeries } from "../../../ui/chart/plot.js" */
/** @import { Field } from "../../../ui/form/spec.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { Around } from "./form.js" */

/** @type {Record<string, { variable: AsperitySweepOptions["variable"], name: string, measure: MeasureId }>} */
const AXES = {
  speed: { variable: "slidingSpeed", name: "Sliding speed", measure: "speed" },
  pressure: { variable: "surroundingPressure", name: "Surrounding pressure", measure: "pressure" },
  height: { variable: "amplitude", name: "Peak height", measure: "film" },
  radius: { variable: "radius", name: "Tip radius", measure: "size" },
  slope: { variable: "slope", name: "Flank slope", measure: "number" },
};

/** @param {string} word */
const capitalised = (word) => word[0].toUpperCase() + word.slice(1);

/** @type {Field} */
export const SWEEP_VIEW = {
  key: "asperity-sweep",
  label: "Against",
  value: "speed",
  options: Object.keys(AXES).map((key) => [key, capitalised(key)]),
};

/**
 * @param {string} name
 * @param {Float64Array} x
 * @param {number} level
 * @returns {PlotSeries}
 */
const levelLine = (name, x, level) => ({ name, x, y: x.map(() => level), color: "text" });

/**
 * @param {AsperityProfile} profile
 * @param {Around} around
 * @returns {Plot}
 */
export function profilePlot({ position: x, before, after }, around) {
  return {
    title: "The peak before and after",
    x: { name: "Along the motion, x", measure: "size", min: x[0], max: x.at(-1) },
    y: { name: "Gap", measure: "film", typical: around.film },
    series: [
      { name: "Before", x, y: before, color: 1, style: "dashed" },
      { name: "After", x, y: after, color: 0, style: "bold" },
      levelLine("Smooth surface", x, 0),
    ],
  };
}

/**
 * @param {Context} context
 * @param {Asperity} asperity
 * @param {Around} around
 * @param {AsperityFilm} result
 * @returns {Plot}
 */
export function sweepPlot({ engine, value }, asperity, around, { film }) {
  const { variable, name, measure } = AXES[value(SWEEP_VIEW.key)] ?? AXES.speed;
  const { x, present, logarithmic, curves } = engine.asperitySweep(asperity, { variable });
  /** @type {PlotSeries[]} */
  const series = curves.map(({ shape, film }, color) => ({
    name: capitalised(shape),
    x,
    y: film,
    color,
    style: shape === asperity.shape ? "bold" : color % 2 ? "dashed" : "solid",
  }));
  series.push({ ...levelLine("Surrounding film", x, around.film), style: "dotted" });
  if (present > 0 || !logarithmic) {
    series.push({ name: "Your case", x: [present], y: [film], color: "text", style: "marker" });
  }
  // A flooded film has no ceiling, and spans decades.
  const scale = asperity.starved ? { min: 0 } : { log: true };
  return {
    title: `Film under the tip against ${name.toLowerCase()}`,
    x: { name, measure, log: logarithmic, typical: present || undefined },
    y: { name: "Film under the tip", measure: "film", typical: around.film, ...scale },
    series,
  };
}
