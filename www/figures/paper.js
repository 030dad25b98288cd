// A chart as it is printed: on white, whatever the page's theme, and at a size in millimetres.

import { paint } from "../ui/chart/canvas.js";
import { chartColors } from "../ui/chart/colors.js";
import { html } from "../ui/dom.js";

/** @import { Look } from "../ui/chart/canvas.js" */
/** @import { Shown } from "../ui/chart/chart.js" */

const PIXELS_PER_INCH = 96;
const PIXELS_PER_MILLIMETRE = PIXELS_PER_INCH / 25.4;
/** @type {Record<string, string>} */
const PAPER = { "--surface": "#ffffff", "--text": "#000000", "--grid": "#d9d9d9" };
/** In layout pixels, as in src/chart/legend.rs. */
const LEGEND = { row: 20, entry: 48, letter: 7.2 };
const TITLE_ROW = 20;

/**
 * @param {Shown} shown
 * @param {{ millimetres: number, dotsPerInch: number, hasTitle: boolean }} format
 * @returns {Look}
 */
export function paperLook({ plot, element }, { millimetres, dotsPerInch, hasTitle }) {
  const width = millimetres * PIXELS_PER_MILLIMETRE;
  const onPage = chartColors(element);
  const names = [...plot.outlines, ...plot.series].flatMap(({ name }) => name || []);
  const legend = names.reduce((sum, name) => sum + LEGEND.entry + LEGEND.letter * name.length, 0);
  // Rows seldom fill their width.
  const legendRows = Math.min(names.length, Math.ceil((1.2 * legend) / width));
  const titleRows = hasTitle ? Math.ceil((LEGEND.letter * plot.title.length) / width) : 0;
  // A map must be tall enough for its contours to get their labels.
  const body = plot.rows ? 60 + 20 * plot.rows.length : 90 + width * (plot.field ? 0.54 : 0.44);
  return {
    width,
    height: Math.round(body + LEGEND.row * legendRows + TITLE_ROW * titleRows),
    pixelRatio: dotsPerInch / PIXELS_PER_INCH,
    colorOf: (property) => PAPER[property] ?? onPage(property.replace("series", "ink")),
    caption: hasTitle ? plot.title : undefined,
    hasLegend: true,
  };
}

/**
 * @param {Shown} shown
 * @param {Look} look
 */
export function paperCanvas({ engine, plot }, look) {
  const canvas = html("canvas", { role: "img", "aria-label": plot.title });
  paint(engine, canvas, plot, look);
  return canvas;
}
