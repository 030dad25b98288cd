// A plot on a canvas, in the colours of the page around it.

import { fastest } from "../../engine/load.js";

/** @import { Engine } from "../../engine/load.js" */
/** @import { PlotSeries, ShownPlot } from "./plot.js" */

const PALETTE_SIZE = 8;

/** @param {PlotSeries["color"]} color */
export function colorProperty(color) {
  return color === "text" ? "--text" : `--series-${color % PALETTE_SIZE}`;
}

/**
 * @param {Engine} engine
 * @param {HTMLCanvasElement} canvas
 * @param {ShownPlot} plot
 * @param {{ width: number, height: number, colorOf: (property: string) => string, caption?: string, isDraft?: boolean }} look
 */
export function paint(engine, canvas, plot, { width, height, colorOf, caption, isDraft }) {
  // plotters rounds to whole pixels, so curves need at least two for each layout pixel.
  const pixelRatio = Math.max(2, devicePixelRatio) / (isDraft ? 2 : 1);
  const size = { width: Math.round(width * pixelRatio), height: Math.round(height * pixelRatio) };
  if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);

  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.lineJoin = "round";
  /**
   * @template {Pick<PlotSeries, "color">} T
   * @param {T} line
   */
  const colored = (line) => ({ ...line, color: colorOf(colorProperty(line.color)) });
  return fastest(engine).drawChart(canvas, {
    x: plot.x.axis,
    y: plot.y.axis,
    series: plot.series.map(colored),
    outlines: plot.outlines.map(colored),
    field: plot.field && chartField(plot.field),
    equalAspect: plot.equalAspect,
    theme: { background: colorOf("--surface"), text: colorOf("--text"), grid: colorOf("--grid") },
    pixelRatio,
    caption,
  });
}

/** @param {NonNullable<ShownPlot["field"]>} field */
function chartField({ color, ...rest }) {
  return { ...rest, axis: color.axis };
}
