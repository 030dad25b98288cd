// The maps of a solution.

/** @import { Engine } from "../../../engine/load.js" */
/** @import { Meniscus, Solution } from "../../../oilfilm.js" */
/** @import { Plot, PlotAxis, PlotField } from "../../../ui/chart/plot.js" */

/** @typedef {NonNullable<Solution["details"]>} Details */

/** The gap outside the contact is far wider than the film, and would flatten the horseshoe. */
const MAP_CEILING = 1.6;
/** They outline the horseshoe and its lobes. More would only flicker in a drag. */
const RELATIVE_LEVELS = [0.7, 0.9];
const MARGIN = 0.06;
/** Past this ratio of its sides, a map drawn to scale is too thin to read. */
const MAX_ASPECT = 2.5;

/** @type {Record<"along" | "across", PlotAxis>} */
export const AXES = {
  along: { name: "Along the motion, x", measure: "size" },
  across: { name: "Across the motion, y", measure: "size" },
};

/** The whole name is longer than a phone's map is tall. */
const UP_A_MAP = { ...AXES.across, name: "Across, y" };

/**
 * The range of the nodes that pass a test, with a margin where the grid has room for one.
 * @param {Float64Array} nodes
 * @param {(index: number) => boolean} isShown
 */
function extent(nodes, isShown) {
  const shown = nodes.filter((_, index) => isShown(index));
  const [first, last] = [shown[0], shown[shown.length - 1]];
  const margin = MARGIN * (last - first);
  return {
    min: Math.max(nodes[0], first - margin),
    max: Math.min(nodes[nodes.length - 1], last + margin),
  };
}

/**
 * @param {string} title
 * @param {Pick<Details, "field">} details
 * @param {Omit<PlotField, "x" | "y">} colors
 * @param {number} [upstream] An x that must show, if the field reaches it.
 * @returns {Plot} Cropped to where the values are within the colours' range.
 */
export function map(title, { field: { x, y } }, colors, upstream = 0) {
  const isInRange = (/** @type {number} */ ix, /** @type {number} */ iy) =>
    colors.values[iy * x.length + ix] <= (colors.color.max ?? Infinity);
  const isWanted = (/** @type {number} */ ix) => x[ix] >= upstream && x[ix] <= 0;
  const along = extent(x, (ix) => isWanted(ix) || y.some((_, iy) => isInRange(ix, iy)));
  const across = extent(y, (iy) => x.some((_, ix) => isInRange(ix, iy)));
  const [length, width] = [along, across].map(({ min, max }) => max - min);
  const typical = Math.max(length, width) / 2;
  return {
    title,
    x: { ...AXES.along, ...along, typical },
    y: { ...UP_A_MAP, ...across, typical },
    field: { x, y, contours: true, ...colors },
    equalAspect: Math.max(length / width, width / length) < MAX_ASPECT,
    series: [],
  };
}

/**
 * @param {Details} details
 * @param {number} central
 * @param {Meniscus | null} meniscus
 * @returns {Plot}
 */
export function filmMap(details, central, meniscus) {
  const { minimumX, minimumY, field } = details;
  const y = minimumY ? [-minimumY, minimumY] : [0];
  const colors = {
    values: field.film,
    color: /** @type {PlotAxis} */ ({
      name: "Film",
      measure: "film",
      typical: central,
      max: MAP_CEILING * central,
    }),
  };
  const plot = map("Film map", details, colors, meniscus ? -meniscus.distance : 0);
  plot.series.push({
    name: "Thinnest film",
    x: y.map(() => minimumX),
    y,
    color: 5,
    style: "points",
  });
  if (meniscus)
    plot.series.push({
      name: "Meniscus",
      x: meniscus.x,
      y: meniscus.y,
      color: 0,
      style: "dashed",
      overflows: true,
    });
  return plot;
}

/**
 * The same in multiples of the central film, whose colours mean the same at any speed.
 * @param {Plot} plot
 * @param {number} central
 * @returns {Plot}
 */
export function relativeFilmMap({ field, ...plot }, central) {
  const color = { name: "Film ÷ central film", min: 0.4, max: MAP_CEILING };
  const values = Float64Array.from(field?.values ?? []).map((film) => film / central);
  return { ...plot, field: field && { ...field, values, color, contours: RELATIVE_LEVELS } };
}

/**
 * What an optical rig would see, with an oil of index 1.5 and a dark contact at zero film.
 * @param {Engine} engine
 * @param {Pick<Details, "field">} details
 * @param {string} wavelength
 * @returns {Plot}
 */
export function fringeMap(engine, { field }, wavelength) {
  const size = 320;
  const { picture, pixelSize } = engine.interferogram(field, {
    wavelength,
    refractiveIndex: 1.5,
    size,
  });
  const nodes = Float64Array.from({ length: size }, (_, i) => (i - (size - 1) / 2) * pixelSize);
  const color = { name: `Simulated grey at ${wavelength}`, min: 0, max: 220 };
  return {
    title: "Simulated interferogram, for a refractive index of 1.5",
    x: AXES.along,
    y: UP_A_MAP,
    field: { x: nodes, y: nodes, values: picture.grey, color, palette: "grey" },
    equalAspect: true,
    series: [],
  };
}

/** @param {Details} details */
export function pressureMap(details) {
  return map("Pressure map", details, {
    values: details.field.pressure,
    color: { name: "Pressure", measure: "pressure", min: 0, max: details.maxPressure },
  });
}
