// Reading a colour map: its value at a point.

/** @import { ShownPlot } from "./plot.js" */

/** @typedef {NonNullable<ShownPlot["field"]>} ShownField */

/**
 * The interval of rising nodes that holds a position, and how far along it that lies.
 * @param {Float64Array} nodes
 * @param {number} at
 * @param {boolean | undefined} log
 */
function locate(nodes, at, log) {
  const after = nodes.findIndex((node) => node > at);
  const index = after < 0 ? nodes.length - 2 : Math.max(0, after - 1);
  const [from, to, here] = [nodes[index], nodes[index + 1], at].map((v) => (log ? Math.log(v) : v));
  const along = (here - from) / (to - from);
  return { index, along: Math.abs(along - 0.5) < 0.5001 ? along : NaN };
}

/**
 * The value that the colour at a point stands for; NaN where there is none.
 * @param {ShownPlot} plot
 * @param {ShownField} field
 * @param {number} x
 * @param {number} y
 */
export function fieldValue(plot, field, x, y) {
  const column = locate(field.x, x, plot.x.axis.log);
  const row = locate(field.y, y, plot.y.axis.log);
  const node = (/** @type {number} */ right, /** @type {number} */ up) =>
    field.values[(row.index + up) * field.x.length + column.index + right] ?? NaN;
  const { log } = field.color.axis;
  /** @type {(a: number, b: number, t: number) => number} */
  const blend = (a, b, t) => (log ? a * (b / a) ** t : a + t * (b - a));
  const [below, above] = [0, 1].map((up) => blend(node(0, up), node(1, up), column.along));
  const blended = field.smooth === false ? NaN : blend(below, above, row.along);
  return Number.isFinite(blended) ? blended : node(Math.round(column.along), Math.round(row.along));
}
