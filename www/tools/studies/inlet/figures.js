// The charts that are the same for every contact.

import { formatNumber } from "../../../ui/format.js";

/** @import { FilmCurves, FlatShape, InletCurves, SolvedRoller } from "../../../oilfilm.js" */
/** @import { Plot, PlotAxis, PlotSeries } from "../../../ui/chart/plot.js" */

/** @type {PlotAxis} */
export const LOAD_AXIS = { name: "Ertel's load number, 8P³/S⁴", log: true };
/** @type {PlotAxis} */
export const FILM_AXIS = { name: "Kapitza's film number", min: 0.5, max: 3 };
/** @type {Pick<PlotSeries, "name" | "color" | "style">} */
export const SOLVER_LOOK = { name: "Solver", color: "text", style: "dashed" };

/**
 * @param {FilmCurves} films
 * @returns {Plot}
 */
export function theoriesPlot({ loadNumber: x, ...films }) {
  return {
    title: "The parallel film by each theory",
    x: LOAD_AXIS,
    y: FILM_AXIS,
    series: [
      { name: "Off-centre flat", x, y: films.extension, color: 0 },
      { name: "Ertel", x, y: films.ertel, color: 2 },
      { name: "Crook", x, y: films.crook, color: 3, style: "dashed" },
      { name: "Cameron", x, y: films.cameron, color: 4, style: "dashed" },
      { name: "Gatcombe", x, y: films.gatcombe, color: "text", style: "dotted" },
    ],
  };
}

/**
 * @param {FlatShape[]} flats
 * @returns {Plot[]}
 */
export function flatPlots(flats) {
  /** @type {(title: string, name: string, key: "film" | "elasticPressure") => Plot} */
  const plot = (title, name, key) => ({
    title,
    x: { name: "x over the Hertz half-width", min: -2, max: 1.5 },
    y: { name, min: 0, max: 2.5 },
    series: flats.map(({ offset, profile }, color) => ({
      name: `μ = ${offset}`,
      x: profile.position,
      y: profile[key],
      color,
    })),
  });
  return [
    plot("Films of off-centre flats", "Film over h*", "film"),
    plot("Pressures of off-centre flats", "Pressure over Hertz's", "elasticPressure"),
  ];
}

/**
 * @param {InletCurves} curves
 * @param {SolvedRoller[]} solved
 * @returns {Plot[]}
 */
export function rigidPlots({ position: x, sommerfeld, reynolds }, solved) {
  const axis = { name: "x / √(2Rh₀)", min: x[0], max: x.at(-1) };
  /** @param {boolean} thickens */
  const bySolver = (thickens) =>
    solved
      .filter(({ saturation }) => saturation > 0 === thickens)
      .map(({ position, pressure }) => ({ ...SOLVER_LOOK, x: position, y: pressure }));
  return [
    {
      title: "Martin's pressure",
      x: axis,
      y: { name: "Scaled pressure, constant viscosity" },
      series: [
        { name: "Reynolds exit", x, y: reynolds[0].pressure, color: 0 },
        { name: "Sommerfeld exit", x, y: sommerfeld, color: 1 },
        ...bySolver(false),
      ],
    },
    {
      title: "The pressure of an oil that thickens",
      x: { ...axis, min: -3, max: 1 },
      y: { name: "Scaled pressure, Barus oil", min: 0, max: 10 },
      series: [
        ...reynolds.map(({ saturation, load, pressure }, color) => ({
          name: `αq = ${saturation}: load ×${formatNumber(load / reynolds[0].load, 2)}`,
          x,
          y: pressure,
          color,
        })),
        ...bySolver(true),
      ],
    },
  ];
}
