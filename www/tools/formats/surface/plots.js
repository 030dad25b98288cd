// The picture of the surface, and its bearing curve.

/** @import { SurfaceAnalysis } from "../../../oilfilm.js" */
/** @import { Plot, PlotAxis, PlotSeries } from "../../../ui/chart/plot.js" */

/** Longer pictures than this are stretched to fill the chart. */
const MAX_ASPECT = 4;

/** @type {PlotAxis} */
const HEIGHT = { name: "Height", measure: "film" };

/**
 * One line for the free surface, and one for that in the contact.
 * @param {SurfaceAnalysis} answer
 * @param {(part: Pick<SurfaceAnalysis, "picture" | "abbott">) => Pick<PlotSeries, "x" | "y">} points
 * @returns {PlotSeries[]}
 */
function bothLines(answer, points) {
  const free = { name: "Free", color: 0, ...points(answer) };
  if (!answer.inside) return [free];
  return [free, { name: "In the contact", color: 1, ...points(answer.inside) }];
}

/**
 * @param {SurfaceAnalysis} answer
 * @param {boolean} isInside For an area, whether to show it flattened.
 * @returns {Plot}
 */
export function picturePlot(answer, isInside) {
  const { nx, ny, dx, dy, statistics } = answer;
  const [width, depth] = [nx * dx, ny * dy];
  const typical = Math.max(width, depth);
  /** @type {(name: string) => PlotAxis} */
  const position = (name) => ({ name, measure: "featureSize", typical });
  if (ny === 1) {
    const series = bothLines(answer, ({ picture }) => ({ x: picture.x, y: picture.heights }));
    return { title: "Profile", x: position("x"), y: HEIGHT, series };
  }
  const inside = isInside ? answer.inside : null;
  const { x, y, heights } = (inside ?? answer).picture;
  // Both pictures share their colours, and one spike must not take up the whole range.
  const { rq, peak, valley } = statistics;
  const range = { min: -Math.min(valley, 4 * rq), max: Math.min(peak, 4 * rq) };
  return {
    title: inside ? "Surface in the contact" : "Surface",
    x: position("x"),
    y: position("y"),
    series: [],
    field: { x, y, values: heights, color: { ...HEIGHT, ...range }, smooth: false },
    equalAspect: typical <= MAX_ASPECT * Math.min(width, depth),
  };
}

/**
 * @param {SurfaceAnalysis} answer
 * @returns {Plot}
 */
export function abbottPlot(answer) {
  return {
    title: "Abbott curve",
    x: { name: "Share of the surface above (%)", min: 0, max: 100 },
    y: HEIGHT,
    series: bothLines(answer, ({ abbott }) => ({
      x: abbott.ratio.map((ratio) => 100 * ratio),
      y: abbott.height,
    })),
  };
}
