// What a tool says that a chart shows, and the same in display units.

import { inUnit, withUnit } from "../format.js";
import { fieldRows } from "./field.js";

/** @import { ChartField, ChartOutline, ChartSeries, MeasureId, Unit } from "../../oilfilm.js" */
/** @import { Units } from "../format.js" */
/** @import { Cell } from "../csv.js" */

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

/** @typedef {Omit<ChartOutline, "color"> & Pick<PlotSeries, "color">} PlotOutline Positions are SI. */
/** @typedef {Omit<ChartField, "axis"> & { color: PlotAxis }} PlotField Everything is SI. */

/**
 * @typedef {object} Plot
 * @property {string} title
 * @property {PlotAxis} x
 * @property {PlotAxis} y
 * @property {PlotSeries[]} series
 * @property {PlotField} [field] A colour map under the series.
 * @property {PlotOutline[]} [outlines]
 * @property {boolean} [equalAspect] For axes that are shown in the same unit.
 * @property {(x: number, y: number) => void} [onPick] Gets the SI place of a click, tap or Enter.
 */

/** @typedef {ReturnType<typeof inDisplayUnits>} ShownPlot */
/** @typedef {ReturnType<typeof shownAxis>} ShownAxis */

/**
 * @param {Plot} plot
 * @param {Units} units
 */
export function inDisplayUnits(plot, units) {
  const layers = plot.field ? [plot.field, ...plot.series] : plot.series;
  const [x, y] = /** @type {const} */ (["x", "y"]).map((key) =>
    shownAxis(
      plot[key],
      layers.map((layer) => layer[key]),
      units,
    ),
  );
  /**
   * @template {{ x: ArrayLike<number>, y: ArrayLike<number> }} T
   * @param {T} layer
   * @returns {Omit<T, "x" | "y"> & { x: Float64Array, y: Float64Array }}
   */
  const placed = (layer) => ({
    ...layer,
    x: converted(layer.x, x.unit),
    y: converted(layer.y, y.unit),
  });
  return {
    ...plot,
    x,
    y,
    series: plot.series.map(placed),
    outlines: (plot.outlines ?? []).map(placed),
    field: plot.field && { ...placed(plot.field), ...shownColors(plot.field, units) },
  };
}

/**
 * @param {PlotField} field
 * @param {Units} units
 */
function shownColors({ values, contours, color: axis }, units) {
  const color = shownAxis(axis, [values], units);
  return {
    color,
    values: converted(values, color.unit),
    contours: typeof contours === "object" ? converted(contours, color.unit) : contours,
  };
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
 * The data with a header row: the field, if there is one, else the series.
 * Series that have the same x share one column for it.
 * @param {ShownPlot} plot
 * @returns {Cell[][]}
 */
export function dataRows(plot) {
  const { x, y, series, field } = plot;
  if (field) return fieldRows(plot, field);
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
