// What a readout says at a point of a plot.

import { html } from "../dom.js";
import { formatNumber } from "../format.js";
import { fieldValue } from "./field.js";
import { swatch } from "./legend.js";
import { axisOf } from "./plot.js";

/** @import { Frame as Frame, Scale } from "../../oilfilm.js" */
/** @import { ShownField } from "./field.js" */
/** @import { ShownAxis, ShownPlot } from "./plot.js" */

/**
 * @param {Scale} scale
 * @param {number} fraction
 */
export function valueAt({ min, max, log }, fraction) {
  return log ? min * (max / min) ** fraction : min + fraction * (max - min);
}

/**
 * @param {number} value
 * @param {ShownAxis} axis
 */
function reading(value, axis) {
  return html(
    "b",
    {},
    Number.isFinite(value) ? `${formatNumber(value)} ${axis.unit.symbol}` : "no value",
  );
}

/**
 * @param {ShownPlot} plot
 * @param {Frame} frame
 * @param {number} x
 */
export function curveValues(plot, frame, x) {
  const rows = plot.series
    .filter((series) => series.style !== "marker")
    .map((series) => ({ series, y: interpolate(series, frame, x) }))
    .filter(({ y }) => Number.isFinite(y))
    .sort((a, b) => b.y - a.y)
    .map(({ series, y }) => {
      const axis = axisOf(plot, series);
      return html("div", {}, swatch(series), series.name ?? axis.name, reading(y, axis));
    });
  return [html("div", {}, plot.x.name, reading(x, plot.x)), ...rows];
}

/**
 * The dots of the row at a height.
 * @param {ShownPlot} plot
 * @param {string[]} names
 * @param {number} up A fraction of the plot area.
 */
export function rowValues(plot, names, up) {
  const row = Math.min(names.length - 1, Math.floor((1 - up) * names.length));
  const dots = plot.series
    .filter((series) => series.y.includes(row))
    .map((series) =>
      html(
        "div",
        {},
        swatch(series),
        series.name,
        reading(series.x[series.y.indexOf(row)], plot.x),
      ),
    );
  return [html("div", {}, names[row]), ...dots];
}

/**
 * The height of the drawn line at x.
 * @param {ShownPlot["series"][number]} series
 * @param {Frame} frame
 * @param {number} x
 */
function interpolate(series, frame, x) {
  const index = series.x.findIndex((from, i) => (x - from) * (x - series.x[i + 1]) <= 0);
  if (index < 0) return NaN;
  const straight = frame.x.log ? Math.log : (/** @type {number} */ value) => value;
  const [from, to] = [straight(series.x[index]), straight(series.x[index + 1])];
  const ends = { min: series.y[index], max: series.y[index + 1], log: axisOf(frame, series).log };
  return valueAt(ends, (straight(x) - from) / (to - from) || 0);
}

/**
 * @param {ShownPlot} plot
 * @param {ShownField} field
 * @param {number} x
 * @param {number} y
 */
export function mapValues(plot, field, x, y) {
  const values = [x, y, fieldValue(plot, field, x, y)];
  return [plot.x, plot.y, field.color].map((axis, i) =>
    html("div", {}, axis.name, reading(values[i], axis)),
  );
}
