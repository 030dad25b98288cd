// One quantity along the path of contact, with its worst point marked.

/** @import { GearPairFilm } from "../../../oilfilm.js" */
/** @import { Plot, PlotAxis, PlotSeries } from "../../../ui/chart/plot.js" */
/** @import { Field } from "../../../ui/form/spec.js" */

/** @typedef {GearPairFilm} Result */

/**
 * @typedef {object} PathView
 * @property {PlotAxis} axis
 * @property {(result: Result) => [name: string, values: Float64Array | null][]} curves The first one
 *   carries the points.
 * @property {(result: Result, contact: number) => number} at
 */

/** @type {Record<string, PathView>} */
const VIEWS = {
  film: {
    axis: { name: "Film", measure: "film" },
    curves: ({ path }) => [
      ["Minimum", path.minimum],
      ["Central", path.central],
      ["Ideal oil, minimum", path.ideal.minimum],
    ],
    at: ({ contacts }, at) => contacts[at].minimum,
  },
  lambda: {
    axis: { name: "Film ratio Λ" },
    curves: ({ path }) => [["Λ", path.lambda]],
    at: ({ contacts }, at) => contacts[at].lambdaRatio?.value ?? NaN,
  },
  pressure: {
    axis: { name: "Hertz pressure", measure: "pressure" },
    curves: ({ path }) => [["Pressure", path.maxPressure]],
    at: ({ contacts }, at) => contacts[at].maxPressure,
  },
  sliding: {
    axis: { name: "Speed", measure: "speed" },
    curves: ({ path }) => [
      ["Sliding", path.slidingSpeed],
      ["Rolling", path.speed],
    ],
    at: ({ contacts }, at) => contacts[at].slidingSpeed,
  },
  flash: {
    axis: { name: "Flash temperature", measure: "temperatureStep" },
    curves: ({ path }) => [["Rise above the bulk", path.flashTemperature]],
    at: ({ contacts }, at) => contacts[at].flashTemperature ?? NaN,
  },
};

/** @type {Pick<PlotSeries, "color" | "style">[]} */
const LOOKS = [
  { color: 0, style: "bold" },
  { color: 1, style: "dashed" },
  { color: 0, style: "dotted" },
];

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
    ["flash", "Flash"],
  ],
};

/**
 * @param {Result} result
 * @param {string} view
 * @param {number} place The distance from A that the drawing shows.
 * @param {(place: number) => void} onPick
 * @returns {Plot | undefined} Nothing for Λ without a roughness.
 */
export function pathPlot(result, view, place, onPick) {
  const { path, contacts, thinnest, highestPressure } = result;
  const { axis, at } = VIEWS[view];
  const curves = VIEWS[view].curves(result);
  if (!curves[0][1]) return undefined;
  const lines = curves.map(([name, y], i) => ({ name, x: path.position, y: y ?? [], ...LOOKS[i] }));
  const places = (/** @type {number[]} */ some) => ({
    x: some.map((one) => contacts[one].position ?? NaN),
    y: some.map((one) => at(result, one)),
  });
  const lettered = [...contacts.keys()].filter((one) => contacts[one].id.length === 1);
  const [name, worst] =
    view === "pressure" ? ["Highest pressure", highestPressure] : ["Thinnest film", thinnest];
  const highest = Math.max(...lines.flatMap(({ y }) => [...y]));
  return {
    onPick,
    title: `${axis.name} along the path of contact`,
    x: { name: "Distance from A", measure: "size", min: 0, max: result.mesh.pathLength },
    y: { ...axis, min: 0 },
    series: [
      ...lines,
      { x: [place, place], y: [0, highest], color: 5 },
      {
        name: lettered.map((one) => contacts[one].id).join(", "),
        ...places(lettered),
        color: 2,
        style: "points",
      },
      { name, ...places([worst]), color: "text", style: "marker" },
    ],
  };
}
