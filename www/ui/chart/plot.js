// What a tool says that a chart shows, and the same in display units.

import { inUnit, withUnit } from "../format.js";

/** @import { ChartSeries, MeasureId, Unit } from "../../oilfilm.js" */
/** @import { Units } from "../format.js" */
/** @import { Cell } from "../download.js" */

/**
 * @typedef {object} PlotAxis
 * @property {string} name
 * @property {MeasureId} [measure] A pure number if left out.
 * @property {number} [typical] The SI value that chooses the unit; else the largest.
 * @property {boolean} [log]
 * @property {number} [min] SI.
 * @property {number} [max] SI.
 */

/**
 * Values are SI. The colour is a place in the palette, or "text".
 * @typedef {Omit<ChartSeries, "color"> & { color: number | "text" }} PlotSeries
 */

/**
 * @typedef {object} Plot
 * @property {string} title
 * @property {PlotAxis} x
 * @property {PlotAxis} y
 * @property {PlotSeries[]} series
 */

/** @typedef {ReturnType<typeof inDisplayUnits>} ShownPlot */
/** @typedef {ReturnType<typeof shownAxis>} ShownAxis */

/**
 * @param {Plot} plot
 * @param {Units} units
 */
export function inDisplayUnits(plot, units) {
  const x = shownAxis(
    plot.x,
    plot.series.map((series) => series.x),
    units,
  );
  const y = shownAxis(
    plot.y,
    plot.series.map((series) => series.y),
    units,
  );
  const series = plot.series.map((one) => ({
    ...one,
    x: converted(one.x, x.unit),
    y: converted(one.y, y.unit),
  }));
  return { title: plot.title, x, y, series };
}

/**
 * @param {ArrayLike<number>} values
 * @param {Unit} unit
 */
function converted(values, unit) {
  return Float64Array.from(values).map((value) => inUnit(value, unit));
}

/**
 * @param {PlotAxis} axis
 * @param {ArrayLike<number>[]} columns
 * @param {Units} units
 */
function shownAxis({ name, measure = "number", typical, log, min, max }, columns, units) {
  const unit = units.unitFor(measure, typical ?? max ?? largest(columns));
  const limit = (/** @type {number | undefined} */ value) =>
    value !== undefined && Number.isFinite(value) ? inUnit(value, unit) : undefined;
  return {
    name,
    unit,
    axis: { title: withUnit(name, unit), log, min: limit(min), max: limit(max) },
  };
}

/** @param {ArrayLike<number>[]} columns */
function largest(columns) {
  let most = 0;
  for (const column of columns) {
    for (let i = 0; i < column.length; i++)
      if (Math.abs(column[i]) > most) most = Math.abs(column[i]);
  }
  return most;
}

/**
 * The data with a header row. Series that have the same x share one column for it.
 * @param {ShownPlot} plot
 * @returns {Cell[][]}
 */
export function dataRows({ x, y, series }) {
  /** @type {{ heading: string, values: Float64Array }[]} */
  const columns = [];
  series.forEach((one, index) => {
    const previous = series[index - 1]?.x;
    const sharesX = previous?.length === one.x.length && one.x.every((v, i) => v === previous[i]);
    if (!sharesX) columns.push({ heading: x.axis.title, values: one.x });
    columns.push({ heading: withUnit(one.name ?? y.name, y.unit), values: one.y });
  });
  const length = Math.max(0, ...columns.map((column) => column.values.length));
  const rows = Array.from({ length }, (_, i) => columns.map((column) => column.values[i]));
  return [columns.map((column) => column.heading), ...rows];
}
