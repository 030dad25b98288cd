// Films over a plane, as a colour map or as Moes' chart.

import { formatNumber } from "../../../ui/format.js";
import { OWN_FIT } from "../../papers.js";
import { AXES, axisNames, formulaId, usesFormula, usesSolver } from "./settings.js";

/** @import { MapOverlays } from "../../../oilfilm.js" */
/** @import { Plot, PlotField, PlotOutline, PlotSeries } from "../../../ui/chart/plot.js" */
/** @import { Lookup } from "../../../ui/form/spec.js" */
/** @import { Films } from "./solving.js" */

/** H_K soars in the rigid corner. */
const FILM_LEVELS = [0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.4, 1.6, 1.8, 2, 2.5, 3, 5, 10, 100, 1000];
const ERROR_LEVELS = [-75, -50, -25, -10, -5, 0, 5, 10, 25, 50, 100, 200];
/** In per cent. Past this, a formula is of no use, and its colour need not say how little. */
const MOST_ERROR = 200;

/** @param {Lookup} value */
export const whichFilm = (value) => (value("map-film") === "central" ? "central" : "minimum");

/**
 * @param {Lookup} value
 * @param {Films} films
 * @param {Films | undefined} formula On the same points, for a map of its error.
 * @param {boolean} isFit Whether the films are by our fit.
 * @returns {PlotField}
 */
export function mapField(value, films, formula, isFit) {
  const { x, y } = films;
  const which = whichFilm(value);
  if (formula) {
    const values = formula[which].map((film, i) => 100 * (film / films[which][i] - 1));
    const most = values.reduce((most, error) => Math.max(most, Math.abs(error) || 0), 5);
    const reach = Math.min(most, MOST_ERROR);
    const name = `Formula over ${isFit ? "our fit" : "solver"} (%)`;
    const color = { name, min: -reach, max: reach };
    return { x, y, values, color, palette: "diverging", contours: ERROR_LEVELS };
  }
  if (value("map") === "ratio") {
    const values = films.central.map((central, i) => central / films.minimum[i]);
    return { x, y, values, color: { name: "Central ÷ minimum film" }, contours: true };
  }
  const color = { name: `Kapitza film Hₖ, ${which}`, log: true };
  return { x, y, values: films[which], color, contours: FILM_LEVELS };
}

/**
 * @param {Lookup} value
 * @param {MapOverlays} overlays
 * @returns {PlotOutline[]}
 */
export function mapOutlines(value, { x, y, elastic, piezoviscous, ranges }) {
  const chosen = usesFormula(value) ? formulaId(value) : !usesSolver(value) && OWN_FIT;
  const isWanted = (/** @type {string} */ id) =>
    value("map-ranges") === "all" || (value("map-ranges") === "chosen" && id === chosen);
  /** @type {Omit<PlotOutline, "x" | "y" | "level">[]} */
  const regimes = [
    { name: "Rigid | elastic", values: elastic, color: "text", style: "dashed" },
    { name: "Isoviscous | piezoviscous", values: piezoviscous, color: "text", style: "dotted" },
  ];
  /** @type {typeof regimes} */
  const fits = ranges
    .filter(({ id }) => isWanted(id))
    .map(({ name, margin }, i) => ({
      name: `${name}: ${margin.some((inside) => inside > 0) ? "fitted range" : "fitted on other oils, shapes or loads"}`,
      values: margin,
      color: i + 1,
      style: "bold",
    }));
  const shown = value("map-regimes") === "shown" ? [...regimes, ...fits] : fits;
  return shown.map((outline) => ({ ...outline, x, y, level: 0 }));
}

/**
 * @param {Lookup} value
 * @param {Films} films
 * @returns {Pick<Plot, "x" | "y">}
 */
export function mapAxes(value, films) {
  const [x, y] = axisNames(value).map((axis, i) => {
    const nodes = i === 0 ? films.x : films.y;
    return { name: AXES[axis].name, log: true, min: nodes[0], max: nodes.at(-1) };
  });
  return { x, y };
}

/**
 * H_M against M, a curve for each L.
 * @param {Lookup} value
 * @param {Films} films
 * @returns {Pick<Plot, "x" | "y" | "series">}
 */
export function moesChart(value, films) {
  const { x } = films;
  const which = whichFilm(value);
  /** @type {PlotSeries[]} */
  const series = Array.from(films.y, (l, row) => ({
    name: `L = ${Number(formatNumber(l)) || formatNumber(l)}`,
    x,
    y: films[which].subarray(row * x.length, (row + 1) * x.length),
    color: row,
  }));
  return { x: mapAxes(value, films).x, y: { name: `Moes film Hₘ, ${which}`, log: true }, series };
}
