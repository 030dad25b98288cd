// The measured points over every theory.

import { NAMES } from "./answer.js";

/** @import { MeasuredSeries } from "../../../oilfilm.js" */
/** @import { Plot, PlotSeries } from "../../../ui/chart/plot.js" */

/**
 * @param {ArrayLike<number>} x The speeds of the curves.
 * @param {MeasuredSeries} series
 * @param {boolean} isSimulated
 * @returns {Plot}
 */
export function comparisonPlot(x, { quantity, speed, values, theories }, isSimulated) {
  const [name, data] = [NAMES[quantity], isSimulated ? "Simulated" : "Measured"];
  const solver = theories.filter(({ id }) => id === "solver");
  /** @type {PlotSeries[]} */
  const series = theories
    .filter((theory) => !solver.includes(theory))
    .map(({ name, curve, inRegime }, index) => ({
      name,
      x,
      y: curve,
      color: index,
      style: !inRegime ? "dotted" : index % 2 ? "dashed" : "solid",
      // A theory for another regime is off by decades, and would flatten all the rest.
      overflows: !inRegime,
    }));
  for (const { name, curve } of solver)
    series.push({ name, x, y: curve, color: "text", style: "bold" });
  series.push({ name: data, x: speed, y: values, color: "text", style: "points" });
  return {
    title: `${name} against speed: ${data.toLowerCase()} and predicted`,
    x: { name: "Mean speed", measure: "speed", log: true },
    y: quantity === "ratio" ? { name } : { name, measure: "film", log: true, typical: values[0] },
    series,
  };
}
