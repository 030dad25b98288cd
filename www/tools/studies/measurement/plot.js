// The measured points with the fitted curve, and on request every theory.

import { formulaLooks } from "../../../ui/chart/looks.js";
import { NAMES } from "./answer.js";

/** @import { FittedComparison, MeasuredSeries } from "../../../oilfilm.js" */
/** @import { Plot, PlotSeries } from "../../../ui/chart/plot.js" */
/** @import { Units } from "../../../ui/format.js" */

/**
 * @param {FittedComparison} answer
 * @param {MeasuredSeries} shown One of its series.
 * @param {boolean} isSimulated
 * @param {Units} units
 * @returns {Plot}
 */
export function comparisonPlot(answer, shown, isSimulated, units) {
  const [{ curveSpeed: x, fit }, { quantity, speed, values, theories }] = [answer, shown];
  const [name, data] = [NAMES[quantity], isSimulated ? "Simulated" : "Measured"];
  const fitted = answer.fittedCurves[answer.series.indexOf(shown)];
  const hasFit = fitted?.some(Number.isFinite);
  const looks = formulaLooks(theories);
  /** @type {PlotSeries[]} */
  const series = theories.map(({ id, name, curve, inRegime }, index) => ({
    name,
    x,
    y: curve,
    ...(id === "solver" ? { color: "text" } : looks[index]),
    // A theory for another regime is off by decades, and would flatten all the rest.
    overflows: !inRegime,
    isSpare: hasFit || (id !== fit.model && id !== "solver"),
  }));
  const label = `${fit.name}, α = ${units.show(fit.alpha?.value, "alpha")}`;
  if (hasFit) series.push({ name: label, x, y: fitted, color: 0, style: "bold" });
  series.push({ name: data, x: speed, y: values, color: "text", style: "points" });
  return {
    title: `${name} against speed: ${data.toLowerCase()} and ${hasFit ? "fitted" : "predicted"}`,
    x: { name: "Mean speed", measure: "speed", log: true },
    y: quantity === "ratio" ? { name } : { name, measure: "film", log: true, typical: values[0] },
    series,
  };
}
