// A plot's numbers as rows under a header.

import { axisOf } from "../ui/chart/plot.js";
import { withUnit } from "../ui/format.js";

/** @import { ShownField } from "../ui/chart/field.js" */
/** @import { ShownPlot } from "../ui/chart/plot.js" */
/** @import { Cell } from "../ui/csv.js" */

/**
 * Those of the field, if there is one, else of the series.
 * @param {ShownPlot} plot
 * @returns {Cell[][]}
 */
export function dataRows(plot) {
  if (plot.field) return fieldRows(plot, plot.field);
  return plot.rows ? namedRows(plot, plot.rows) : seriesRows(plot);
}

/**
 * @param {ShownPlot} plot
 * @param {ShownField} field
 */
function fieldRows(plot, { x, y, values, color }) {
  const rows = Array.from(values, (v, i) => [x[i % x.length], y[Math.floor(i / x.length)], v]);
  return [[plot.x.axis.title, plot.y.axis.title, color.axis.title], ...rows];
}

/**
 * @param {ShownPlot} plot
 * @param {string[]} names
 */
function namedRows({ x, y, series }, names) {
  const dots = series.filter(({ style }) => style === "points" || style === "marker");
  return [
    [y.name, ...dots.map(({ name = x.name }) => withUnit(name, x.unit))],
    ...names.map((name, row) => [name, ...dots.map((one) => one.x[one.y.indexOf(row)])]),
  ];
}

/**
 * Series that have the same x share one column for it.
 * @param {ShownPlot} plot
 */
function seriesRows(plot) {
  /** @type {{ heading: string, values: Float64Array }[]} */
  const columns = [];
  plot.series.forEach((one, index) => {
    const previous = plot.series[index - 1]?.x;
    const sharesX = previous?.length === one.x.length && one.x.every((v, i) => v === previous[i]);
    if (!sharesX) columns.push({ heading: plot.x.axis.title, values: one.x });
    const { name, unit } = axisOf(plot, one);
    columns.push({ heading: withUnit(one.name ?? name, unit), values: one.y });
  });
  const length = Math.max(0, ...columns.map((column) => column.values.length));
  const rows = Array.from({ length }, (_, i) => columns.map((column) => column.values[i]));
  return [columns.map((column) => column.heading), ...rows];
}
