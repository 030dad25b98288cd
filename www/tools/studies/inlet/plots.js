// The charts that follow the contact.

import { FILM_AXIS, LOAD_AXIS, SOLVER_LOOK } from "./figures.js";

/** @import { FilmCurves, InletSweep, InletTheory, Solution } from "../../../oilfilm.js" */
/** @import { Plot, PlotAxis, PlotSeries } from "../../../ui/chart/plot.js" */

const FILM_CEILING = 3;
const PRESSURE_CEILING = 1.6;

/**
 * The film and the pressure along the roller: Greenwood's Figs. 5 and 7.
 * @param {InletTheory} theory
 * @param {Solution | undefined} solution
 * @returns {Plot[]}
 */
export function shapePlots({ profile, central, hertzPressure }, solution) {
  const solved = solution?.details?.along;
  const position = (profile ?? solved)?.position;
  if (!position) return [];
  /** @type {PlotAxis} */
  const x = {
    name: "Along the motion, x",
    measure: "size",
    min: position[0],
    max: position.at(-1),
  };
  /** @type {(name: string, y: Float64Array | undefined, color: number) => PlotSeries[]} */
  const byTheory = (name, y, color) => (y ? [{ name, x: position, y, color }] : []);
  /** @type {(key: "film" | "pressure") => PlotSeries[]} */
  const bySolver = (key) =>
    solved ? [{ ...SOLVER_LOOK, x: solved.position, y: solved[key] }] : [];
  const thickest = Math.max(central, solution?.central ?? 0);
  const highest = Math.max(PRESSURE_CEILING * hertzPressure, solution?.details?.maxPressure ?? 0);
  return [
    {
      title: "Film by the inlet theory",
      x,
      y: { name: "Film", measure: "film", typical: central, min: 0, max: FILM_CEILING * thickest },
      series: [...byTheory("Off-centre flat", profile?.film, 0), ...bySolver("film")],
    },
    {
      title: "Pressure by the inlet theory",
      x,
      y: { name: "Pressure", measure: "pressure", min: 0, max: highest },
      series: [
        ...byTheory("On the flat", profile?.elasticPressure, 0),
        ...byTheory("Inlet and exit", profile?.oilPressure, 1),
        ...bySolver("pressure"),
      ],
    },
  ];
}

/**
 * @param {FilmCurves} films
 * @param {InletTheory} theory
 * @param {InletSweep | undefined} sweep
 * @returns {Plot}
 */
export function loadPlot(films, { loadNumber, kapitzaFilm }, sweep) {
  /** @type {(which: "central" | "minimum", color: number) => PlotSeries[]} */
  const solved = (which, color) =>
    sweep
      ? [{ name: `Solver, ${which}`, x: sweep.loadNumber, y: sweep[which], color, style: "points" }]
      : [];
  return {
    title: "The off-centre flat and the solver",
    x: LOAD_AXIS,
    y: FILM_AXIS,
    series: [
      { name: "Parallel film", x: films.loadNumber, y: films.extension, color: 0 },
      { name: "Minimum film", x: films.loadNumber, y: films.extensionMinimum, color: 1 },
      ...solved("central", 0),
      ...solved("minimum", 1),
      { name: "Your roller", x: [loadNumber], y: [kapitzaFilm], color: "text", style: "marker" },
    ],
  };
}
