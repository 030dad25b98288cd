// The measured points with the fitted curve, and on request every theory.

import { formulaLooks } from "../../../ui/chart/looks.js";
import { NAMES } from "./answer.js";
import { sweepName } from "./sweeps.js";

/** @import { MeasurementComparison, MeasuredSeries } from "../../../oilfilm.js" */
/** @import { Plot, PlotSeries } from "../../../ui/chart/plot.js" */
/** @import { Units } from "../../../ui/format.js" */
/** @import { Sweep } from "./sweeps.js" */

/** More would not be told apart by their colours. */
const MAX_NAMED = 8;

/**
 * Each sweep's points, and its fitted curve in the same colour.
 * @param {Sweep[]} sweeps
 * @param {MeasuredSeries["quantity"]} quantity
 * @param {Units} units
 * @returns {PlotSeries[]}
 */
function sweepSeries(sweeps, quantity, units) {
  return sweeps.flatMap(({ films, answer }, index) => {
    const { speed, central, minimum } = films;
    const ratio = central?.map((film, row) => film / (minimum?.[row] ?? NaN));
    const [color, y] = [index % MAX_NAMED, { central, minimum, ratio }[quantity] ?? []];
    const name = sweeps.length <= MAX_NAMED ? sweepName(units, films) : undefined;
    const curve = answer?.fittedCurves[answer.series.findIndex((one) => one.quantity === quantity)];
    /** @type {PlotSeries} */
    const points = { name, x: speed, y, color, style: "points" };
    return answer && curve ? [{ x: answer.curveSpeed, y: curve, color }, points] : [points];
  });
}

/**
 * @param {MeasurementComparison} answer
 * @param {MeasuredSeries} shown One of its series.
 * @param {boolean} isSimulated
 * @param {Sweep[]} sweeps
 * @param {Units} units
 * @returns {Plot}
 */
export function comparisonPlot(answer, shown, isSimulated, sweeps, units) {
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
  if (sweeps.length > 1) series.push(...sweepSeries(sweeps, quantity, units));
  else {
    if (hasFit) series.push({ name: label, x, y: fitted, color: 0, style: "bold" });
    series.push({ name: data, x: speed, y: values, color: "text", style: "points" });
  }
  return {
    title: `${name} against speed: ${data.toLowerCase()} and ${hasFit ? "fitted" : "predicted"}`,
    x: { name: "Mean speed", measure: "speed", log: true },
    y: quantity === "ratio" ? { name } : { name, measure: "film", log: true, typical: values[0] },
    series,
  };
}
