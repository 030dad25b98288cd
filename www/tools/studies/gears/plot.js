// One quantity along the path of contact, with its worst point marked.

/** @import { GearFilm, GearPath, MachineContact } from "../../../oilfilm.js" */
/** @import { Plot, PlotAxis, PlotSeries } from "../../../ui/chart/plot.js" */
/** @import { Field } from "../../../ui/form/spec.js" */

/**
 * @typedef {object} PathView
 * @property {PlotAxis} axis
 * @property {[name: string, column: keyof GearPath][]} curves The first one carries the points.
 * @property {(contact: MachineContact) => number} at
 */

/** @type {Record<string, PathView>} */
const VIEWS = {
  film: {
    axis: { name: "Film", measure: "film" },
    curves: [
      ["Minimum", "minimum"],
      ["Central", "central"],
    ],
    at: (one) => one.minimum,
  },
  lambda: {
    axis: { name: "Film ratio Λ" },
    curves: [["Λ", "lambda"]],
    at: (one) => one.lambdaRatio?.value ?? NaN,
  },
  pressure: {
    axis: { name: "Hertz pressure", measure: "pressure" },
    curves: [["Pressure", "maxPressure"]],
    at: (one) => one.maxPressure,
  },
  sliding: {
    axis: { name: "Speed", measure: "speed" },
    curves: [
      ["Sliding", "slidingSpeed"],
      ["Rolling", "speed"],
    ],
    at: (one) => one.slidingSpeed,
  },
};

/** @type {Field} */
export const PATH_VIEW = {
  key: "gears-show",
  label: "Show",
  value: "film",
  options: [
    ["film", "Film"],
    ["lambda", "Λ"],
    ["pressure", "Pressure"],
    ["sliding", "Sliding"],
  ],
};

/**
 * @param {GearFilm} result
 * @param {string} view
 * @returns {Plot | undefined} Nothing for Λ without a roughness.
 */
export function pathPlot({ path, contacts, thinnest, highestPressure }, view) {
  const { axis, curves, at } = VIEWS[view];
  if (!path[curves[0][1]]) return undefined;
  /** @type {PlotSeries[]} */
  const lines = curves.map(([name, column], color) => ({
    name,
    x: path.position,
    y: path[column] ?? [],
    color,
    style: color === 0 ? "bold" : "dashed",
  }));
  const places = (/** @type {MachineContact[]} */ some) => ({
    x: some.map((one) => one.position ?? NaN),
    y: some.map(at),
  });
  const lettered = contacts.filter(({ id }) => id.length === 1);
  const [name, worst] =
    view === "pressure" ? ["Highest pressure", highestPressure] : ["Thinnest film", thinnest];
  return {
    title: `${axis.name} along the path of contact`,
    x: { name: "Distance from A", measure: "size" },
    y: { ...axis, min: 0 },
    series: [
      ...lines,
      {
        name: lettered.map(({ id }) => id).join(", "),
        ...places(lettered),
        color: 2,
        style: "points",
      },
      { name, ...places([contacts[worst]]), color: "text", style: "marker" },
    ],
  };
}
