// What a tool says that a chart shows, and the same in display units.

import { inUnit, withUnit } from "../format.js";

/** @import { ChartField, ChartOutline, ChartSeries, MeasureId, Unit } from "../../oilfilm.js" */
/** @import { Units } from "../format.js" */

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
 * Values are SI. The colour is a place in the palette, or "text". One that `isSpare` is drawn only
 * when the reader asks for it.
 * @typedef {Omit<ChartSeries, "color"> & { color: number | "text", isSpare?: boolean, isOnSecond?: boolean }} PlotSeries
 */

/** @typedef {Omit<ChartOutline, "color"> & Pick<PlotSeries, "color">} PlotOutline Positions are SI. */
/** @typedef {Omit<ChartField, "axis"> & { color: PlotAxis }} PlotField Everything is SI. */

/**
 * @typedef {object} Plot
 * @property {string} title
 * @property {PlotAxis} x
 * @property {PlotAxis} y
 * @property {PlotAxis} [second] At the right, for the series that say so.
 * @property {string[]} [rows] Names in place of the y axis. A series' y counts them from the top.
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
  /** @typedef {{ x: ArrayLike<number>, y: ArrayLike<number>, isOnSecond?: boolean }} Layer */
  /** @type {Layer[]} */
  const layers = plot.field ? [plot.field, ...plot.series] : plot.series;
  const heights = (/** @type {boolean} */ isSecond) =>
    layers.filter(({ isOnSecond = false }) => isOnSecond === isSecond).map((layer) => layer.y);
  const x = shownAxis(
    plot.x,
    layers.map((layer) => layer.x),
    units,
  );
  const y = shownAxis(plot.y, heights(false), units);
  const second = plot.second && shownAxis(plot.second, heights(true), units);
  /**
   * @template {Layer} T
   * @param {T} layer
   * @returns {Omit<T, "x" | "y"> & { x: Float64Array, y: Float64Array }}
   */
  const placed = (layer) => ({
    ...layer,
    x: converted(layer.x, x.unit),
    y: converted(layer.y, axisOf({ y, second }, layer).unit),
  });
  return {
    ...plot,
    x,
    y,
    second,
    series: plot.series.map(placed),
    outlines: (plot.outlines ?? []).map(placed),
    field: plot.field && { ...placed(plot.field), ...shownColors(plot.field, units) },
  };
}

/**
 * A plot whose axes also span an earlier one, so that they move only if its curves leave them.
 * @param {Plot} plot
 * @param {Plot | undefined} earlier
 * @returns {Plot}
 */
export function spanning(plot, earlier) {
  if (!earlier || earlier === plot || plot.field || plot.rows) return plot;
  const held = earlier.series.filter(
    ({ overflows, isSpare, isOnSecond }) => !overflows && !isSpare && !isOnSecond,
  );
  const [x, y] = /** @type {const} */ (["x", "y"]).map((key) => {
    const values = held.flatMap((one) => Array.from(one[key])).filter(Number.isFinite);
    // The gap between its two ends keeps it from being drawn.
    return [
      values.reduce((a, b) => Math.min(a, b), Infinity),
      NaN,
      values.reduce((a, b) => Math.max(a, b), -Infinity),
    ];
  });
  return {
    ...plot,
    x: widened(plot.x, earlier.x),
    y: widened(plot.y, earlier.y),
    series: [...plot.series, { x, y, color: "text" }],
  };
}

/**
 * @param {PlotAxis} axis
 * @param {PlotAxis} earlier Its limits count too, and its unit stays.
 * @returns {PlotAxis}
 */
function widened({ min, max, ...axis }, earlier) {
  return {
    ...axis,
    typical: earlier.typical ?? axis.typical,
    min: min === undefined ? min : Math.min(min, earlier.min ?? min),
    max: max === undefined ? max : Math.max(max, earlier.max ?? max),
  };
}

/**
 * The vertical axis on which a series is read.
 * @template T
 * @param {{ y: T, second?: T | null }} axes
 * @param {{ isOnSecond?: boolean }} series
 */
export const axisOf = ({ y, second }, { isOnSecond }) => (isOnSecond && second) || y;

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
