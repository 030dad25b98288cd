// A plot as the engine takes it, and on a canvas.

import { fastest } from "../../engine/load.js";

/** @import { Engine } from "../../engine/load.js" */
/** @import { Chart } from "../../oilfilm.js" */
/** @import { PlotSeries, ShownPlot } from "./plot.js" */

/**
 * @typedef {object} Look
 * @property {number} width In layout pixels, as the height is.
 * @property {number} height
 * @property {number} pixelRatio
 * @property {(property: string) => string} colorOf
 * @property {string} [caption]
 * @property {boolean} [hasLegend]
 */

export const PALETTE_SIZE = 8;

/** @param {PlotSeries["color"]} color */
export function colorProperty(color) {
  return color === "text" ? "--text" : `--series-${color % PALETTE_SIZE}`;
}

/**
 * @param {ShownPlot} plot
 * @param {Look} look
 * @returns {Chart}
 */
export function figureOf(plot, { colorOf, pixelRatio, caption, hasLegend }) {
  const ink = (/** @type {PlotSeries["color"]} */ color) => colorOf(colorProperty(color));
  const seriesOn = (/** @type {boolean} */ isSecond) =>
    plot.series
      .filter(({ isOnSecond = false }) => isOnSecond === isSecond)
      .map(({ name, x, y, style, overflows, color }) => ({
        name,
        x,
        y,
        style,
        overflows,
        color: ink(color),
      }));
  return {
    x: plot.x.axis,
    y: plot.y.axis,
    rows: plot.rows,
    series: seriesOn(false),
    second: plot.second && { axis: plot.second.axis, series: seriesOn(true) },
    outlines: plot.outlines.map((line) => ({ ...line, color: ink(line.color) })),
    field: plot.field && chartField(plot.field),
    equalAspect: plot.equalAspect,
    theme: { background: colorOf("--surface"), text: colorOf("--text"), grid: colorOf("--grid") },
    ...{ pixelRatio, caption, hasLegend },
  };
}

/**
 * @param {Engine} engine
 * @param {HTMLCanvasElement} canvas
 * @param {ShownPlot} plot
 * @param {Look} look
 */
export function paint(engine, canvas, plot, look) {
  const [width, height] = [look.width, look.height].map((side) =>
    Math.round(side * look.pixelRatio),
  );
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d")).lineJoin = "round";
  return fastest(engine).drawChart(canvas, figureOf(plot, look));
}

/** @param {NonNullable<ShownPlot["field"]>} field */
function chartField({ color, ...rest }) {
  return { ...rest, axis: color.axis };
}
